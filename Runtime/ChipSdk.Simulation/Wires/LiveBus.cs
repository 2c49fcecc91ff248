using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace ChipSdk.Simulation;

/// <summary>
/// What live serial and I2C buses share: lines with levels, a clock, a recording and faults. A line's number is its
/// <see cref="BusLine"/>, plus the chip's number for a select; DO follows the selects. Callers hold the circuit's gate.
/// </summary>
internal abstract class LiveBus : IDisposable
{
    // A line that is not wired has no name.
    private readonly string?[] _names;
    private readonly bool[] _levels;
    private readonly bool?[] _stuck;

    // What the host, or for a select the shift register, drives on each line; null if nothing.
    private readonly bool?[] _driven;

    // Opened only when asked for, so that another library's driver can have the pins.
    private readonly Lazy<PanelConnection> _connection;

    protected LiveBus(Circuit circuit, SimulatorOptions options, PanelWiring plan, string?[] names)
    {
        Circuit = circuit;
        Plan = plan;
        Clock = new WireClock(circuit, options.TimeProvider);
        HostClock = new BusClock(Clock, Clock.SkipTo) { SimulatesInRealTime = Clock.IsReal };
        _names = names;
        _levels = new bool[names.Length];
        _stuck = new bool?[names.Length];
        _driven = new bool?[names.Length];
        Posted = new PostedWrites(this);
        Array.Fill(_levels, true);
        Recording = options.RecordWire ? new WireRecording(circuit.Journal, names, _levels) : null;
        Gpio = new GpioController(new VirtualGpioDriver(this, options.InterruptPin));
        _connection = new Lazy<PanelConnection>(() => new PanelConnection(plan, new Ports
        {
            OpenGpio = _ => Gpio,
            OpenSpi = (_, index) => SpiDevices[index],
            OpenI2c = (_, index) => I2cDevices[index],
            Clock = HostClock,
            ReadsBack = true,
        }));
    }

    public Circuit Circuit { get; }

    public PanelWiring Plan { get; }

    public WireClock Clock { get; }

    /// <summary>What a driver on these wires waits by.</summary>
    public BusClock HostClock { get; }

    public WireRecording? Recording { get; }

    public Tripwire PinWrites { get; } = new("pin write");

    public Tripwire Transfers { get; } = new("transfer");

    public PostedWrites Posted { get; }

    public int LineCount => _names.Length;

    public PinMap Pins { get; } = new();

    public GpioController Gpio { get; }

    public virtual long WrClocks => 0;

    public IReadOnlyList<SpiDevice> SpiDevices { get; protected init; } = [];

    public IReadOnlyList<I2cDevice> I2cDevices { get; protected init; } = [];

    /// <summary>The real bus classes on the virtual ports.</summary>
    public PanelConnection Connection => _connection.Value;

    // Behind a shift register a select is no wire of the host's, but it can still stick.
    public bool Has(BusLine line) => line == BusLine.Select ? LineCount > (int)line : Enum.IsDefined(line) && IsWired(LineOf(line));

    public int LineOf(BusLine line, int chip = 0) => line == BusLine.DataOut ? (int)BusLine.Select + Circuit.Chips.Length : (int)line + chip;

    public bool IsWired(int line) => line >= 0 && line < _names.Length && _names[line] is not null;

    public bool LevelOf(int line) => _levels[line];

    /// <summary>Drives a line at the journal's time, or with null lets it go.</summary>
    public void Drive(int line, bool? level)
    {
        _driven[line] = level;
        Settle(line);
    }

    /// <summary>Holds a line at a level whoever drives it, or with null lets it go.</summary>
    public void Stick(int line, bool? level)
    {
        if (_stuck[line] != level)
        {
            _stuck[line] = level;
            Clock.Read();
            Settle(line);
        }
    }

    public virtual void ClearFaults()
    {
        PinWrites.Disarm();
        Transfers.Disarm();
        Posted.Land();
        Posted.Depth = 1;
        foreach (ChipState chip in Circuit.Chips)
        {
            chip.SetPower(true);
        }

        // Selects have the highest numbers and go first, so that a clock that springs back is no bit of a frame.
        for (int line = LineCount - 1; line >= 0; line--)
        {
            Stick(line, null);
        }
    }

    public virtual void ClearHistory()
    {
        Circuit.Journal.Clear();
        Recording?.Restart();
        PinWrites.Count = 0;
        Transfers.Count = 0;
    }

    public void Dispose()
    {
        if (_connection.IsValueCreated)
        {
            Connection.Dispose();
        }

        foreach (IDisposable port in (IDisposable[])[.. SpiDevices, .. I2cDevices, Gpio])
        {
            port.Dispose();
        }
    }

    /// <summary>Brings a line to the level that its drivers give it.</summary>
    protected abstract void Settle(int line);

    protected bool? DrivenLevelOf(int line) => _driven[line];

    protected bool? StuckLevelOf(int line) => _stuck[line];

    /// <summary>Sets a line's level unless it is stuck, and returns whether that was an edge.</summary>
    protected bool Move(int line, bool level)
    {
        level = _stuck[line] ?? level;
        if (_levels[line] == level)
        {
            return false;
        }

        _levels[line] = level;
        Recording?.Add(line, level);
        return true;
    }
}
