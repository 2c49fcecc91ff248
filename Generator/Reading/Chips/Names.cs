using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads the names that become C# identifiers.</summary>
internal static class Names
{
    // Metadata allows 1,023 bytes for a full name, and a letter can take three.
    private const int MaxLength = 100;
    private const int MaxNamespaceLength = 200;

    /// <summary>C# ignores invisible characters in a name, so two names that differ in one would clash.</summary>
    public static bool IsValid(string name) => name.Length <= MaxLength && SyntaxFacts.IsValidIdentifier(name) && name.All(Spelling.IsVisible);

    public static bool IsValidNamespace(string name) => name.Length == 0 || (name.Length <= MaxNamespaceLength && name.Split('.').All(IsValid));

    public static string NotAProperty(string name) =>
        $"{Spelling.Quote(name)} cannot name a property. Use letters, digits and '_', with no digit first.";

    public static string LastPart(string dottedName) => dottedName.Substring(dottedName.LastIndexOf('.') + 1);

    public static string? Name(this DefinitionValue value)
    {
        string? name = value.Text();
        if (name is null || IsValid(name))
        {
            return name;
        }

        string message = $"{Spelling.Quote(name)} is not a C# name. "
            + $"Use up to {MaxLength} letters, digits and underscores, and do not start with a digit.";
        value.Report(DefinitionRules.InvalidName, message);
        return null;
    }

    public static void CheckNamespace(this DefinitionValue value)
    {
        if (value.Text() is string name && !IsValidNamespace(name))
        {
            string message = $"{Spelling.Quote(name)} is not a namespace. "
                + $"Use C# names with dots between them, up to {MaxNamespaceLength} characters in all.";
            value.Report(DefinitionRules.InvalidName, message);
        }
    }

    /// <summary>Makes a namespace of a project's root namespace, which MSBuild takes from a file name such as <c>my-app</c>.</summary>
    public static string Repair(string rootNamespace)
    {
        IEnumerable<string> parts = rootNamespace.Split(['.'], StringSplitOptions.RemoveEmptyEntries)
            .Select(part => new string([.. part.TrimStart('@').Select(letter => IsValid("_" + letter) ? letter : '_')]))
            .Select(part => SyntaxFacts.IsValidIdentifier(part) ? part : "_" + part);
        return string.Join(".", parts);
    }
}
