namespace ChipSdk;

/// <summary>Text that scrolls to the left through a row of digits. Each point moves with the character before it.</summary>
public sealed class DigitMarquee
{
    private const int MaxDigitsPerSecond = 1000;

    private readonly DigitRow _row;
    private readonly DigitCell[] _cells;

    /// <summary>The digits that the text crosses: all but those at the left that lack segments, such as a half digit.</summary>
    private readonly int _first;

    /// <summary>Lays the text out once, so that drawing it allocates nothing.</summary>
    /// <param name="display">The digits. Give them their own glyphs first.</param>
    /// <param name="text">The text.</param>
    public DigitMarquee(SegmentDisplay display, ReadOnlySpan<char> text)
    {
        ArgumentNullException.ThrowIfNull(display);
        _row = display.Row;
        while (_first < _row.Count - 1 && !_row[_first].CanForm(Segments.F))
        {
            _first++;
        }

        // A point that vanished on some digit would turn 1.5 into 15 there. After the last digit, nothing follows it.
        bool hasPoints = true;
        for (int digit = _first; digit < Math.Max(_first + 1, _row.Count - 1); digit++)
        {
            hasPoints &= _row[digit].Has(Segments.Point);
        }

        Punctuation punctuation = hasPoints ? new('.', '.') : new('_', ' ');
        var cells = new DigitCell[text.Length];
        _cells = cells[..punctuation.Split(new DigitText(text, _row), cells, out _)];
    }

    /// <summary>What happens at the end of the text. The default is to loop. A bounce rests for a second at each end.</summary>
    public MarqueeMode Mode
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw Argument.NotAllowed(value, "Loop, Once or Bounce", nameof(Mode));
    }

    /// <summary>The speed, above 0 and up to 1,000. The default is 4.</summary>
    public double DigitsPerSecond
    {
        get;
        init => field = value is > 0 and <= MaxDigitsPerSecond
            ? value
            : throw Argument.NotAllowed(value, $"above 0 and at most {MaxDigitsPerSecond}", nameof(DigitsPerSecond));
    } = 4;

    /// <summary>The digits that the text takes.</summary>
    internal int Length => _cells.Length;

    internal int Room => _row.Count - _first;

    /// <summary>Replaces what the digits show with the moment at <paramref name="elapsed"/> after the start. <see cref="Animator.RunAsync"/> takes this method.</summary>
    /// <returns>True while there is more to come.</returns>
    public bool Draw(TimeSpan elapsed)
    {
        long steps = (long)(Math.Max(0, elapsed.Ticks) * DigitsPerSecond / TimeSpan.TicksPerSecond);
        long crossing = Room + _cells.Length;
        long entered = Mode switch
        {
            MarqueeMode.Once => steps,
            MarqueeMode.Bounce => Math.Min(Room, _cells.Length) + Swing(steps, range: Math.Abs(Room - _cells.Length)),
            _ => steps % crossing,
        };

        _row.Clear();
        for (int place = 0; place < Room; place++)
        {
            long index = entered - Room + place;
            if (index >= 0 && index < _cells.Length)
            {
                _row.Show(_first + place, _cells[index]);
            }
        }

        return Mode != MarqueeMode.Once || steps < crossing;
    }

    private long Swing(long steps, long range)
    {
        long leg = Math.Max(1, (long)DigitsPerSecond + range);
        long moved = Math.Max(0, (steps % leg) - (long)DigitsPerSecond);
        return steps / leg % 2 == 0 ? moved : range - moved;
    }
}
