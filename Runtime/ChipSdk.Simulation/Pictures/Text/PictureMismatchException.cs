namespace ChipSdk.Simulation;

/// <summary>A picture is not the one that a test expected. Every test framework reports it as a failure.</summary>
public sealed class PictureMismatchException : Exception
{
    internal PictureMismatchException(string message)
        : base(message)
    {
    }
}
