using System.Device.Gpio;
using System.Device.Spi;

namespace ChipSdk;

/// <summary>A serial bus on an SPI port, with SCLK on WR and MOSI on DATA. With MISO wired, it can read a chip that has no RD pin.</summary>
public sealed class SpiBus : SerialBus
{
    /// <summary>The system call of a transfer alone keeps a port's own select high for longer than this, in nanoseconds.</summary>
    private const int GapBetweenTransfers = 200;

    private readonly SpiPort[] _ports;
    private readonly bool _hasGpioSelects;

    /// <summary>Reaches one chip, on the port's own select.</summary>
    /// <param name="spi">The port, in mode 0 or 3 and MSB first. It stays yours to dispose.</param>
    /// <exception cref="ArgumentException">The port is set up in a way that these chips cannot take.</exception>
    public SpiBus(SpiDevice spi)
        : base(selectCount: 1)
    {
        _ports = [new SpiPort(spi, usesOwnSelect: true, nameof(spi))];
        Gate = _ports[0].Gate;
    }

    /// <summary>Reaches several chips, each on one of a port's own selects. Chip <i>n</i> is the <i>n</i>th device.</summary>
    /// <param name="devices">A device for each chip, in mode 0 or 3 and MSB first. They stay yours to dispose.</param>
    /// <exception cref="ArgumentException">A device is set up in a way that these chips cannot take, or two have the same select.</exception>
    public SpiBus(IReadOnlyList<SpiDevice> devices)
        : base(devices?.Count ?? throw new ArgumentNullException(nameof(devices)))
    {
        if (devices.Count == 0)
        {
            throw new ArgumentException("No device is given. Give one SPI device for each chip.", nameof(devices));
        }

        _ports = [.. devices.Select(device => new SpiPort(device, usesOwnSelect: true, nameof(devices)))];
        Gate = _ports[0].Gate;
        for (int chip = 0; chip < _ports.Length; chip++)
        {
            (int Bus, int Select) place = _ports[chip].Place;
            int twin = Array.FindIndex(_ports, _ports[chip].HasSelectOf);
            if (twin < chip)
            {
                throw new ArgumentException(
                    $"Chips {twin} and {chip} are both given select {place.Select} of SPI bus {place.Bus}. Each chip needs a ChipSelectLine of its own.",
                    nameof(devices));
            }
        }
    }

    /// <summary>Reaches several chips, selected through GPIO pins.</summary>
    /// <param name="spi">The port, in mode 0 or 3 and MSB first. It stays yours to dispose.</param>
    /// <param name="gpio">The controller of the select pins. It stays yours to dispose.</param>
    /// <param name="select">How CS is wired.</param>
    /// <exception cref="ArgumentException">The port is set up in a way that these chips cannot take, or a pin is given twice.</exception>
    public SpiBus(SpiDevice spi, GpioController gpio, ChipSelect select)
        : this(new SpiPort(spi, usesOwnSelect: false, nameof(spi)), new GpioPins(gpio, Check.NotNull(select).PinUses), select)
    {
    }

    private SpiBus(SpiPort port, GpioPins pins, ChipSelect select)
        : base(pins, select)
    {
        _ports = [port];
        _hasGpioSelects = true;
        Gate = pins.IsOnBinding ? Bindings.Gate : port.Gate;
    }

    internal override bool SendsWholeBytes => true;

    internal override bool CanBroadcast => _hasGpioSelects;

    internal override bool IsOpenToOthers => _hasGpioSelects || base.IsOpenToOthers;

    internal override void CheckSpeed(int select, SerialTiming timing, string chipName)
    {
        int clock = PortOf(select).ClockFrequency;
        int fastest = timing.MaxSpiClock;
        int slowest = timing.MaxWritePulse == 0 ? 1 : (int)Math.Ceiling(500_000_000.0 / timing.MaxWritePulse);
        if (clock < slowest || clock > fastest)
        {
            string allowed = slowest == 1 ? $"{fastest} or less" : $"between {slowest} and {fastest}";
            throw new ArgumentException($"The SPI port runs at {clock} Hz, which {chipName} cannot take. Set ClockFrequency to {allowed}.");
        }
    }

