namespace ChipSdk.Simulation;

/// <summary>What one virtual chip's pins show at a moment.</summary>
/// <param name="LitBits">Its RAM, with bit <i>n</i> in bit <i>n</i> % 8 of byte <i>n</i> / 8; all zero while the chip is dark.</param>
/// <param name="Brightness">The duty cycle, above 0 and up to 1.</param>
/// <param name="BlinkPeriod">The time of one blink, lit for the first half; zero for a steady display.</param>
internal sealed record ChipOutput(byte[] LitBits, double Brightness, TimeSpan BlinkPeriod)
{
    /// <summary>Rounds up, so that the dimmest step of a finer chip still counts as lit.</summary>
    public static int InSixteenths(double share) => (int)Math.Ceiling(16 * share);

    public ChipOutput Darkened() => this with { LitBits = new byte[LitBits.Length] };
}
