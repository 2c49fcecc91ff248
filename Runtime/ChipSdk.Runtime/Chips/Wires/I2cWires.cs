using System.Device.I2c;

namespace ChipSdk;

/// <summary>An I2C device for each chip.</summary>
internal sealed class I2cWires : Wires
{
    private readonly I2cDevice[] _devices;
    private readonly (int Port, int Address)[] _places;

    public I2cWires(ChipDescription[] chips, I2cDevice[] devices, string parameter)
        : base(chips, (devices[0] as IClockedDevice)?.Clock ?? BusClock.Real)
    {
        _devices = devices;
        _places = new (int, int)[chips.Length];
        for (int chip = 0; chip < chips.Length; chip++)
        {
            I2cDevice device = devices[chip] ?? throw new ArgumentNullException(parameter, $"The device for chip {chip} is null.");
            (int port, int address) = _places[chip] = PlaceOf(device, chip);
            Gates[chip] = Bindings.GateOf(device);
            Rams[chip] = KnownRam.Of(device, select: 0, chips[chip].WordBits);
            var bus = (I2cBusDescription)chips[chip].Bus;
            if (!bus.Has(address))
            {
                string message = $"The I2C device has address 0x{address:X2}, but {chips[chip].Name} answers at {bus.RangeFor(address)}";
                throw new ArgumentOutOfRangeException(parameter, message);
            }

            int twin = Array.IndexOf(_places, _places[chip]);
            if (twin < chip)
            {
                throw new ArgumentException(
                    $"Chips {twin} and {chip} are both given address 0x{address:X2} on I2C bus {port}. Each chip needs an address of its own.", parameter);
            }
        }
    }

    public override bool CanBroadcast => false;

    /// <summary>The device's address. A START and a STOP come on top, so of two ways that cost the same, the one with fewer frames wins.</summary>
    public override int BytesToOpenFrame => 1;

    public static I2cWires ForPanel(PanelDescription panel, I2cDevice[] devices)
    {
        ArgumentNullException.ThrowIfNull(devices);
        if (devices.Length != panel.Chips.Length)
        {
            throw new ArgumentException(
                $"{panel.Name} needs one I2C device for each chip, {panel.Chips.Length} in all, but was given {devices.Length}.", nameof(devices));
        }

        return new I2cWires([.. panel.Chips.Select(setup => setup.Chip)], [.. devices], nameof(devices));
    }

    protected override void Send(ReadOnlySpan<int> targets, in SerialFrame frame, bool isLast)
    {
        I2cDevice device = _devices[targets[0]];
        try
        {
            if (frame.Received.IsEmpty)
            {
                device.Write(frame.Bytes);
            }
            else
            {
                device.WriteRead(frame.Bytes, frame.Received);
            }
        }
        catch (NullReferenceException cause)
        {
            throw Disposed(targets[0], cause);
        }
    }

    public override ChipIOException Explain(ReadOnlySpan<int> targets, string operation, Exception cause)
    {
        int chip = targets[0];
        (int port, int address) = _places[chip];
        string message = $"{operation} chip {chip} ({Chips[chip].Name} at I2C address 0x{address:X2} on bus {port}) failed: {cause.Message.TrimEnd('.')}. "
            + $"Check its power, SDA and SCL with their pull-ups, and its address pins; 'i2cdetect -y {port}' lists the addresses that answer.";
        return new ChipIOException(message, chip, address, cause);
    }

    private static (int Port, int Address) PlaceOf(I2cDevice device, int chip)
    {
        try
        {
            return (device.ConnectionSettings.BusId, device.ConnectionSettings.DeviceAddress);
        }
        catch (NullReferenceException cause)
        {
            throw Disposed(chip, cause);
        }
    }

    // That is how System.Device.Gpio's I2C device on Linux fails once it has been disposed.
    private static ObjectDisposedException Disposed(int chip, NullReferenceException cause) =>
        new($"The I2C device of chip {chip} has been disposed. Keep it open for as long as the chip or its panel is in use.", cause);
}
