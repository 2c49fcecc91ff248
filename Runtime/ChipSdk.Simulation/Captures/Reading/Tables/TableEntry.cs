namespace ChipSdk.Simulation.Captures;

/// <summary>What an analyser's table can say.</summary>
internal enum EntryKind
{
    /// <summary>A row of another protocol, or one that says nothing known.</summary>
    Other,

    /// <summary>A start, a stop, or a change of the select.</summary>
    Boundary,

    Address,
    Byte,

    /// <summary>The address or byte before was not acknowledged.</summary>
    Nak,
}

/// <summary>One thing that happened on the bus, with its numbers as the table spells them. A row gives any number of these.</summary>
/// <remarks>The text is the address, or the byte: on SPI, that on MOSI.</remarks>
internal sealed record TableEntry(EntryKind Kind, bool IsI2c, string Text = "")
{
    /// <summary>The byte on MISO; empty if the table has none.</summary>
    public string Reply { get; init; } = "";

    /// <summary>Whether an address opens a read.</summary>
    public bool IsRead { get; init; }

    /// <summary>The name of the analyser, in a table that can hold several.</summary>
    public string Analyser { get; init; } = "";

    public long Time { get; init; }

    public long Line { get; init; }
}
