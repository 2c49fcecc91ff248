namespace ChipSdk;

/// <summary>Text that scrolls to the left through a row of digits. Each point moves with the character before it.</summary>
public sealed class DigitMarquee
{
    private const int MaxDigitsPerSecond = 1000;

    private readonly DigitRow _row;
    private readonly DigitCell[] _cells;

    /// <summary>The digits that the text crosses: all but those at the left that lack segments, such as a half digit.</summary>
    private readonly int _first;

    /// <summary>Lays the text out once, so that drawing it allocates nothing. Give the digits their own glyphs first.</summary>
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
        var cells = new DigitCell[text.Length + (2 * text.Count('…'))];
        _cells = cells[..punctuation.Split(new DigitText(text, _row), cells, out _)];
    }

    /// <summary>What happens at the end of the text. The default is to loop. A bounce rests for a second at each end.</summary>
    public MarqueeMode Mode
    {
        get;
        init => field = Check.Defined(value, nameof(Mode));
    }

    /// <summary>The speed, above 0 and up to 1,000. The default is 4.</summary>
    public double DigitsPerSecond
    {
        get;
        init => field = Check.Speed(value, MaxDigitsPerSecond, nameof(DigitsPerSecond));
    } = 4;

    /// <summary>The digits that the text takes.</summary>
    internal int Length => _cells.Length;

    internal int Room => _row.Count - _first;

    /// <summary>Replaces what the digits show with the moment at <paramref name="elapsed"/> after the start. <see cref="Animator.RunAsync"/> takes this method.</summary>
    /// <returns>True while there is more to come.</returns>
    public bool Draw(TimeSpan elapsed)
    {
        var scroller = new Scroller(Room, Length, DigitsPerSecond);
        long steps = scroller.StepsIn(elapsed);
        DrawAt(scroller.StartAt(scroller.PositionAfter(steps, Mode, TimeSpan.FromSeconds(1)), Direction.Left));
        return Mode != MarqueeMode.Once || steps < scroller.Crossing;
    }

    internal void DrawAt(long left)
    {
        _row.Clear();
        for (long place = Math.Max(0, left); place < Math.Min(Room, left + Length); place++)
        {
            _row.Show(_first + (int)place, _cells[place - left]);
        }
    }
}
