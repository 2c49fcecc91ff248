using System.Collections.Immutable;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace ChipSdk.Simulation;

/// <summary>
/// Virtual chips behind virtual ports, just powered on, with no driver started. Any driver that takes
/// System.Device.Gpio's types can run on it. One thread may look while another drives the bus.
/// </summary>
public class VirtualHardware : IDisposable
{
    /// <summary>Builds the chips of a panel, wired to its LEDs.</summary>
    public VirtualHardware(PanelDescription panel, SimulatorOptions? options = null)
        : this(Circuit.ChipsOf(panel), panel, options ?? new SimulatorOptions())
    {
    }

    /// <summary>Builds bare chips on one bus. Their picture shows them from left to right, each upright in the mode that it is in.</summary>
    /// <param name="chips">The chips in bus order. They may be of different kinds, but all serial or all I2C.</param>
    /// <param name="options">The wiring, and what to record.</param>
    public VirtualHardware(IReadOnlyList<ChipDescription> chips, SimulatorOptions? options = null)
        : this(chips, null, options ?? new SimulatorOptions())
    {
    }

    private VirtualHardware(IReadOnlyList<ChipDescription> chips, PanelDescription? panel, SimulatorOptions options)
    {
        options.Validate();
        var junk = new Random(options.JunkSeed);
        var journal = new Journal(options.LogCapacity) { Tolerance = new TimingTolerance(Nanoseconds.PerSecond / options.TimeProvider.TimestampFrequency) };
        Circuit = new Circuit(chips, panel, journal, junk);
        Wires = WireKinds.Connect(Circuit, options, junk);
        Chips = [.. Circuit.Chips.Select(chip => new VirtualChip(chip, Circuit))];
        Faults = new FaultInjector(Wires);
    }

    /// <summary>The chips, in bus order.</summary>
    public IReadOnlyList<VirtualChip> Chips { get; }

    /// <summary>Breaks the hardware on purpose.</summary>
    public FaultInjector Faults { get; }

    /// <summary>The GPIO pins of serial chips, and the key interrupt of any. <see cref="VirtualPins"/> has their numbers.</summary>
    /// <exception cref="InvalidOperationException">The chips are on I2C, and have no interrupt pin.</exception>
    public GpioController Gpio => I2cDevices.Count > 0 && Circuit.Interrupt is null ? throw NoSerialPorts() : Wires.Gpio;

    /// <summary>The SPI port of serial chips; the first of <see cref="SpiDevices"/>.</summary>
    /// <exception cref="InvalidOperationException">The wiring has none.</exception>
    public SpiDevice Spi => SpiDevices.Count > 0
        ? SpiDevices[0]
        : throw new InvalidOperationException("This wiring has no SPI port. For serial chips, SimulatorOptions.Wiring chooses one that has.");

    /// <summary>With <see cref="Wiring.Spi"/>, a device for each chip. With other SPI wirings there is one, and otherwise none.</summary>
    public IReadOnlyList<SpiDevice> SpiDevices => Wires.SpiDevices;

    /// <summary>A real bus on the virtual ports. It opens its pins when it is first asked for.</summary>
    /// <exception cref="InvalidOperationException">The chips are on I2C.</exception>
    public SerialBus Bus => Connection.Bus ?? throw NoSerialPorts();

    /// <summary>A device for each I2C chip; empty for serial chips.</summary>
    public IReadOnlyList<I2cDevice> I2cDevices => Wires.I2cDevices;

    /// <summary>What the LEDs show now.</summary>
    public Picture Picture => Circuit.Read(Circuit.TakePicture);

    /// <summary>What the chips were told so far, oldest first, up to <see cref="SimulatorOptions.LogCapacity"/> of the newest entries.</summary>
    public IReadOnlyList<LogEntry> Log => Circuit.Read(Circuit.Journal.Entries.ToArray);

    /// <summary>The mistakes in the traffic so far, and what is wrong with the chips as they stand, oldest first.</summary>
    public IReadOnlyList<Finding> Findings => Circuit.Read(Circuit.TakeFindings);

    /// <summary>The number of writes to GPIO pins, whether or not they changed a level.</summary>
    public long PinWrites => Circuit.Read(() => Wires.PinWrites.Count);

    /// <summary>The number of rising edges of WR, from GPIO or SPI.</summary>
    public long WrClocks => Circuit.Read(() => Wires.WrClocks);

    /// <summary>The number of SPI or I2C transfers.</summary>
    public long Transfers => Circuit.Read(() => Wires.Transfers.Count);

    internal Circuit Circuit { get; }

    internal virtual IPanel? RunningPanel => null;

    internal PanelConnection Connection => Wires.Connection;

    private LiveBus Wires { get; }

    /// <summary>Taps one of the panel's keys between two reads, which only a chip that keeps presses until they are read will show.</summary>
    /// <exception cref="ArgumentException">The panel has no key of that name.</exception>
    public void PressKey(string name) => WorkKey(name, (chip, key) => chip.PressKey(key.Line, key.Key));

    /// <summary>Holds a key down until <see cref="ReleaseKey"/>.</summary>
    /// <inheritdoc cref="PressKey"/>
    public void HoldKey(string name) => WorkKey(name, (chip, key) => chip.HoldKey(key.Line, key.Key));

    /// <summary>Lets a held key go.</summary>
    /// <inheritdoc cref="PressKey"/>
    public void ReleaseKey(string name) => WorkKey(name, (chip, key) => chip.ReleaseKey(key.Line, key.Key));

    /// <summary>Forgets the log, the findings about past traffic, the recording and the three counts. The chips stay as they are.</summary>
    public void ClearHistory()
    {
        using (Circuit.Hold())
        {
            Wires.ClearHistory();
        }
    }

    /// <summary>Writes the recorded edges as a value change dump, which PulseView, sigrok and GTKWave open.</summary>
    /// <exception cref="InvalidOperationException"><see cref="SimulatorOptions.RecordWire"/> was not set.</exception>
    public void WriteVcd(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        WireRecording recording =
            Wires.Recording ?? throw new InvalidOperationException("No edges were kept. Set RecordWire in SimulatorOptions.");
        using (Circuit.Hold())
        {
            recording.WriteVcd(writer);
        }
    }

    /// <summary>Disposes a simulator's panel, and closes the ports. The picture, the log and the findings can still be read.</summary>
    public void Dispose()
    {
        RunningPanel?.Dispose();
        Wires.Dispose();
        GC.SuppressFinalize(this);
    }

    private void WorkKey(string name, Action<VirtualChip, KeyDescription> work)
    {
        ArgumentNullException.ThrowIfNull(name);
        ImmutableArray<KeyDescription> keys = Circuit.Panel?.Keys ?? [];
        foreach (KeyDescription key in keys)
        {
            if (key.Name == name)
            {
                work(Chips[key.Chip], key);
                return;
            }
        }

        string known = keys.IsEmpty ? "It has no [PanelKey]." : $"Its keys are {string.Join(", ", keys.Select(key => key.Name))}.";
        throw new ArgumentException($"The panel has no key called '{name}'. {known}", nameof(name));
    }

    private InvalidOperationException NoSerialPorts() => new($"The {Chips[0].Description.Name} is on I2C. Use I2cDevices.");
}
