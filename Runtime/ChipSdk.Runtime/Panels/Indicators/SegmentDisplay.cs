using System.Globalization;
using System.Numerics;

namespace ChipSdk;

/// <summary>
/// A row of 7-, 14- or 16-segment digits. What it shows reaches the display at the panel's next flush.
/// Each <c>Show</c> replaces everything, points and colons too; none allocates or depends on the culture.
/// </summary>
public sealed class SegmentDisplay
{
    private const int MaxDigits = 64;

    // Room for MaxDigits with a sign, a point and an exponent.
    private const int MaxNumberLength = MaxDigits + 8;

    private readonly string _name;
    private readonly DigitCell[] _cells;

    internal SegmentDisplay(DigitsDescription description, RamImage ram)
    {
        _name = description.Name;
        Row = new DigitRow(description, ram);

        // One more for a minus, which takes no digit where the row has a sign of its own.
        _cells = new DigitCell[description.Count + 1];
    }

    /// <summary>The number of digits.</summary>
    public int Count => Row.Count;

    /// <summary>Where later calls of <c>Show</c> put what does not fill the display.</summary>
    public DigitAlignment Alignment
    {
        get;
        set => field = value is >= DigitAlignment.Automatic and <= DigitAlignment.Right
            ? value
            : throw Argument.NotAllowed(value, "Automatic, Left or Right");
    }

    /// <summary>Whether a colon is lit. Setting it sets every colon of the display.</summary>
    /// <exception cref="InvalidOperationException">It is set, and the display has no colon.</exception>
    public bool Colon
    {
        get
        {
            Segments lit = Segments.None;
            for (int digit = 0; digit < Count; digit++)
            {
                lit |= Row[digit].Lit;
            }

            return (lit & Segments.Colon) != 0;
        }

        set
        {
            if (!Row.HasColon)
            {
                throw new InvalidOperationException($"{_name} has no colon. Declare one, or use SetPoint.");
            }

            for (int digit = 0; digit < Count; digit++)
            {
                Row[digit].SetMark(Segments.Colon, value);
            }
        }
    }

    internal DigitRow Row { get; }

    /// <summary>The lit segments of a digit, from 0 at the left. Segments that are wired together, such as the halves of an undivided bar, light together.</summary>
    /// <exception cref="ArgumentException">The digit lacks one of the segments; see <see cref="GetWiredSegments"/>.</exception>
    public Segments this[int digit]
    {
        get => Row[digit].Lit;
        set
        {
            CheckWired(digit, value, nameof(value));
            Row[digit].Lit = value;
        }
    }

    /// <summary>Returns the segments that a digit has.</summary>
    public Segments GetWiredSegments(int digit) => Row[digit].Wired;

    /// <summary>
    /// Shows a number, rounded half away from zero. It gets fewer decimals where the digits cannot form it with all of them.
    /// One that still does not fit, an infinity and NaN are a dash on every digit.
    /// </summary>
    /// <typeparam name="T">Any type of number, such as <see cref="int"/>, <see cref="double"/> or <see cref="decimal"/>.</typeparam>
    /// <param name="value">The number.</param>
    /// <param name="decimals">The digits after the point, 0 to 64; by default as many as the number has.</param>
    /// <param name="minDigits">The digits before the point, 1 to 64, made up with leading zeros as far as there is room.</param>
    public void Show<T>(T value, [ValidRange(0, MaxDigits)] int? decimals = null, [ValidRange(1, MaxDigits)] int minDigits = 1)
        where T : struct, INumber<T>
    {
        Argument.CheckRange(decimals ?? 0, 0, MaxDigits, nameof(decimals));
        Argument.CheckRange(minDigits, 1, MaxDigits);
        Span<char> text = stackalloc char[MaxNumberLength];
        if (!T.IsFinite(value) || !value.TryFormat(text, out int length, default, CultureInfo.InvariantCulture))
        {
            Row.ShowDashes();
        }
        else if (typeof(T) == typeof(char))
        {
            // To C#, a char is a number; to the caller it is a letter.
            Show(text[..length]);
        }
        else
        {
            ShowRounded(new DecimalDigits(text[..length]), decimals, minDigits, Alignment != DigitAlignment.Left);
        }
    }

    /// <summary>
    /// Shows a text. Points and colons merge into the digit on their left, and the text moves to where the display has them.
    /// Words that do not fit are cut off at the right. A number is never cut: it is rounded, or else is a dash on every digit.
    /// </summary>
    public void Show(ReadOnlySpan<char> text)
    {
        bool fromRight = Alignment == DigitAlignment.Right;
        if (!TryShowCut(text, fromRight) && !TryShowCut(text.TrimStart(), fromRight))
        {
            ShowAsNumber(text.Trim(), fromRight);
        }
    }

