namespace ChipSdk;

/// <summary>
/// Wires a segment LCD from its maker's table of pins and commons. The digits become a <see cref="SegmentDisplay"/>
/// property called <c>Digits</c>, and each other cell a <see cref="bool"/> property.
/// </summary>
/// <param name="table">The name of a <c>*.glass.csv</c> file in the project, with its folder if another file has that name too.</param>
public sealed class GlassAttribute(string table) : WiringAttribute
{
    /// <summary>The name of the table's file.</summary>
    public string Table { get; } = table;

    /// <summary>
    /// Named rows, each with the table's numbers for its digits from the left:
    /// <c>"Volts=1-4, Amps=7-5"</c>. Other digits stay in <c>Digits</c>.
    /// </summary>
    public string? Digits { get; set; }

    /// <summary>Bar graphs, each with its cells from the low end: <c>"Level=B1-B10, Battery=T3 T2 T1"</c>.</summary>
    public string? Bars { get; set; }

    /// <summary>Cells with another name, or, if it starts with a digit's number, another meaning: <c>"T1=Bell, S4=2COL"</c>.</summary>
    public string? Rename { get; set; }

    /// <summary>
    /// The maker's letters that differ from ours, each with the segment that it means in every digit: <c>"G=g1, H=g2, I=h"</c>.
    /// </summary>
    public string? Letters { get; set; }

    /// <summary>
    /// The chip's SEG for each pin that is not a common, from the lowest pin number on, such as
    /// <c>"31-16"</c>. The default counts up from the chip's first.
    /// </summary>
    public string? Segs { get; set; }

    /// <summary>The chip's COM for each common, from the lowest on, such as <c>"3-0"</c>. The default counts up from 0.</summary>
    public string? Coms { get; set; }
}
