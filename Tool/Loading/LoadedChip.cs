using System.Reflection;

namespace ChipSdk.Tool.Loading;

/// <summary>The chip that an argument names: a shipped one, or one from a user's definition.</summary>
internal sealed class LoadedChip(Type type, IReadOnlyList<SourceFile> definitions)
{
    public ChipDescription Description { get; } = GeneratedTypes.ChipOf(type);

    /// <summary>The user's files that define the chip.</summary>
    public IReadOnlyList<SourceFile> Definitions => definitions;

    /// <summary>The whole definition as JSON, with whatever it extends merged in.</summary>
    public string CompiledDefinition => type.GetCustomAttribute<CompiledChipAttribute>()!.Definition;

    /// <summary>The name of the chip's class as C# spells it.</summary>
    public string ClassName => GeneratedTypes.Escape(type.Name);

    /// <summary>The using directives that a panel of this chip needs.</summary>
    public string[] Usings => type.Namespace is null or "ChipSdk"
        ? ["using ChipSdk;"]
        : ["using ChipSdk;", $"using {GeneratedTypes.Escape(type.Namespace)};"];

    public static LoadedChip Load(string nameOrPath)
    {
        if (SourceFile.IsGlassPath(nameOrPath) || SourceFile.IsCodePath(nameOrPath))
        {
            string options = SourceFile.IsGlassPath(nameOrPath) ? "--glass FILE --chip NAME" : "--board FILE";
            throw new ToolException($"{nameOrPath}: This is not a chip's definition. "
                + $"To check it and see its display, run '{CommandLine.Name} show --test {options}'.");
        }

        if (!SourceFile.IsDefinitionPath(nameOrPath))
        {
            return Path.HasExtension(nameOrPath)
                ? throw new ToolException(
                    $"{nameOrPath}: The name of a definition must end in {SourceFile.DefinitionEnding}, or a build would not find it.")
                : new LoadedChip(Shipped.FindChip(nameOrPath), []);
        }

        List<SourceFile> files = Neighbors.With(SourceFile.Read(nameOrPath));
        Type[] chips = GeneratedTypes.ChipsIn(Compiler.Build(files));
        return new LoadedChip(chips.Length == 1 ? chips[0] : chips.First(chip => chip.Name == Neighbors.ChipNameOf(files[0])), files);
    }

    /// <summary>Builds a panel of these chips side by side, each upright: ROW along x and COM along y.</summary>
    public PanelDescription BuildUprightPanel(int count, RamMode mode, ComDrive? drive = null)
    {
        string driveArgument = drive is null ? "" : $", Drive = ComDrive.{drive}";
        string name = $"Upright{Description.Name}";
        string source = $"""
            {string.Concat(Usings)}
            [Panel({count * mode.Rows}, {mode.Coms})]
            [Tile<{ClassName}>(0, 0, Across = {count}, Coms = {mode.Coms}, PixelBits = {mode.PixelBits}{driveArgument})]
            partial class {name};
            """;
        return Compiler.BuildOwnPanel(name, source, Definitions, count > 1 ? $"{count} chips cannot stand side by side: " : "");
    }

    /// <summary>Builds the one panel of a C# file that uses this chip.</summary>
    public PanelDescription BuildPanel(SourceFile source) =>
        GeneratedTypes.PanelOf(GeneratedTypes.PanelsIn(Compiler.Build([source, .. Definitions])).Single());
}
