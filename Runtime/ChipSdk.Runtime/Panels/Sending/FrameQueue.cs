namespace ChipSdk;

/// <summary>Frames that wait to be sent. Where chips of one kind can share a frame, one with the same bits as an earlier one joins it.</summary>
internal sealed class FrameQueue : IEqualityComparer<int>
{
    private const int None = -1;

    private readonly ChipDescription[] _kinds;
    private readonly byte[] _bytes;
    private readonly QueuedFrame[] _frames;
    private readonly Recipient[] _recipients;
    private readonly int[] _chips;

    /// <summary>For each chip, the first frame that it may still join.</summary>
    private readonly int[] _earliest;
    private readonly HashSet<int>? _distinctFrames;
    private int _recipientCount;
    private int _byteCount;

    public FrameQueue(ChipDescription[] kinds, int mostFrames, int mostBytes, bool canShare)
    {
        _kinds = kinds;
        _bytes = new byte[mostBytes];
        _frames = new QueuedFrame[mostFrames];
        _recipients = new Recipient[mostFrames];
        _chips = new int[kinds.Length];
        _earliest = new int[kinds.Length];
        _distinctFrames = canShare ? new HashSet<int>(mostFrames, this) : null;
    }

    public int Count { get; private set; }

    /// <summary>Where the next frame must be built.</summary>
    public Span<byte> FreeBytes => _bytes.AsSpan(_byteCount);

    public SerialFrame this[int frame] => new(BytesOf(frame), _frames[frame].BitCount) { QuietTime = _frames[frame].QuietTime };

    /// <summary>Adds the frame that was built in <see cref="FreeBytes"/>. If it keeps order, the chip's later frames go out after it.</summary>
    public void Add(int chip, in SerialFrame frame, bool keepsOrder)
    {
        _recipients[_recipientCount] = new Recipient(chip, Previous: None);
        _frames[Count] = new QueuedFrame(_byteCount, frame.BitCount, frame.QuietTime, _recipientCount);
        int place = _distinctFrames is null ? Count : PlaceFor(chip, _distinctFrames);
        if (place == Count)
        {
            _byteCount += frame.Bytes.Length;
            Count++;
        }
        else
        {
            _recipients[_recipientCount].Previous = _frames[place].LastRecipient;
            _frames[place].LastRecipient = _recipientCount;
        }

        _recipientCount++;
        if (keepsOrder)
        {
            _earliest[chip] = place + 1;
        }
    }

    /// <summary>The chips that take a frame, in ascending order.</summary>
    public ReadOnlySpan<int> ChipsOf(int frame)
    {
        int first = _chips.Length;
        for (int recipient = _frames[frame].LastRecipient; recipient != None; recipient = _recipients[recipient].Previous)
        {
            _chips[--first] = _recipients[recipient].Chip;
        }

        Span<int> chips = _chips.AsSpan(first);
        chips.Sort();
        return chips;
    }

    public void Clear()
    {
        Count = _recipientCount = _byteCount = 0;
        if (_distinctFrames is not null)
        {
            _distinctFrames.Clear();
            Array.Clear(_earliest);
        }
    }

    bool IEqualityComparer<int>.Equals(int first, int second) =>
        KindOf(first) == KindOf(second) && _frames[first].BitCount == _frames[second].BitCount && BytesOf(first).SequenceEqual(BytesOf(second));

    int IEqualityComparer<int>.GetHashCode(int frame)
    {
        var hash = default(HashCode);
        hash.AddBytes(BytesOf(frame));
        return hash.ToHashCode();
    }

    private ReadOnlySpan<byte> BytesOf(int frame) => _bytes.AsSpan(_frames[frame].Start, (_frames[frame].BitCount + 7) / 8);

    private ChipDescription KindOf(int frame) => _kinds[_recipients[_frames[frame].LastRecipient].Chip];

    /// <summary>Returns the frame that the one being added can join, or else that one itself.</summary>
    private int PlaceFor(int chip, HashSet<int> distinctFrames)
    {
        if (distinctFrames.Add(Count))
        {
            return Count;
        }

        if (distinctFrames.TryGetValue(Count, out int twin) && twin >= _earliest[chip])
        {
            return twin;
        }

        // The twin goes out too early for this chip, and so for most that follow.
        distinctFrames.Remove(twin);
        distinctFrames.Add(Count);
        return Count;
    }

    private record struct QueuedFrame(int Start, int BitCount, int QuietTime, int LastRecipient);

    private record struct Recipient(int Chip, int Previous);
}
