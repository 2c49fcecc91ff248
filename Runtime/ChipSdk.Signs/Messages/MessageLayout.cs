namespace ChipSdk.Signs;

/// <summary>How a <see cref="Message"/> sets its text. Rows that the zone has no room for go on further pages.</summary>
public enum MessageLayout
{
    /// <summary>One line, in which a line break shows as a space.</summary>
    Line,

    /// <summary>A row for each line of the text. A row that is too wide scrolls.</summary>
    Rows,

    /// <summary>As <see cref="Rows"/>, but a line that is too wide goes on in the next row, between two words.</summary>
    Wrap,
}
