namespace ChipSdk;

/// <summary>A row of digits, which puts characters only where they can be formed exactly.</summary>
internal sealed class DigitRow
{
    private readonly Digit[] _digits;
    private readonly Dictionary<char, Segments> _glyphs = [];

    public DigitRow(DigitsDescription description, RamImage ram)
    {
        ILookup<int, SegmentBit> bitsOfDigit = description.Bits.ToLookup(bit => bit.Digit);
        _digits = [.. Enumerable.Range(0, description.Count).Select(digit => new Digit([.. bitsOfDigit[digit]], ram))];
        HasColon = _digits.Any(digit => digit.Has(Segments.Colon));
    }

    public int Count => _digits.Length;

    public bool HasColon { get; }

    public Digit this[int digit]
    {
        get
        {
            Argument.CheckRange(digit, 0, Count - 1);
            return _digits[digit];
        }
    }

    /// <summary>Whether a text starts with a minus that will go on the row's own sign, and so takes no digit.</summary>
    public bool HasSignFor(ReadOnlySpan<char> text)
    {
        var reader = new DigitText(text, this);
        return reader.TryRead(out char first) && reader.TryRead(out char second) && IsOwnSign(first, second);
    }

    public bool HasGlyph(char character) => _glyphs.ContainsKey(character);

    public bool TrySetGlyph(char character, Segments shape)
    {
        foreach (Digit digit in _digits)
        {
            if (digit.CanForm(shape))
            {
                _glyphs[character] = shape;
                return true;
            }
        }

        return false;
    }

    public void Clear()
    {
        foreach (Digit digit in _digits)
        {
            digit.Show(Segments.None);
        }
    }

    /// <summary>A digit that cannot form a dash stays dark, since whatever else it lit might be read as a numeral.</summary>
    public void ShowDashes()
    {
        foreach (Digit digit in _digits)
        {
            digit.Show(digit.CanForm(Segments.G) ? Segments.G : Segments.None);
        }
    }

    /// <summary>Shows the cells as near to one side as their shapes, points and colons allow; false if no place has them all.</summary>
    public bool TryPlace(ReadOnlySpan<DigitCell> cells, bool fromRight)
    {
        bool usesSign = cells.Length > 1 && cells[0].Marks == Segments.None && IsOwnSign(cells[0].Character, cells[1].Character);
        cells = usesSign ? cells[1..] : cells;
        int spare = Count - cells.Length;
        for (int shift = 0; shift <= spare; shift++)
        {
            int first = fromRight ? spare - shift : shift;
            if (CanForm(cells, first))
            {
                Clear();
                for (int i = 0; i < cells.Length; i++)
                {
                    Show(first + i, cells[i]);
                }

                if (usesSign)
                {
                    _digits[0].SetMark(Segments.Minus, true);
                }

                return true;
            }
        }

        return false;
    }

    /// <summary>Shows as much of one cell as the digit can form.</summary>
    public void Show(int digit, DigitCell cell) => _digits[digit].Show((ShapeOf(cell.Character, _digits[digit]) ?? Segments.None) | cell.Marks);

    private bool IsOwnSign(char first, char second) => first == '-' && char.IsAsciiDigit(second) && _digits[0].Has(Segments.Minus);

    private bool CanForm(ReadOnlySpan<DigitCell> cells, int first)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            Digit digit = _digits[first + i];
            if (!digit.Has(cells[i].Marks) || ShapeOf(cells[i].Character, digit) is null)
            {
                return false;
            }
        }

        return true;
    }

    private Segments? ShapeOf(char character, Digit digit)
    {
        if (_glyphs.TryGetValue(character, out Segments own) && digit.CanForm(own))
        {
            return own;
        }

        Segments usual = digit.Font[character];
        if (digit.CanForm(usual))
        {
            return usual;
        }

        // Shared electrodes may rule out a shape of 14 segments, and still allow the plainer one.
        Segments plain = SegmentFont.Seven[character];
        return digit.CanForm(plain) ? plain : null;
    }
}
