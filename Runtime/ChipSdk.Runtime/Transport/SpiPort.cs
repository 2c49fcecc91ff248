using System.Collections.Concurrent;
using System.Device.Gpio;
using System.Device.Spi;

namespace ChipSdk;

/// <summary>One SPI device, whose settings have been checked.</summary>
internal sealed class SpiPort
{
    /// <summary>What MOSI sends when it has nothing to say. Through a resistor, it is a pull-up for the chip's answer.</summary>
    public const byte Idle = 0xFF;

    private static readonly ConcurrentDictionary<int, object> s_kernelGates = [];

    private readonly SpiDevice _spi;
    private IOException? _refusedMode;

    public SpiPort(SpiDevice spi, bool usesOwnSelect, string parameter)
    {
        ArgumentNullException.ThrowIfNull(spi, parameter);
        _spi = spi;
        SpiConnectionSettings settings = spi.ConnectionSettings;
        if ((FlawOf(settings) ?? (usesOwnSelect ? FlawOfSelect(settings) : null)) is string flaw)
        {
            throw new ArgumentException(flaw, parameter);
        }

        Place = (settings.BusId, settings.ChipSelectLine);
        ClockFrequency = settings.ClockFrequency;
        ClockIdlesHigh = settings.Mode == SpiMode.Mode3;
        MustRaiseClock = ClockIdlesHigh;
    }

    public (int Bus, int Select) Place { get; }

    public int ClockFrequency { get; }

    public bool ClockIdlesHigh { get; }

    /// <summary>A port's clock stays low until its first transfer, and a selected chip would take that rise for a bit.</summary>
    public bool MustRaiseClock { get; private set; }

    /// <summary>One lock for all the devices of a port, since a chip that a GPIO pin selects would take their bytes too.</summary>
    public object Gate => IsKernelDevice ? s_kernelGates.GetOrAdd(Place.Bus, new object()) : Bindings.GateOf(_spi);

    private bool IsKernelDevice => _spi.GetType().Assembly == typeof(SpiDevice).Assembly;

    /// <summary>Only the kernel's devices are compared by their settings, since a wrapper may select its chip in a way of its own.</summary>
    public bool HasSelectOf(SpiPort other) => _spi == other._spi || (Place == other.Place && IsKernelDevice && other.IsKernelDevice);

    /// <summary>
    /// Makes that first transfer. On its own select a Raspberry Pi 5 raises the clock inside the frame,
    /// so the byte is one that the chips ignore, with or without one more bit before it.
    /// </summary>
    public void RaiseClock()
    {
        Transfer([Idle], []);
        MustRaiseClock = false;
    }

    /// <summary>Sends bytes, and takes as many in unless <paramref name="received"/> is empty.</summary>
    public void Transfer(ReadOnlySpan<byte> sent, Span<byte> received)
    {
        // A device that failed to set its mode does not try again, and would go on in whatever mode the port is in.
        if (_refusedMode is not null)
        {
            throw CannotDoWithoutSelect(_refusedMode);
        }

        try
        {
            if (received.IsEmpty)
            {
                _spi.Write(sent);
            }
            else
            {
                _spi.TransferFullDuplex(sent, received);
            }
        }
        catch (IOException cause) when (Place.Select < 0 && cause.Message.Contains("Can not set SPI mode", StringComparison.Ordinal))
        {
            _refusedMode = cause;
            throw CannotDoWithoutSelect(cause);
        }
    }

    private static IOException CannotDoWithoutSelect(IOException cause) => new(
        $"{cause.Message} This port, like a Raspberry Pi 5's, cannot run with no select of its own (ChipSelectLine is -1). "
        + "Use new SpiConnectionSettings(busId, chipSelectLine: 0), and leave CE0 unwired.",
        cause);

    private static string? FlawOf(SpiConnectionSettings settings) => settings switch
    {
        { Mode: not (SpiMode.Mode0 or SpiMode.Mode3) } =>
            $"The SPI port is in {settings.Mode}, but the chips take DATA on the rising edge. Set Mode to SpiMode.Mode0 or SpiMode.Mode3.",
        { DataFlow: not DataFlow.MsbFirst } =>
            $"The SPI port sends {settings.DataFlow}. Set DataFlow to DataFlow.MsbFirst. The bus turns the bits round for a chip that needs it.",
        { DataBitLength: not 8 } => $"The SPI port sends words of {settings.DataBitLength} bits. Set DataBitLength to 8.",
        _ => null,
    };

    private static string? FlawOfSelect(SpiConnectionSettings settings)
    {
        if (settings.ChipSelectLine < 0)
        {
            return "The port has no select of its own (ChipSelectLine is -1). Give it one, or use new SpiBus(spi, gpio, select).";
        }

        return settings.ChipSelectLineActiveState == PinValue.Low ? null : "The port's select is active high. Set ChipSelectLineActiveState to PinValue.Low.";
    }
}