    internal override void CheckCanRead(int select, Pace pace, string chipName)
    {
        base.CheckCanRead(select, pace, chipName);

        // The pause ends when the clock falls. A port cannot stop inside its own select, and in mode 0 it stops only after that fall.
        bool canPause = _hasGpioSelects && PortOf(select).ClockIdlesHigh;
        int halfPeriod = Math.Max(pace.Timing.ReadPulse, canPause ? 0 : pace.Timing.ReadPause);
        int fastest = 500_000_000 / Math.Max(halfPeriod, 1);
        int clock = PortOf(select).ClockFrequency;
        if (clock > fastest)
        {
            throw new InvalidOperationException($"The SPI port runs at {clock} Hz, too fast to read {chipName}. Set ClockFrequency to {fastest} or less.");
        }
    }

    private protected override void Transmit(ReadOnlySpan<int> chips, Pace pace, in SerialFrame frame)
    {
        SpiPort port = PortOf(chips[0]);
        if (port.MustRaiseClock)
        {
            ResetLines(pace);
            port.RaiseClock();
            NoteRelease();
        }

        if (_hasGpioSelects)
        {
            TransmitInsideGpioSelect(chips, pace, frame);
        }
        else if (pace.Timing.SelectHigh > GapBetweenTransfers)
        {
            Select(chips, pace);
            TransmitAtOnce(port, frame);
            EndFrame(chips, pace);
        }
        else
        {
            TransmitAtOnce(port, frame);
        }
    }

    private static void TransmitAtOnce(SpiPort port, in SerialFrame frame)
    {
        if (frame.Received.IsEmpty)
        {
            port.Transfer(frame.Bytes, []);
        }
        else
        {
            AskAtOnce(port, frame);
        }
    }

    private static void AskAtOnce(SpiPort port, in SerialFrame frame)
    {
        Span<byte> sent = stackalloc byte[frame.Bytes.Length + frame.Received.Length];
        Span<byte> received = stackalloc byte[sent.Length];
        sent.Fill(SpiPort.Idle);
        frame.Bytes.CopyTo(sent);
        port.Transfer(sent, received);
        received[frame.Bytes.Length..].CopyTo(frame.Received);
    }

    private SpiPort PortOf(int select) => _ports[_hasGpioSelects ? 0 : select];

    private void TransmitInsideGpioSelect(ReadOnlySpan<int> chips, Pace pace, in SerialFrame frame)
    {
        Select(chips, pace);
        Clock.Wait(pace.SelectSetup);
        TransferWithGaps(frame.Bytes, [], pace);
        if (!frame.Received.IsEmpty)
        {
            Span<byte> idle = stackalloc byte[frame.Received.Length];
            idle.Fill(SpiPort.Idle);
            Clock.Wait(Math.Max(pace.ReadPause, pace.ByteGap));
            TransferWithGaps(idle, frame.Received, pace);
        }

        Clock.Wait(pace.SelectHold);
        EndFrame(chips, pace);
    }

    private void TransferWithGaps(ReadOnlySpan<byte> sent, Span<byte> received, Pace pace)
    {
        bool periodIsGapEnough = (long)pace.Timing.ByteGap * _ports[0].ClockFrequency <= 1_000_000_000;
        if (periodIsGapEnough)
        {
            _ports[0].Transfer(sent, received);
            return;
        }

        for (int index = 0; index < sent.Length; index++)
        {
            Clock.Wait(index == 0 ? 0 : pace.ByteGap);
            _ports[0].Transfer(sent.Slice(index, 1), received.IsEmpty ? [] : received.Slice(index, 1));
        }
    }
}
