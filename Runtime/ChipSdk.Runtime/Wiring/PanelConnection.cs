using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace ChipSdk;

/// <summary>The open pins and ports of a <see cref="PanelWiring"/>. Dispose the panel first, and then this.</summary>
internal sealed class PanelConnection : IDisposable
{
    private readonly Stack<IDisposable> _opened = new();
    private readonly PanelWiring _plan;

    public PanelConnection(PanelWiring plan, Ports ports)
    {
        _plan = plan;
        if (plan.Bus == BusKind.I2c)
        {
            I2cDevices =
                [.. plan.I2cBus!.Select((bus, chip) => Open(() => ports.OpenI2c(new(bus, plan.I2cAddresses![chip]), chip), "I2cBus"))];
        }
        else
        {
            Bus = OpenBus(ports);
        }
    }

    /// <summary>The bus of serial chips; null on I2C.</summary>
    public SerialBus? Bus { get; }

    /// <summary>A device for each I2C chip; empty for serial chips.</summary>
    public IReadOnlyList<I2cDevice> I2cDevices { get; } = [];

    public void Dispose()
    {
        while (_opened.TryPop(out IDisposable? opened))
        {
            opened.Dispose();
        }
    }

    public IPanel Start(PanelDescription panel)
    {
        var factory = (PanelFactory)panel;
        return Bus is null ? factory.CreateOnI2c!([.. I2cDevices]) : factory.CreateOnSerialBus!(Bus, 0);
    }

    private SerialBus OpenBus(Ports ports)
    {
        SpiDevice[] devices = [.. (_plan.SpiSelects ?? []).Select(OpenSpi)];
        if (!_plan.HasGpioSelects)
        {
            return Open(() => new SpiBus(devices) { Clock = ports.Clock }, "SpiSelects");
        }

        GpioController gpio = Open(() => ports.OpenGpio(_plan.GpioChip), "GpioChip");
        ChipSelect select = _plan is { ShiftInput: int input, ShiftClock: int clock, ShiftOutputs: int outputs }
            ? ChipSelect.ShiftRegister(input, clock, outputs)
            : ChipSelect.Pins([.. _plan.Selects!]);
        string[] selectPins = _plan.HasShiftRegister ? ["ShiftInput", "ShiftClock"] : ["Selects"];
        if (_plan is not { Wr: int wr, Data: int data })
        {
            return Open(() => new SpiBus(devices[0], gpio, select) { Clock = ports.Clock, ReadsBack = ports.ReadsBack }, selectPins);
        }

        return Open(
            () => new GpioBus(gpio, wr, data, select, _plan.Rd)
            {
                DataOut = _plan.DataOut,
                Clock = ports.Clock,
                ReadsBack = ports.ReadsBack,
            },
            ["Wr", "Data", .. selectPins]);

        SpiDevice OpenSpi(int line, int index)
        {
            var settings = new SpiConnectionSettings(_plan.SpiBus!.Value, line)
            {
                ClockFrequency = _plan.SpiClock!.Value,
                Mode = _plan.SpiMode!.Value,
            };
            return Open(() => ports.OpenSpi(settings, index), "SpiBus", "SpiSelects");
        }
    }

    /// <summary>Keeps what is opened. A failure closes everything, and names the properties that said what to open.</summary>
    private T Open<T>(Func<T> open, params string[] properties)
        where T : IDisposable
    {
        try
        {
            T opened = open();
            _opened.Push(opened);
            return opened;
        }
        catch (Exception error)
        {
            // Each platform's driver has its own kind of exception for a port that is not there.
            Dispose();
            string reason = (error is TypeInitializationException ? error.GetBaseException() : error).Message;
            throw new IOException($"{reason} Check {string.Join(", ", properties.Select(_plan.NameOf))}.", error);
        }
    }
}
