using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>The RAM bits behind a row of digits. Segments that a digit lacks are left out in writing.</summary>
internal sealed class DigitRow
{
    private readonly RamImage _ram;
    private readonly SegmentBit[][] _bits;
    private readonly Segments[] _wired;
    private readonly SegmentFont[] _fonts;

    public DigitRow(DigitsDescription description, RamImage ram)
    {
        ILookup<int, SegmentBit> bitsOfDigit = description.Bits.ToLookup(bit => bit.Digit);
        _ram = ram;
        _bits = new SegmentBit[description.Count][];
        _wired = new Segments[description.Count];
        for (int digit = 0; digit < Count; digit++)
        {
            _bits[digit] = [.. bitsOfDigit[digit]];
            _wired[digit] = _bits[digit].Aggregate(Segments.None, (all, bit) => all | bit.Segment);
            HasColon |= (_wired[digit] & Segments.Colon) != 0;
        }

        _fonts = Array.ConvertAll(_wired, SegmentFont.For);
    }

    public int Count => _bits.Length;

    public bool HasColon { get; }

    public Segments this[int digit]
    {
        get
        {
            Segments lit = Segments.None;
            foreach (SegmentBit bit in _bits[digit])
            {
                lit |= _ram[bit.Bit] ? bit.Segment : Segments.None;
            }

            return lit;
        }

        set
        {
            foreach (SegmentBit bit in _bits[digit])
            {
                _ram[bit.Bit] = (value & bit.Segment) != 0;
            }
        }
    }

    public Segments WiredAt(int digit) => _wired[digit];

    public void SetMark(int digit, Segments mark, bool lit) => this[digit] = lit ? this[digit] | mark : this[digit] & ~mark;

    public void Fill(Segments segments)
    {
        for (int digit = 0; digit < Count; digit++)
        {
            this[digit] = segments;
        }
    }

    /// <summary>Shows the cells as near to one side as their points and colons allow; false if no place has them all.</summary>
    public bool TryPlace(ReadOnlySpan<DigitCell> cells, bool fromRight)
    {
        int spare = Count - cells.Length;
        for (int shift = 0; shift <= spare; shift++)
        {
            int first = fromRight ? spare - shift : shift;
            if (HasMarksOf(cells, first))
            {
                Fill(Segments.None);
                for (int i = 0; i < cells.Length; i++)
                {
                    this[first + i] = _fonts[first + i][cells[i].Character] | cells[i].Marks;
                }

                return true;
            }
        }

        return false;
    }

    private bool HasMarksOf(ReadOnlySpan<DigitCell> cells, int first)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            if ((cells[i].Marks & ~_wired[first + i]) != 0)
            {
                return false;
            }
        }

        return true;
    }
}
