using System.Diagnostics;
using System.Runtime.Versioning;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Pictures;

public sealed class WholeFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly string _path;

    public WholeFileTests()
    {
        _path = _folder.PathOf("out");
        File.WriteAllText(_path, "old");
    }

    private string[] Names => [.. Directory.GetFileSystemEntries(_folder.PathOf("")).Select(entry => Path.GetFileName(entry)).Order()];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void AWriteThatFailsChangesNothing()
    {
        foreach (string path in new[] { _path, _folder.PathOf("new") })
        {
            Assert.Throws<OperationCanceledException>(() => WholeFile.Write(path, stream =>
            {
                stream.Write(new byte[100_000]);
                throw new OperationCanceledException();
            }));
        }

        Assert.Equal("old", File.ReadAllText(_path));
        Assert.Equal(["out"], Names);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AGifAppearsOnlyWhenItIsFinished(bool isDiscarded)
    {
        using (var gif = new GifWriter(_path))
        {
            Bench pair = Bench.Matrix(2, 1);
            gif.Add(pair.Light("#.").Picture(), TimeSpan.FromSeconds(1));
            gif.Add(pair.Light(".#").Picture(), TimeSpan.FromSeconds(1));
            Assert.Equal(3, new FileInfo(_path).Length);
            if (isDiscarded)
            {
                gif.Discard();
            }
        }

        Assert.StartsWith(isDiscarded ? "old" : "GIF89a", File.ReadAllText(_path));
        Assert.Equal(["out"], Names);
    }

    [Fact]
    public void AMissingFolderIsReportedAtOnceByTheFilesName() =>
        Assert.Contains("a.png", Assert.Throws<DirectoryNotFoundException>(() => new GifWriter(_folder.PathOf("none/a.png"))).Message);

    [LinuxFact]
    [SupportedOSPlatform("linux")]
    public void ALinkAndAFilesModeAreKept()
    {
        File.SetUnixFileMode(_path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        Directory.CreateDirectory(_folder.PathOf("a/b"));
        File.CreateSymbolicLink(_folder.PathOf("a/b/link"), "../../out");
        File.CreateSymbolicLink(_folder.PathOf("dangling"), "made");

        WriteNew(_folder.PathOf("a/b/link"));
        WriteNew(_folder.PathOf("dangling"));

        Assert.Equal(("new", "new"), (File.ReadAllText(_path), File.ReadAllText(_folder.PathOf("made"))));
        Assert.Equal("../../out", new FileInfo(_folder.PathOf("a/b/link")).LinkTarget);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(_path));
        Assert.Equal(["a", "dangling", "made", "out"], Names);
    }

    [Fact]
    public void AKilledProgramWouldLeaveNothingBehind()
    {
        using var gif = new GifWriter(_folder.PathOf("new"));
        gif.Add(Bench.Matrix(1, 1).Light("#").Picture(), TimeSpan.FromSeconds(1));
        Assert.Equal(["out"], Names);
    }

    [LinuxFact]
    public async Task APipeIsWrittenAndNotReplaced()
    {
        string pipe = _folder.PathOf("pipe");
        using Process mkfifo = Process.Start("mkfifo", [pipe]);
        await mkfifo.WaitForExitAsync();

        Task<string> read = Task.Run(() => File.ReadAllText(pipe));
        WriteNew(pipe);

        Assert.Equal("new", await read);
        Assert.Equal(0, new FileInfo(pipe).Length);
    }

    /// <summary>This is what /dev/stdout leads to after <c>&gt; file</c>.</summary>
    [LinuxFact]
    public void AnOpenDescriptorIsWrittenTo()
    {
        using var output = new FileStream(_path, FileMode.Create, FileAccess.ReadWrite, FileShare.ReadWrite);

        WriteNew($"/dev/fd/{output.SafeFileHandle.DangerousGetHandle()}");

        Assert.Equal("new", new StreamReader(output).ReadToEnd());
    }

    private static void WriteNew(string path) => WholeFile.Write(path, stream => stream.Write("new"u8));

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux.";
    }
}
