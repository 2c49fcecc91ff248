using System.Runtime.InteropServices;

namespace ChipSdk.Linux;

/// <summary>This computer's kernel, reached through the C library.</summary>
internal sealed partial class Kernel : IKernel
{
    private const int ReadAndWrite = 2;
    private const int CloseOnExec = 0x80000;
    private const int MayReadAndWrite = 3;
    private const int Shared = 1;
    private const short HasData = 1;

    public string[] List(string folder, string pattern)
    {
        try
        {
            return Directory.GetFileSystemEntries(folder, pattern);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    public string? ReadText(string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public int Open(string path) => Result(LibcOpen(path, ReadAndWrite | CloseOnExec));

    // This runs for every edge, so the error number is fetched only after a failure.
    public int Control(int file, uint request, Span<byte> argument)
    {
        int result = LibcIoctl(file, request, argument);
        return result < 0 ? -Marshal.GetLastSystemError() : result;
    }

    public int Read(int file, Span<byte> buffer, int alarm)
    {
        Span<PolledFile> files = [new() { File = file, Wanted = HasData }, new() { File = alarm, Wanted = HasData }];
        int result = Result(LibcPoll(files, (nuint)files.Length, timeout: -1));
        if (result < 0)
        {
            return result;
        }

        return files[1].Happened != 0 ? 0 : Result((int)LibcRead(file, buffer, (nuint)buffer.Length));
    }

    public int CreateAlarm() => Result(LibcEventFd(0, CloseOnExec));

    public void RaiseAlarm(int alarm) => _ = LibcEventFdWrite(alarm, 1);

    public nint MapPage(int file)
    {
        nint page = LibcMap(0, (nuint)Environment.SystemPageSize, MayReadAndWrite, Shared, file, offset: 0);
        return page == -1 ? 0 : page;
    }

    public void UnmapPage(nint page) => _ = LibcUnmap(page, (nuint)Environment.SystemPageSize);

    public void Close(int file) => _ = LibcClose(file);

    private static int Result(int returned) => returned < 0 ? -Marshal.GetLastPInvokeError() : returned;

    // C's long and size_t are as wide as a pointer, so these hold in 32-bit and 64-bit processes.
    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int LibcOpen(string path, int flags);

    [LibraryImport("libc", EntryPoint = "ioctl")]
    private static partial int LibcIoctl(int file, nuint request, Span<byte> argument);

    [LibraryImport("libc", EntryPoint = "poll", SetLastError = true)]
    private static partial int LibcPoll(Span<PolledFile> files, nuint count, int timeout);

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    private static partial nint LibcRead(int file, Span<byte> buffer, nuint count);

    [LibraryImport("libc", EntryPoint = "eventfd", SetLastError = true)]
    private static partial int LibcEventFd(uint value, int flags);

    [LibraryImport("libc", EntryPoint = "eventfd_write")]
    private static partial int LibcEventFdWrite(int file, ulong value);

    [LibraryImport("libc", EntryPoint = "mmap")]
    private static partial nint LibcMap(nint address, nuint length, int protection, int flags, int file, nint offset);

    [LibraryImport("libc", EntryPoint = "munmap")]
    private static partial int LibcUnmap(nint address, nuint length);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int LibcClose(int file);

    /// <summary><c>struct pollfd</c>.</summary>
    private struct PolledFile
    {
        public int File;
        public short Wanted;
        public short Happened;
    }
}
