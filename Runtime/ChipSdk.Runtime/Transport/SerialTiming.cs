using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A chip's limits on the edges of the serial bus. Times are in nanoseconds.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SerialTiming
{
    /// <summary>The least time that WR stays low, and stays high.</summary>
    public required int WritePulse { get; init; }

    /// <summary>The most time that WR may stay low, or high, inside a frame; 0 if there is no limit.</summary>
    public int MaxWritePulse { get; init; }

    /// <summary>For a chip that may have such a limit: a frame in which WR rests for longer is sent once more. 0 for never.</summary>
    public int ResendAfter { get; init; }

    /// <summary>The least time that the clock of a read stays low, and stays high. That clock is RD, or WR on a chip that has no RD.</summary>
    public int ReadPulse { get; init; }

    /// <summary>The least time that DATA is steady before WR rises.</summary>
    public int DataSetup { get; init; }

    /// <summary>The least time that DATA is steady after WR rises.</summary>
    public int DataHold { get; init; }

    /// <summary>The least time from CS falling to the first clock edge.</summary>
    public int SelectSetup { get; init; }

    /// <summary>The least time from the last clock edge to CS rising.</summary>
    public int SelectHold { get; init; }

    /// <summary>The least time that CS stays high between frames.</summary>
    public int SelectHigh { get; init; }

    /// <summary>The least time from the last rising edge of one byte to the first rising edge of the next.</summary>
    public int ByteGap { get; init; }

    /// <summary>The least time from the last rising edge of a request to the first falling edge of the chip's answer.</summary>
    public int ReadPause { get; init; }

    /// <summary>
    /// The fastest clock of an SPI port, in hertz. It changes DATA on one edge and the chip takes it on the other,
    /// so half a period is the setup and the hold time too.
    /// </summary>
    public int MaxSpiClock
    {
        get
        {
            int halfPeriod = Math.Max(WritePulse, Math.Max(DataSetup, DataHold));
            return Math.Max(1, 500_000_000 / Math.Max(halfPeriod, 1));
        }
    }
}
