namespace ChipSdk.Tool.Loading;

internal static class InputFile
{
    /// <summary>Returns the path if there is such a file, and otherwise throws.</summary>
    public static string Check(string path) => File.Exists(path)
        ? path
        : throw new ToolException($"{path}: {(Directory.Exists(path) ? "This is a folder, not a file" : "There is no such file")}.");
}
