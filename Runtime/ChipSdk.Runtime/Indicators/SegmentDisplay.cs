using System.Globalization;
using System.Numerics;
using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>
/// A row of 7- or 14-segment digits. What it shows reaches the display at the panel's next flush.
/// Each <c>Show</c> replaces everything, points and colons too; none allocates or depends on the culture.
/// </summary>
public sealed class SegmentDisplay
{
    private const int MaxDigits = 64;

    // Room for MaxDigits with a sign, a point and an exponent.
    private const int MaxNumberLength = MaxDigits + 8;

    private readonly string _name;
    private readonly DigitRow _row;
    private readonly DigitCell[] _cells;

    internal SegmentDisplay(DigitsDescription description, RamImage ram)
    {
        _name = description.Name;
        _row = new DigitRow(description, ram);
        _cells = new DigitCell[description.Count];
    }

    /// <summary>The number of digits.</summary>
    public int Count => _row.Count;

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
                lit |= _row[digit];
            }

            return (lit & Segments.Colon) != 0;
        }

        set
        {
            if (!_row.HasColon)
            {
                throw new InvalidOperationException($"{_name} has no colon. Declare one, or use SetPoint.");
            }

            for (int digit = 0; digit < Count; digit++)
            {
                _row.SetMark(digit, Segments.Colon, value);
            }
        }
    }

    /// <summary>The lit segments of a digit, from 0 at the left. On 7 segments, either half of the middle bar lights all of it.</summary>
    /// <exception cref="ArgumentException">The digit lacks one of the segments; see <see cref="GetWiredSegments"/>.</exception>
    public Segments this[int digit]
    {
        get
        {
            Argument.CheckRange(digit, 0, Count - 1);
            return _row[digit];
        }

        set
        {
            CheckWired(digit, value, nameof(value));
            _row[digit] = value;
        }
    }

    /// <summary>Returns the segments that a digit has.</summary>
    public Segments GetWiredSegments(int digit)
    {
        Argument.CheckRange(digit, 0, Count - 1);
        return _row.WiredAt(digit);
    }

    /// <summary>
    /// Shows a number, rounded half away from zero. It gets fewer decimals where there is no room or no point for them.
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
            ShowDashes();
        }
        else if (typeof(T) == typeof(char))
        {
            // To C#, a char is a number; to the caller it is a letter.
            Show(text[..length]);
        }
        else
        {
            ShowRounded(new DecimalDigits(text[..length]), decimals, minDigits);
        }
    }

    /// <summary>
    /// Shows a text, cut off at the right if it is too long. Points and colons merge into the digit on their left,
    /// and the text moves to where the display has them.
    /// </summary>
    public void Show(ReadOnlySpan<char> text)
    {
        foreach (Punctuation punctuation in Punctuation.BestFirst)
        {
            if (punctuation.TrySplit(text, _cells, out int count) && _row.TryPlace(_cells.AsSpan(0, count), Alignment == DigitAlignment.Right))
            {
                return;
            }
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
        int count = Math.Max((bits + 3) / 4, Math.Min(minDigits, Count));
        if (count > Count)
        {
            ShowDashes();
            return;
        }

        for (int place = 0; place < count; place++)
        {
            int nibble = 4 * place < bits ? int.CreateTruncating(value >> (4 * place)) & 0xF : 0;
            _cells[count - 1 - place] = new DigitCell("0123456789ABCDEF"[nibble]);
        }

        _row.TryPlace(_cells.AsSpan(0, count), Alignment != DigitAlignment.Left);
    }

    /// <summary>Lights or darkens the point to the right of a digit, and leaves the rest.</summary>
    /// <exception cref="ArgumentException">The digit has no point.</exception>
    public void SetPoint(int digit, bool lit) => SetMark(digit, Segments.Point, lit);

    /// <summary>Lights or darkens the colon to the right of a digit, and leaves the rest.</summary>
    /// <exception cref="ArgumentException">The digit has no colon.</exception>
    public void SetColon(int digit, bool lit) => SetMark(digit, Segments.Colon, lit);

    /// <summary>Turns every segment off.</summary>
    public void Clear() => _row.Fill(Segments.None);

    private void ShowRounded(DecimalDigits number, int? decimals, int minDigits)
    {
        for (int shown = Math.Min(decimals ?? number.Decimals, Count - 1); shown >= 0; shown--)
        {
            // Leading zeros give way before decimals do.
            for (int whole = Math.Min(minDigits, Count); whole >= 1; whole--)
            {
                Span<DigitCell> cells = number.Round(shown, whole, _cells);
                if (!cells.IsEmpty && _row.TryPlace(cells, Alignment != DigitAlignment.Left))
                {
                    return;
                }
            }
        }

        ShowDashes();
    }

    private void ShowDashes() => _row.Fill(Segments.G);

    private void SetMark(int digit, Segments mark, bool lit)
    {
        CheckWired(digit, mark, nameof(digit));
        _row.SetMark(digit, mark, lit);
    }

    private void CheckWired(int digit, Segments segments, string parameter)
    {
        Segments missing = segments & ~GetWiredSegments(digit);
        if (missing != Segments.None)
        {
            throw new ArgumentException($"Digit {digit} of {_name} has no {missing}. It has {_row.WiredAt(digit)}.", parameter);
        }
    }
}
