using System.Globalization;

namespace ChipSdk;

/// <summary>
/// A number as the digits that a person would write. Rounding these, and not the binary value,
/// is what makes 2.675 come out as 2.68.
/// </summary>
internal readonly ref struct DecimalDigits
{
    private readonly ReadOnlySpan<char> _digits;
    private readonly int _digitsBeforePoint;
    private readonly bool _isNegative;

    /// <summary>Reads a finite number in the invariant form, such as <c>-2.5</c> or <c>1.5E-07</c>, and overwrites the text.</summary>
    public DecimalDigits(Span<char> text)
    {
        _isNegative = text[0] == '-';
        text = text.TrimStart('-');

        int exponentAt = text.IndexOf('E');
        if (exponentAt >= 0)
        {
            _digitsBeforePoint = int.Parse(text[(exponentAt + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
            text = text[..exponentAt];
        }

        int pointAt = text.IndexOf('.');
        _digitsBeforePoint += pointAt < 0 ? text.Length : pointAt;
        if (pointAt >= 0)
        {
            text[(pointAt + 1)..].CopyTo(text[pointAt..]);
            text = text[..^1];
        }

        _digits = text;
    }

    public int Decimals => Math.Max(0, _digits.Length - _digitsBeforePoint);

    /// <summary>Rounds half away from zero into the end of <paramref name="room"/>. Returns the cells used: none if it does not fit.</summary>
    public Span<DigitCell> Round(int decimals, int minDigits, Span<DigitCell> room)
    {
        int start = room.Length;
        int carry = DigitAt(-decimals - 1) >= 5 ? 1 : 0;
        bool isZero = true;
        for (int power = -decimals; power < Math.Max(1, _digitsBeforePoint) || carry > 0; power++)
        {
            if (start == 0)
            {
                return [];
            }

            (carry, int digit) = Math.DivRem(DigitAt(power) + carry, 10);
            isZero &= digit == 0;
            room[--start] = new DigitCell((char)('0' + digit), power == 0 && decimals > 0 ? Segments.Point : Segments.None);
        }

        int signCells = _isNegative && !isZero ? 1 : 0;
        if (start < signCells)
        {
            return [];
        }

        while (start > signCells && room.Length - start - decimals < minDigits)
        {
            room[--start] = new DigitCell('0');
        }

        if (signCells > 0)
        {
            room[--start] = new DigitCell('-');
        }

        return room[start..];
    }

    private int DigitAt(int power)
    {
        int index = _digitsBeforePoint - 1 - power;
        return index >= 0 && index < _digits.Length ? _digits[index] - '0' : 0;
    }
}
