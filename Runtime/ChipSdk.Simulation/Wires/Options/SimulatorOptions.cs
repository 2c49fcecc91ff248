using System.Device.Spi;

namespace ChipSdk.Simulation;

/// <summary>How virtual hardware is wired and what it records. An option for another kind of bus has no effect.</summary>
public sealed record SimulatorOptions
{
    /// <summary>How serial chips are wired. The default is GPIO pins.</summary>
    public Wiring Wiring { get; init; }

    /// <summary>The GPIO numbers of the lines. The default is those in <see cref="VirtualPins"/>.</summary>
    public SimulatorPins? Pins { get; init; }

    /// <summary>
    /// Whether the line that reading needs is wired: RD beside GPIO pins, or an SPI port's MISO for chips that have no RD. It is by
    /// default.
    /// </summary>
    public bool WireRd { get; init; } = true;

    /// <summary>The SPI port's mode. The default is mode 0.</summary>
    public SpiMode SpiMode { get; init; }

    /// <summary>The SPI port's clock in hertz. The default is the fastest at which every chip can be written and read.</summary>
    public int? SpiClock { get; init; }

    /// <summary>The I2C clock in hertz. The default is 100 kHz, or less if a chip needs it.</summary>
    public int? I2cClock { get; init; }

    /// <summary>The I2C address of each chip. By default each has the lowest that is free.</summary>
    public IReadOnlyList<int>? I2cAddresses { get; init; }

    /// <summary>
    /// The number of each chip's I2C bus. Linux makes a bus of each channel of a multiplexer, and chips on different ones may have the same address.
    /// By default all are on bus 1, unless a panel has more chips than addresses: then each has a bus of its own.
    /// </summary>
    public IReadOnlyList<int>? I2cBuses { get; init; }

    /// <summary>Whether the bits of a word that is cut short change RAM. Sources disagree; by default they are dropped.</summary>
    public bool KeepCutShortWords { get; init; }

    /// <summary>The seed of the junk in RAM and in the shift register at power-on.</summary>
    public int JunkSeed { get; init; }

    /// <summary>The clock that times each pin write, and the panel's refreshes. It may stand still. The default is the real one.</summary>
    public TimeProvider TimeProvider { get; init; } = TimeProvider.System;

    /// <summary>How many of the newest log entries are kept. The default is 10,000; with 0 correct traffic allocates nothing.</summary>
    public int LogCapacity { get; init; } = 10_000;

    /// <summary>Whether the edges are kept for <see cref="VirtualHardware.WriteVcd"/>, up to the first 4,000,000.</summary>
    public bool RecordWire { get; init; }

    /// <summary>A wiring that is planned already. It takes the place of all that these options say of pins and ports.</summary>
    internal PanelWiring? Plan { get; init; }

    internal bool UsesSpi => Wiring is Wiring.Spi or Wiring.SpiWithGpioSelects or Wiring.SpiWithShiftRegister;

    internal bool UsesShiftRegister => Wiring is Wiring.ShiftRegister or Wiring.SpiWithShiftRegister;

    internal int? InterruptPin => Pins is null && Plan is null ? VirtualPins.Interrupt : Pins?.Interrupt;

    internal void Validate()
    {
        Check.Defined(Wiring);
        Check.Defined(SpiMode);
        Argument.CheckRange(I2cClock ?? 1, 1, int.MaxValue, nameof(I2cClock));
        Argument.CheckRange(LogCapacity, 0, int.MaxValue);
        ArgumentNullException.ThrowIfNull(TimeProvider);
    }
}
