namespace ChipSdk.Linux;

/// <summary>What is needed of Linux. As in the kernel itself, a call that fails returns its error number, negated.</summary>
internal interface IKernel
{
    /// <summary>Returns the paths in a folder that match a pattern; none if the folder cannot be read.</summary>
    string[] List(string folder, string pattern);

    /// <summary>Returns a file's text; null if it cannot be read.</summary>
    string? ReadText(string path);

    /// <summary>Opens a device to read and write, and returns its file descriptor.</summary>
    int Open(string path);

    /// <summary>Calls <c>ioctl</c>.</summary>
    int Control(int file, uint request, Span<byte> argument);

    /// <summary>Waits for data and reads it. Returns 0 as soon as <paramref name="alarm"/> has been raised.</summary>
    int Read(int file, Span<byte> buffer, int alarm);

    /// <summary>Returns a file descriptor with which another thread can end a <see cref="Read"/>.</summary>
    int CreateAlarm();

    void RaiseAlarm(int alarm);

    /// <summary>Maps the first page of a device, to read and write. Returns its address, or 0.</summary>
    nint MapPage(int file);

    void UnmapPage(nint page);

    void Close(int file);
}