    /// <summary>Shows a whole number in hexadecimal, a negative one in two's complement. One that does not fit is a dash on every digit.</summary>
    /// <typeparam name="T">Any type of whole number.</typeparam>
    /// <param name="value">The number.</param>
    /// <param name="minDigits">The digits, 1 to 64, made up with leading zeros as far as there is room.</param>
    public void ShowHex<T>(T value, [ValidRange(1, MaxDigits)] int minDigits = 1)
        where T : struct, IBinaryInteger<T>
    {
        Argument.CheckRange(minDigits, 1, MaxDigits);
        int bits = T.IsNegative(value) ? 8 * value.GetByteCount() : int.CreateTruncating(T.Log2(value)) + 1;
        for (int place = 0; place < Count; place++)
        {
            int nibble = 4 * place < bits ? int.CreateTruncating(value >> (4 * place)) & 0xF : 0;
            _cells[^(place + 1)] = new DigitCell("0123456789ABCDEF"[nibble]);
        }

        int needed = (bits + 3) / 4;
        for (int count = Math.Min(Math.Max(needed, minDigits), Count); count >= needed; count--)
        {
            if (Row.TryPlace(_cells.AsSpan(^count), Alignment != DigitAlignment.Left))
            {
                return;
            }
        }

        Row.ShowDashes();
    }

    /// <summary>Shows a time of day in a format of <see cref="TimeOnly"/>, such as <c>h:mm</c>. One that the digits cannot form is dashes.</summary>
    /// <exception cref="FormatException">The format is not one for a time of day.</exception>
    public void ShowTime(TimeOnly time, string format = "H:mm")
    {
        ArgumentNullException.ThrowIfNull(format);
        Span<char> text = stackalloc char[MaxDigits];
        if (!time.TryFormat(text, out int length, format, CultureInfo.InvariantCulture) || !TryShowWhole(text[..length]))
        {
            Row.ShowDashes();
        }
    }

    /// <summary>
    /// Shows a duration in whole seconds, as <c>4:05</c> or <c>1:04:05</c>. Where that does not fit, it takes the first form
    /// that does of <c>64:05</c>, <c>1h04</c> and <c>1h</c>, or else is dashes. Under a minute, the last resort is the seconds alone.
    /// </summary>
    public void ShowDuration(TimeSpan duration)
    {
        long total = duration.Ticks / TimeSpan.TicksPerSecond;
        (long allMinutes, long seconds) = Math.DivRem(Math.Abs(total), 60);
        (long hours, long minutes) = Math.DivRem(allMinutes, 60);
        bool isShown = hours > 0
            ? TryShowFields(total, "::", hours, minutes, seconds)
                || (allMinutes < 100 && TryShowFields(total, ":", allMinutes, seconds))
                || TryShowFields(total, "h", hours, minutes)
                || TryShowFields(total, "h", hours)
            : TryShowFields(total, ":", minutes, seconds) || (minutes == 0 && TryShowFields(total, "", seconds));
        if (!isShown)
        {
            Row.ShowDashes();
        }
    }

    /// <summary>
    /// Blinks one field once a second, as for a value that is being set. Call it for each frame, after any <c>Show</c>,
    /// which ends the blink. Points and colons stay lit.
    /// </summary>
    /// <param name="first">The field's first digit, from 0 at the left.</param>
    /// <param name="count">The number of its digits.</param>
    /// <param name="elapsed">The time since the blink began. The field is lit for the first half of each second.</param>
    public void BlinkField(int first, int count, TimeSpan elapsed)
    {
        Argument.CheckRange(first, 0, Count - 1);
        Argument.CheckRange(count, 0, Count - first);
        bool isDark = elapsed.Milliseconds >= 500;
        for (int digit = 0; digit < Count; digit++)
        {
            Row[digit].IsHidden = isDark && digit >= first && digit < first + count;
        }
    }

    /// <summary>Lights or darkens the point to the right of a digit, and leaves the rest.</summary>
    /// <exception cref="ArgumentException">The digit has no point.</exception>
    public void SetPoint(int digit, bool lit) => SetMark(digit, Segments.Point, lit);

    /// <summary>Lights or darkens the colon to the right of a digit, and leaves the rest.</summary>
    /// <exception cref="ArgumentException">The digit has no colon.</exception>
    public void SetColon(int digit, bool lit) => SetMark(digit, Segments.Colon, lit);

