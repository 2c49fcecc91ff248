namespace ChipSdk.Tests.Simulation.Captures;

/// <summary>The levels of a serial bus, sample by sample.</summary>
internal static class Waveform
{
    /// <summary>The HT1632C's command LED On, from its datasheet, with four samples for each half of a clock.</summary>
    public static (bool Wr, bool Data, bool Cs)[] LedOn { get; } =
    [
        .. Hold(true, true, true),
        .. Hold(true, true, false),
        .. "100000000110".SelectMany(bit => Hold(false, bit == '1', false).Concat(Hold(true, bit == '1', false))),
        .. Hold(true, true, true),
    ];

    private static IEnumerable<(bool Wr, bool Data, bool Cs)> Hold(bool wr, bool data, bool cs) => Enumerable.Repeat((wr, data, cs), 4);
}
