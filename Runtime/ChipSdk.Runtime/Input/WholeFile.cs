namespace ChipSdk;

/// <summary>Saves a file whole or not at all, so a program that fails, is cancelled or is killed leaves the old file as it was.</summary>
internal static class WholeFile
{
    /// <summary>Returns a file's full path, or throws if its folder is missing.</summary>
    public static string CheckPath(string path)
    {
        path = Path.GetFullPath(path);
        return Directory.Exists(Path.GetDirectoryName(path))
            ? path
            : throw new DirectoryNotFoundException($"Could not find a part of the path '{path}'.");
    }

    /// <summary>A symbolic link stays, and the file that it leads to is replaced.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        var named = new FileInfo(CheckPath(path));
        FileInfo target = named.LinkTarget is null ? named : (FileInfo)named.ResolveLinkTarget(returnFinalTarget: true)!;
        if (named.Exists && target is not { Exists: true, Length: > 0 })
        {
            // A device or a pipe, such as /dev/stdout, has no length. It must not be replaced, and there is nothing to lose.
            using var whole = new MemoryStream();
            write(whole);
            using var device = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
            whole.WriteTo(device);
            return;
        }

        if (target is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException($"The file '{path}' is read-only.");
        }

        string temporary = Path.Combine(target.DirectoryName!, $".chipsdk-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(file.SafeFileHandle, target.UnixFileMode);
                }

                write(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
