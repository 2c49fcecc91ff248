using System.IO.Compression;
using System.Runtime.InteropServices;

namespace ChipSdk.Simulation.Captures;

/// <summary>
/// Reads a sigrok session (.sr), versions 1 and 2: a ZIP archive of a description and raw samples.
/// A moment is a sample in which a logic channel changed, or every sample while an analogue channel is followed.
/// </summary>
internal sealed class SigrokReader : CaptureReader
{
    /// <summary>The most that a session's samples may unpack to. They are never all in memory, so this limits time.</summary>
    private const long MaxUnpacked = 4L << 30;

    private readonly ZipArchive _archive;
    private readonly SigrokMetadata _metadata;
    private readonly Dictionary<int, SampleStream> _analog = [];
    private SampleStream? _logic;
    private long _sample;

    public SigrokReader(CaptureFile file, double sampleRate)
        : base(file)
    {
        _archive = file.ReadArchive();
        _metadata = new SigrokMetadata(_archive);
        double unpacked = _archive.Entries.Sum(entry => (double)entry.Length);
        if (unpacked > MaxUnpacked)
        {
            string size = FormattableString.Invariant($"{unpacked / (1 << 30):0.0} GiB");
            throw new CaptureException(
                $"The session unpacks to {size}, and the limit is {MaxUnpacked >> 30} GiB. Export it as VCD, which holds only the changes.");
        }

        SampleRate = sampleRate > 0 ? sampleRate : _metadata.SampleRate;
        IsTimed = SampleRate > 0;
        Signals = [.. _metadata.Channels.Select(channel => channel.Name)];
    }

    public override IReadOnlyList<string> Signals { get; }

    public override bool IsAnalog(int signal) => _metadata.Channels[signal].IsAnalog;

    public override void Follow(IReadOnlyCollection<int> signals)
    {
        _sample = -1;
        foreach (int signal in signals.Where(IsAnalog))
        {
            _analog[signal] = new SampleStream(_archive, $"analog-1-{_metadata.Channels[signal].Number}", sizeof(float));
        }

        _logic = signals.All(IsAnalog) ? null : new SampleStream(_archive, _metadata.LogicFile, _metadata.UnitSize);
    }

    public override bool Read()
    {
        long passed = _analog.Count == 0 ? _logic?.MoveToChange() ?? 0 : MoveAllByOne();
        _sample += passed;
        Time = (long)Math.Min(IsTimed ? Math.Round(_sample * 1e9 / SampleRate) : _sample * UntimedStep, MaxTime);
        return passed > 0;
    }

    public override Level LevelOf(int signal)
    {
        int bit = _metadata.Channels[signal].Number - 1;
        return ((_logic!.Current[bit / 8] >> (bit % 8)) & 1) == 1 ? Level.High : Level.Low;
    }

    public override double? VoltsOf(int signal) =>
        _analog.TryGetValue(signal, out SampleStream? samples) ? MemoryMarshal.Read<float>(samples.Current) : null;

    // The capture ends with its shortest channel.
    private int MoveAllByOne()
    {
        foreach (SampleStream samples in _analog.Values)
        {
            if (!samples.MoveNext())
            {
                return 0;
            }
        }

        return _logic is null || _logic.MoveNext() ? 1 : 0;
    }
}
