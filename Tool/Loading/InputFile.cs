namespace ChipSdk.Tool.Loading;

/// <summary>Opens the user's files.</summary>
internal static class InputFile
{
    /// <exception cref="ToolException">There is no such file.</exception>
    public static FileStream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new ToolException($"{path}: This is a folder, not a file.");
        }

        return File.Exists(path) ? File.OpenRead(path) : throw new ToolException($"{path}: There is no such file.");
    }
}
