namespace ChipSdk.Simulation;

/// <summary>
/// Guesses where the symbols of an LCD or VFD are, since a panel does not say. On most meters the short ones are units,
/// to the right of the digits, and the longer ones are words above them.
/// </summary>
internal static class Annunciators
{
    private const int MaxUnitLength = 3;
    private const int UnitsInAColumn = 3;

    public static IEnumerable<LedDescription> Words(PanelDescription panel) => InOrder(panel.Leds.Where(led => !IsUnit(panel, led)));

    public static IEnumerable<LedDescription[]> UnitColumns(PanelDescription panel) =>
        InOrder(panel.Leds.Where(led => IsUnit(panel, led))).Chunk(UnitsInAColumn);

    /// <summary>Keeps the declared order, but puts numbered symbols such as B1 to B10 last, by number: a pin table scatters them.</summary>
    private static IEnumerable<LedDescription> InOrder(IEnumerable<LedDescription> symbols)
    {
        static bool IsNumbered(LedDescription symbol) => char.IsAsciiDigit(symbol.Text.LastOrDefault());

        IEnumerable<LedDescription> numbered = symbols.Where(IsNumbered)
            .OrderBy(symbol => symbol.Text.TrimEnd([.. "0123456789"]), StringComparer.Ordinal)
            .ThenBy(symbol => symbol.Text.Length)
            .ThenBy(symbol => symbol.Text, StringComparer.Ordinal);
        return symbols.Where(symbol => !IsNumbered(symbol)).Concat(numbered);
    }

    private static bool IsUnit(PanelDescription panel, LedDescription led) => !panel.Digits.IsEmpty && led.Text.Length <= MaxUnitLength;
}