    /// <summary>Gives a character a shape of your own on this display, for later calls. A digit that cannot form it uses its font.</summary>
    /// <exception cref="ArgumentException">No digit can form the shape.</exception>
    public void SetGlyph(char character, Segments shape)
    {
        if (!Row.TrySetGlyph(character, shape))
        {
            throw new ArgumentException($"No digit of {_name} can show just {shape}. GetWiredSegments tells which segments a digit has.", nameof(shape));
        }
    }

    /// <summary>Turns every segment off.</summary>
    public void Clear() => Row.Clear();

    /// <summary>Shows a text as a number is shown: whole or not at all, and at the right by default.</summary>
    internal bool TryShowWhole(ReadOnlySpan<char> text, bool mayDropColons = true) =>
        TryShow(text, _cells.Length, mayCut: false, mayDropColons, Alignment != DigitAlignment.Left);

    /// <summary>Writes each field with the separator that follows it, if it has one. All but the first have two digits.</summary>
    private bool TryShowFields(long totalSeconds, string separators, params ReadOnlySpan<long> fields)
    {
        Span<char> text = stackalloc char[MaxDigits];
        text[0] = '-';
        int length = totalSeconds < 0 ? 1 : 0;
        for (int index = 0; index < fields.Length; index++)
        {
            fields[index].TryFormat(text[length..], out int written, index == 0 ? "D" : "D2", CultureInfo.InvariantCulture);
            length += written;
            if (index < separators.Length)
            {
                text[length++] = separators[index];
            }
        }

        // From an hour up there is a form with no colon, and 1h40 is clearer than 14000.
        return TryShowWhole(text[..length], mayDropColons: Math.Abs(totalSeconds) < TimeSpan.SecondsPerHour);
    }

    private bool TryShowCut(ReadOnlySpan<char> text, bool fromRight)
    {
        // A digit that lacks segments may be of no use to this text, which is then cut off sooner.
        for (int room = Count + (Row.HasSignFor(text) ? 1 : 0); room > 0; room--)
        {
            if (TryShow(text, room, mayCut: true, mayDropColons: true, fromRight))
            {
                return true;
            }

            // Cutting further would only hide that a number does not fit.
            Punctuation.BestFirst[0].Split(new DigitText(text, Row), _cells.AsSpan(0, room), out Cut cut);
            if (cut == Cut.Number)
            {
                break;
            }
        }

        return false;
    }

    private void ShowAsNumber(ReadOnlySpan<char> text, bool fromRight)
    {
        Span<char> number = stackalloc char[MaxNumberLength];
        if (new DigitText(text, Row).TryReadNumber(number, out int length))
        {
            ShowRounded(new DecimalDigits(number[..length]), decimals: null, minDigits: 1, fromRight);
        }
        else
        {
            Row.ShowDashes();
        }
    }

    private bool TryShow(ReadOnlySpan<char> text, int room, bool mayCut, bool mayDropColons, bool fromRight)
    {
        foreach (Punctuation punctuation in Punctuation.BestFirst)
        {
            int count = punctuation.Split(new DigitText(text, Row), _cells.AsSpan(0, room), out Cut cut);

            // A blank in place of a colon is not worth the loss of a character.
            bool losesTooMuch = cut == Cut.Number || (cut == Cut.Words && (!mayCut || punctuation.Colon == ' '));
            bool isAllowed = mayDropColons || punctuation.Colon is not null;
            if (isAllowed && !losesTooMuch && Row.TryPlace(_cells.AsSpan(0, count), fromRight))
            {
                return true;
            }
        }

        return false;
    }

    private void ShowRounded(DecimalDigits number, int? decimals, int minDigits, bool fromRight)
    {
        for (int shown = Math.Min(decimals ?? number.Decimals, Count - 1); shown >= 0; shown--)
        {
            // Leading zeros give way before decimals do.
            for (int whole = Math.Min(minDigits, Count); whole >= 1; whole--)
            {
                Span<DigitCell> cells = number.Round(shown, whole, _cells);
                if (!cells.IsEmpty && Row.TryPlace(cells, fromRight))
                {
                    return;
                }
            }
        }

        Row.ShowDashes();
    }

    private void SetMark(int digit, Segments mark, bool lit)
    {
        CheckWired(digit, mark, nameof(digit));
        Row[digit].SetMark(mark, lit);
    }

    private void CheckWired(int digit, Segments segments, string parameter)
    {
        Segments missing = Row[digit].Font.Adopt(segments) & ~Row[digit].Wired;
        if (missing != Segments.None)
        {
            throw new ArgumentException($"Digit {digit} of {_name} has no {missing}. It has {Row[digit].Wired}.", parameter);
        }
    }
}
