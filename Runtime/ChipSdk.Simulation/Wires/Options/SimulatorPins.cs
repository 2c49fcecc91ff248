namespace ChipSdk.Simulation;

/// <summary>
/// The GPIO numbers of a real board, for virtual hardware to use in place of <see cref="VirtualPins"/>.
/// A number for a line that the <see cref="Wiring"/> lacks has no effect.
/// </summary>
public sealed record SimulatorPins
{
    /// <summary>The pin of WR, the clock.</summary>
    public int? Wr { get; init; }

    /// <summary>The pin of DATA.</summary>
    public int? Data { get; init; }

    /// <summary>The pin of RD; null if it is not wired.</summary>
    public int? Rd { get; init; }

    /// <summary>The pin of DO, for chips that have one; null if DO is joined to DATA.</summary>
    public int? DataOut { get; init; }

    /// <summary>The pin of the key interrupt, which all chips that have one share; null if it is not wired.</summary>
    public int? Interrupt { get; init; }

    /// <summary>The pin of each chip's CS, in bus order.</summary>
    public IReadOnlyList<int> Selects { get; init; } = [];

    /// <summary>The pin of the shift register's input.</summary>
    public int? ShiftInput { get; init; }

    /// <summary>The pin of the shift register's clock.</summary>
    public int? ShiftClock { get; init; }
}
