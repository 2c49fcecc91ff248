namespace ChipSdk;

/// <summary>
/// An output that appears whole or not at all. What is written to <see cref="Stream"/> stays in memory until <see cref="Commit"/>,
/// so a program that fails, is cancelled or is killed before then leaves the old file as it was.
/// </summary>
internal sealed class WholeFile : IDisposable
{
    private readonly string _path;

    /// <summary>Throws at once if the file's folder is missing.</summary>
    public WholeFile(string path)
    {
        _path = Path.GetFullPath(path);
        if (!Directory.Exists(Path.GetDirectoryName(_path)))
        {
            throw new DirectoryNotFoundException($"Could not find a part of the path '{_path}'.");
        }
    }

    public MemoryStream Stream { get; } = new();

    public static void Write(string path, Action<Stream> write)
    {
        using var file = new WholeFile(path);
        write(file.Stream);
        file.Commit();
    }

    /// <summary>Puts what was written in the file's place. A symbolic link stays, and the file that it leads to is replaced.</summary>
    public void Commit()
    {
        var named = new FileInfo(_path);
        FileInfo target = named.LinkTarget is null ? named : (FileInfo)named.ResolveLinkTarget(returnFinalTarget: true)!;
        if (named.Exists && target is not { Exists: true, Length: > 0 })
        {
            // A device or a pipe, such as /dev/stdout, has no length. It must not be replaced, and there is nothing to lose.
            using var device = new FileStream(_path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
            Stream.WriteTo(device);
            return;
        }

        if (target is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException($"The file '{_path}' is read-only.");
        }

        string temporary = $"{target.FullName}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(file.SafeFileHandle, target.UnixFileMode);
                }

                Stream.WriteTo(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    public void Dispose() => Stream.Dispose();
}
