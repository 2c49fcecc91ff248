using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ChipSdk.Generator.Tests;

/// <summary>In each library, a folder uses only those below it. Folders share namespaces, so the compiler says what a name means.</summary>
public class LayerTests
{
    /// <summary>Stands for the files that are in no folder.</summary>
    private const string Top = ".";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using ChipSdk.CompilerServices;
        global using ChipSdk.Generator.Diagnostics;
        global using ChipSdk.Generator.Model;
        global using ChipSdk.Generator.Model.Panels;
        """;

    /// <summary>Each library's folders, from the bottom.</summary>
    private static readonly Dictionary<string, string[]> s_layers = new()
    {
        ["ChipSdk.Generator"] = ["Diagnostics", "Model", "Reading", "Analyzers", "Checking", "Layout", "Planning", "Emitting", Top],
        ["ChipSdk.Runtime"] = ["Input", "Linux", "Transport", "Attributes", "Descriptions", "Chips", "Drawing", "Panels", "Animation", "Wiring"],
        ["ChipSdk.Simulation"] = ["Reports", "Pictures", "Chips", "Framings", "Wires", "Captures", Top],
        ["ChipSdk.Signs"] = ["Animations", "Images", "Fonts", "Effects", "Messages", "Zones"],
        ["ChipSdk.Hosting"] = ["Settings", "Running", "Messages", Top],
        ["ChipSdk.Web"] = ["Access", "Routes", "Page"],
    };

    public static TheoryData<string> Libraries => [.. s_layers.Keys];

    [Theory]
    [MemberData(nameof(Libraries))]
    public void AFolderUsesOnlyThoseBelowIt(string library)
    {
        SyntaxTree[] files = [.. SourcesOf(library)];

        Assert.Empty(files.Select(FolderOf).Except(s_layers[library]));
        string[] upward = [.. UpwardUses(library, s_layers[library], files).Distinct()];
        Assert.True(upward.Length == 0, string.Join('\n', upward));
    }

    [Fact]
    public void AUseOfAHigherFolderIsSeen()
    {
        SyntaxTree[] files =
        [
            Parse("Low/Pin.cs", "class Pin { int Twice() => 2.Doubled(); }"),
            Parse("High/Panel.cs", "static class Panel { static Pin s_pin; public static int Doubled(this int number) => 2 * number; }"),
        ];

        Assert.Equal(["Low/Pin.cs uses Doubled of High/Panel.cs"], UpwardUses("Sample", ["Low", "High"], files));
    }

    private static IEnumerable<SyntaxTree> SourcesOf(string library)
    {
        string root = Repository.PathOf(library == "ChipSdk.Generator" ? "Generator" : $"Runtime/{library}");
        return Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => Parse(Path.GetRelativePath(root, path).Replace('\\', '/'), File.ReadAllText(path)))
            .Where(file => FolderOf(file) is not ("bin" or "obj" or "CodeFixes"));
    }

    private static IEnumerable<string> UpwardUses(string library, string[] layers, SyntaxTree[] files)
    {
        IEnumerable<MetadataReference> others = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != library)
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(library, [.. files, Parse("Usings.cs", ImplicitUsings)], others);
        Dictionary<SyntaxTree, string[]> declared = files.ToDictionary(file => file, file => NamesDeclaredIn(file).ToArray());

        foreach (SyntaxTree file in files)
        {
            int layer = Array.IndexOf(layers, FolderOf(file));
            SyntaxTree[] higher = [.. files.Where(other => Array.IndexOf(layers, FolderOf(other)) > layer)];
            HashSet<string> suspects = [.. higher.SelectMany(other => declared[other])];
            foreach (SimpleNameSyntax name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                if (suspects.Contains(name.Identifier.Text) && HomeOf(name, compilation) is SyntaxTree home && higher.Contains(home))
                {
                    yield return $"{file.FilePath} uses {name.Identifier.Text} of {home.FilePath}";
                }
            }
        }
    }

    /// <summary>Code reaches another folder through a type's name or an extension method's. Binding only those keeps the test quick.</summary>
    private static IEnumerable<string> NamesDeclaredIn(SyntaxTree file) => file.GetRoot().DescendantNodes()
        .Select(node => node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.Text,
            DelegateDeclarationSyntax type => type.Identifier.Text,
            MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method when first.Modifiers.Any(SyntaxKind.ThisKeyword)
                => method.Identifier.Text,
            _ => null,
        })
        .OfType<string>();

    private static SyntaxTree? HomeOf(SimpleNameSyntax name, Compilation compilation)
    {
        SymbolInfo meaning = compilation.GetSemanticModel(name.SyntaxTree).GetSymbolInfo(name);
        ISymbol? symbol = meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault();
        return symbol is INamespaceSymbol ? null : symbol?.Locations.FirstOrDefault()?.SourceTree;
    }

    private static SyntaxTree Parse(string path, string text) => CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(LanguageVersion.Preview), path);

    private static string FolderOf(SyntaxTree file) => file.FilePath.Contains('/') ? file.FilePath.Split('/')[0] : Top;
}
