namespace ChipSdk.Tests.Common;

/// <summary>Finds the repository's own files, and the optional reference data beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string? ReasonToSkipShared =>
        Directory.Exists(SharedPath("captures")) ? null : "The board maps and captures in ../shared are absent.";

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    public static string SharedPath(string relativePath) => Path.GetFullPath(Path.Combine(Root, "..", "shared", relativePath));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "ChipSdk.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
