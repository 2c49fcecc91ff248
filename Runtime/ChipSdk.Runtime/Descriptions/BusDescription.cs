namespace ChipSdk.Descriptions;

/// <summary>How a chip is spoken to: a <see cref="SerialBusDescription"/> or an <see cref="I2cBusDescription"/>.</summary>
public abstract class BusDescription
{
    private protected BusDescription()
    {
    }

    /// <summary>Whether the host can read the RAM back.</summary>
    public abstract bool CanRead { get; }

    /// <summary>How long the bus must stay quiet after power-on, in nanoseconds.</summary>
    public int PowerOnDelay { get; init; }
}
