using System.IO.Compression;
using System.Text;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Captures;

public class SigrokSessionTests
{
    private const string Device = "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\ntotal probes=8\nsamplerate=2 MHz\n";
    private const string TwoProbes = Device + "probe1=WR\nprobe3=CS\nunitsize=1\n";

    [Fact]
    public void Version1HasOneEntryAndSpacesAroundItsValues()
    {
        const string Metadata = "[global]\nsigrok version = 0.2.0\n[device 1]\ndriver = ols\ncapturefile = logic-1\nunitsize = 1\n"
            + "total probes = 32\nsamplerate = 2 MHz\nprobe1 = WR\n trigger1 = 0\nprobe3 = CS\nprobe9 = Off\n";

        Assert.Equal("WR,CS 0:11 1000:10 1500:00", Moments.Of(Session("1", Metadata, ("logic-1", [5, 5, 1, 0, 0]))));
    }

    [Fact]
    public void ASessionThatWasEditedOnWindowsReadsAlike() =>
        Assert.Equal("WR,CS 0:11 500:00", Moments.Of(Session("\uFEFF2\r\n", "\uFEFF" + TwoProbes.ReplaceLineEndings("\r\n"), ("logic-1-1", [5, 0]))));

    [Fact]
    public void ChunksAreJoinedByTheirNumbersEvenWithinASample()
    {
        byte[] samples = [0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2];
        (string, byte[])[] chunks = [.. samples.Select((value, index) => ($"logic-1-{index + 1}", new[] { value })).OrderBy(chunk => chunk.Item1, StringComparer.Ordinal)];

        Assert.Equal("WR,CS 0:00 2000:01 2500:11", Moments.Of(Session("2", Device + "probe1=WR\nprobe10=CS\nunitsize=2\n", chunks)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void AChangeIsFoundOnEitherSideOfEachBuffer(int unitSize)
    {
        int[] changes = [21_844, 21_845, 21_846, 65_535, 65_536, 65_537, 199_999];
        byte[] samples = new byte[200_000 * unitSize];
        for (int sample = 0; sample < 200_000; sample++)
        {
            samples[sample * unitSize] = (byte)(changes.Count(change => change <= sample) % 2);
        }

        string expected = "A 0:0" + string.Concat(changes.Select((sample, index) => $" {sample * 500}:{(index + 1) % 2}"));
        Assert.Equal(expected, Moments.Of(Session("2", $"{Device}probe1=A\nunitsize={unitSize}\n", ("logic-1-1", samples))));
    }

    [Fact]
    public void ASessionWithNoRateIsUntimed() =>
        Assert.Equal("WR,CS ?:11 ?:00", Moments.Of(Session("2", TwoProbes.Replace("samplerate=2 MHz\n", "", StringComparison.Ordinal), ("logic-1-1", [5, 0]))));

    [Fact]
    public void AnalogueAndLogicChannelsMakeOneBusAlsoThroughAPipe()
    {
        (bool Wr, bool Data, bool Cs)[] levels = Waveform.LedOn;
        byte[] logic = [.. levels.Select(level => (byte)((level.Wr ? 1 : 0) | (level.Cs ? 2 : 0)))];
        byte[] volts = [.. levels.SelectMany(level => BitConverter.GetBytes(level.Data ? 4.8f : 0.2f))];
        const string Metadata = Device + "total analog=1\nprobe1=WR\nprobe2=CS\nanalog9=DATA\nunitsize=1\n";
        using MemoryStream session = Session("2", Metadata, ("analog-1-9-1", volts[..40]), ("logic-1-1", logic), ("analog-1-9-2", volts[40..]));

        var capture = BusCapture.ReplayChips(Moments.PipeOf(session.ToArray()), Ht1632C.Description);

        Assert.Equal("LedOn", Assert.Single(capture.Log).Text);
        Assert.Contains(capture.Notes, note => note.StartsWith("Took these voltages as high: 'DATA' above 2.5", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("3", TwoProbes, "logic-1-1", "The session has version '3' of sigrok's format")]
    [InlineData("2", TwoProbes, "logic-1-2", "The session lacks the samples 'logic-1-1'.")]
    [InlineData("2", Device + "probe1=WR\nunitsize=0\n", "logic-1-1", "The session is damaged: its metadata has no unitsize")]
    [InlineData("2", TwoProbes + "[device 2]\n", "logic-1-1", "The session describes 2 devices")]
    public void WhatCannotBeReadIsExplained(string version, string metadata, string entry, string message) =>
        AssertRefused(message, Session(version, metadata, (entry, [1])));

    [Fact]
    public void AnotherArchiveIsRefused() => AssertRefused("This is no capture that can be read.", Zip(("meta.json", [])));

    [Fact]
    public void AChangedSampleOrAMissingEndIsAnError()
    {
        byte[] session = Session("2", TwoProbes, ("logic-1-1", "samples"u8.ToArray())).ToArray();
        AssertRefused("The file begins as a sigrok session, but is cut short", new MemoryStream(session[..^30]));

        session[session.AsSpan().IndexOf("samples"u8)] ^= 1;
        AssertRefused("The session is damaged: the samples 'logic-1-1' are not as they were saved.", new MemoryStream(session));
    }

    [Fact]
    public void WhatASessionUnpacksToIsLimited()
    {
        const int SizeInDirectoryRecord = 24;
        byte[] session = Session("2", TwoProbes, ("logic-1-1", [1]), ("logic-1-2", [1])).ToArray();
        int last = session.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        int before = session.AsSpan(..last).LastIndexOf("PK\u0001\u0002"u8);
        BitConverter.TryWriteBytes(session.AsSpan(last + SizeInDirectoryRecord), 3u << 30);
        BitConverter.TryWriteBytes(session.AsSpan(before + SizeInDirectoryRecord), 3u << 30);

        AssertRefused("The session unpacks to 6.0 GiB, and the limit is 4 GiB.", new MemoryStream(session));
    }

    private static void AssertRefused(string message, Stream session) => Assert.StartsWith(message, Assert.Throws<CaptureException>(() => Moments.Of(session)).Message);

    private static MemoryStream Session(string version, string metadata, params (string Name, byte[] Bytes)[] samples) =>
        Zip([("version", Encoding.UTF8.GetBytes(version)), ("metadata", Encoding.UTF8.GetBytes(metadata)), .. samples]);

    private static MemoryStream Zip(params (string Name, byte[] Bytes)[] entries)
    {
        var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach ((string name, byte[] bytes) in entries)
            {
                using Stream entry = archive.CreateEntry(name, bytes.Length > 100 ? CompressionLevel.Fastest : CompressionLevel.NoCompression).Open();
                entry.Write(bytes);
            }
        }

        file.Position = 0;
        return file;
    }
}
