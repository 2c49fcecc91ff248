namespace ChipSdk.Tool.Loading;

/// <summary>Keeps a command from writing over a file that it reads.</summary>
internal static class OutputFile
{
    /// <exception cref="ToolException">The output is one of the inputs, under whatever path.</exception>
    public static void RefuseIfInput(string? output, IEnumerable<string> inputs)
    {
        if (output is not null && File.Exists(output) && inputs.FirstOrDefault(input => AreSame(input, output)) is string input)
        {
            string other = input == output ? "" : $" as {input}";
            throw new ToolException($"{output}: This file is also an input{other}, and saving would destroy it. Give --output another name.");
        }
    }

    // Even on Linux a folder may ignore case, as a Raspberry Pi's boot partition does.
    private static bool AreSame(string first, string second) =>
        string.Equals(WithoutLinks(Path.GetFullPath(first)), WithoutLinks(Path.GetFullPath(second)), StringComparison.OrdinalIgnoreCase);

    private static string WithoutLinks(string path)
    {
        if (!Path.Exists(path) || Path.GetDirectoryName(path) is not string folder)
        {
            return path;
        }

        path = Path.Join(WithoutLinks(folder), Path.GetFileName(path));
        return File.ResolveLinkTarget(path, returnFinalTarget: true) is FileSystemInfo target ? WithoutLinks(target.FullName) : path;
    }
}
