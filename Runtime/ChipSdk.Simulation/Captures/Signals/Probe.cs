namespace ChipSdk.Simulation.Captures;

/// <summary>One of a capture's signals, and the line of the bus that it shows. <paramref name="Chip"/> goes with a select.</summary>
internal sealed record Probe(int Signal, BusLine Line, int Chip = 0)
{
    public Level Level { get; set; }

    /// <summary>Whether the level has changed since the first moment.</summary>
    public bool HasMoved { get; set; }

    public Slicer? Slicer { get; set; }
}
