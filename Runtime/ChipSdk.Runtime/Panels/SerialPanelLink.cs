using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>A panel's chips on a serial bus. Frames are held back, so that those with the same bits go out as one broadcast.</summary>
internal sealed class SerialPanelLink : PanelLink, IEqualityComparer<int>
{
    private const int None = -1;

    private readonly PanelDescription _panel;
    private readonly SerialBus _bus;
    private readonly SerialChipLink[] _chips;
    private readonly byte[] _bytes;
    private readonly QueuedFrame[] _frames;
    private readonly int[] _selects;

    /// <summary>From the first frame with some bits to the last one so far with the same.</summary>
    private readonly Dictionary<int, int> _lastTwins;

    private int _frameCount;
    private int _byteCount;
    private string _operation = Operation.Command;

    public SerialPanelLink(PanelDescription panel, SerialBus bus, int firstChip)
    {
        ArgumentNullException.ThrowIfNull(bus);
        CheckSelects(panel, bus, firstChip);
        _panel = panel;
        _bus = bus;
        _chips = new SerialChipLink[panel.Chips.Length];
        _selects = new int[panel.Chips.Length];

        var encoders = new Dictionary<ChipDescription, SerialEncoder>();
        int mostFrames = 0;
        int mostBytes = 0;
        for (int chip = 0; chip < _chips.Length; chip++)
        {
            ChipSetup setup = panel.Chips[chip];
            if (!encoders.TryGetValue(setup.Chip, out SerialEncoder? encoder))
            {
                encoders[setup.Chip] = encoder = new SerialEncoder(setup.Chip, bus);
            }

            _chips[chip] = new SerialChipLink(encoder, bus, firstChip + chip, chip);
            int runs = PlannerFor(chip).MostRuns;
            int commands = setup.FixedSettings.Length + setup.Clock.Length + SettingsSender.MostCommands;
            mostFrames += runs;
            mostBytes += Math.Max(setup.RamBytes + (runs * SerialEncoder.OverheadBytes), encoder.BytesForCommands(commands));
        }

        _bytes = new byte[mostBytes];
        _frames = new QueuedFrame[mostFrames];
        _lastTwins = new Dictionary<int, int>(mostFrames, this);
    }

    public override bool CanBroadcast => _chips.Length > 1;

    public override ChipLink this[int chip] => _chips[chip];

    public override void QueueCommands(int chip, ReadOnlySpan<CommandCode> commands)
    {
        if (!commands.IsEmpty)
        {
            Queue(chip, _chips[chip].Encoder.Commands(commands, _bytes.AsSpan(_byteCount)), Operation.Command);
        }
    }

    public override void QueueWrite(int chip, ReadOnlySpan<byte> image, WordRun run) =>
        Queue(chip, _chips[chip].Encoder.Write(image, _panel.Chips[chip].Mode.Words, run, _bytes.AsSpan(_byteCount)), Operation.Write);

    public override void Commit()
    {
        try
        {
            int lastToSend = CanBroadcast ? LinkTwins() : _frameCount - 1;
            for (int index = 0; index <= lastToSend; index++)
            {
                if (!_frames[index].IsRepeat)
                {
                    var frame = new SerialFrame(BytesOf(index), _frames[index].BitCount);
                    _chips[_frames[index].Chip].Transfer(SelectsOf(index), frame, _operation, isLast: index == lastToSend);
                }
            }
        }
        finally
        {
            _frameCount = 0;
            _byteCount = 0;
        }
    }

    public override void DistrustLines() => _bus.DistrustLines();

    public override RunPlanner PlannerFor(int chip) => new(_panel.Chips[chip], _chips[chip].Encoder.LongestGapToBridge, wholeBytes: false);

    bool IEqualityComparer<int>.Equals(int first, int second) =>
        _chips[_frames[first].Chip].Encoder == _chips[_frames[second].Chip].Encoder
        && _frames[first].BitCount == _frames[second].BitCount
        && BytesOf(first).SequenceEqual(BytesOf(second));

    int IEqualityComparer<int>.GetHashCode(int frame)
    {
        var hash = default(HashCode);
        hash.AddBytes(BytesOf(frame));
        return hash.ToHashCode();
    }

    private static void CheckSelects(PanelDescription panel, SerialBus bus, int firstChip)
    {
        if (panel.Chips.Length > bus.SelectCount)
        {
            throw new ArgumentException(
                $"{panel.Name} has {panel.Chips.Length} chips and needs a select for each, but the bus has {bus.SelectCount}.", nameof(bus));
        }

        int last = bus.SelectCount - panel.Chips.Length;
        if (firstChip < 0 || firstChip > last)
        {
            throw Argument.NotAllowed(firstChip, $"from 0 to {last}: {panel.Name} needs {panel.Chips.Length} of the bus's {bus.SelectCount} selects");
        }
    }

    private void Queue(int chip, in SerialFrame frame, string operation)
    {
        _frames[_frameCount++] = new QueuedFrame { Chip = chip, Start = _byteCount, BitCount = frame.BitCount, NextTwin = None };
        _byteCount += frame.Bytes.Length;
        _operation = operation;
    }

    private ReadOnlySpan<byte> BytesOf(int frame) => _bytes.AsSpan(_frames[frame].Start, (_frames[frame].BitCount + 7) / 8);

    /// <summary>Chains each frame to the next one with the same bits, and returns the last frame that is not a repeat.</summary>
    private int LinkTwins()
    {
        int lastToSend = None;
        _lastTwins.Clear();
        for (int index = 0; index < _frameCount; index++)
        {
            if (_lastTwins.TryGetValue(index, out int twin))
            {
                _frames[twin].NextTwin = index;
                _frames[index].IsRepeat = true;
            }
            else
            {
                lastToSend = index;
            }

            _lastTwins[index] = index;
        }

        return lastToSend;
    }

    private Span<int> SelectsOf(int frame)
    {
        int count = 0;
        for (int twin = frame; twin != None; twin = _frames[twin].NextTwin)
        {
            _selects[count++] = _chips[_frames[twin].Chip].Select;
        }

        Span<int> selects = _selects.AsSpan(0, count);
        selects.Sort();
        return selects;
    }

    private struct QueuedFrame
    {
        public int Chip;
        public int Start;
        public int BitCount;
        public int NextTwin;
        public bool IsRepeat;
    }
}
