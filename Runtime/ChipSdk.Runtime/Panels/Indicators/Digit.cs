namespace ChipSdk;

/// <summary>One digit's electrodes: the RAM bits that each light one or more of its segments.</summary>
internal sealed class Digit(SegmentBit[] electrodes, RamImage ram)
{
    private const Segments Separators = Segments.Point | Segments.Colon;

    private Segments _lit;
    private bool _isHidden;

    public Segments Wired { get; } = electrodes.Aggregate(Segments.None, (all, electrode) => all | electrode.Segment);

    public SegmentFont Font { get; } = SegmentFont.For(electrodes);

    /// <summary>What the digit shows while it is not hidden. Setting it lights every electrode that has one of the segments.</summary>
    public Segments Lit
    {
        get => _lit;
        set
        {
            _lit = LitBy(Font.Adopt(value));
            Write();
        }
    }

    /// <summary>Whether all but the point and the colon is dark for a blink.</summary>
    public bool IsHidden
    {
        set
        {
            _isHidden = value;
            Write();
        }
    }

    public bool Has(Segments segments) => (Wired & segments) == segments;

    /// <summary>Whether the digit can light all of a shape, and nothing else.</summary>
    public bool CanForm(Segments shape)
    {
        shape = Font.Adopt(shape);
        return LitBy(shape) == shape;
    }

    /// <summary>Replaces what the digit shows, and ends a blink.</summary>
    public void Show(Segments shape)
    {
        _isHidden = false;
        Lit = shape;
    }

    public void SetMark(Segments mark, bool lit) => Lit = lit ? Lit | mark : Lit & ~mark;

    private Segments LitBy(Segments shape)
    {
        Segments lit = Segments.None;
        foreach (SegmentBit electrode in electrodes)
        {
            lit |= (shape & electrode.Segment) != 0 ? electrode.Segment : Segments.None;
        }

        // A colon may share a dot with the point, and neither brings the other with it.
        return lit & (shape | ~Separators);
    }

    private void Write()
    {
        Segments visible = _isHidden ? _lit & Separators : _lit;
        foreach (SegmentBit electrode in electrodes)
        {
            ram[electrode.Bit] = (visible & electrode.Segment) != 0;
        }
    }
}
