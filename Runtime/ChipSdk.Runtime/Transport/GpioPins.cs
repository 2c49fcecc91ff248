using System.Device;
using System.Device.Gpio;
using ChipSdk.Linux;

namespace ChipSdk;

/// <summary>The pins that one bus has opened on a controller. When a write returns, its edge has reached the pin.</summary>
internal sealed class GpioPins
{
    private readonly GpioController _gpio;
    private readonly bool _isPlainController;
    private readonly List<PinUse> _opened;

    /// <summary>Checks every pin, and then opens them as outputs, in order.</summary>
    public GpioPins(GpioController gpio, IReadOnlyList<PinUse> pins)
    {
        _gpio = gpio;
        _isPlainController = gpio is HostController || gpio.GetType() == typeof(GpioController);
        _opened = new List<PinUse>(pins.Count);
        ReadsBack = MayPostWrites(gpio);
        for (int index = 0; index < pins.Count; index++)
        {
            Check(pins[index], earlier: pins.Take(index));
        }

        (gpio as HostController)?.HoldTogether([.. pins.Select(pin => new PinValuePair(pin.Number, pin.IdlesHigh))]);
        try
        {
            foreach (PinUse pin in pins)
            {
                Open(pin, PinMode.Output);
            }
        }
        catch
        {
            Close();
            throw;
        }
    }

    /// <summary>Whether each write is followed by a read, which makes a write that is still on its way land first.</summary>
    public bool ReadsBack { get; set; }

    /// <summary>Whether a write of several pins is one system call.</summary>
    public bool WritesTogether => _gpio is HostController;

    public void OpenInput(PinUse pin)
    {
        // An earlier attempt may have failed.
        Check(pin, _opened.Where(other => other != pin));
        Open(pin, PulledDown(pin.Number));
    }

    /// <summary>The mode for a pin that a chip's DO should be wired to. If it is not, the pull makes it read as zeros and not as noise.</summary>
    public PinMode PulledDown(int pin) => _gpio.IsPinModeSupported(pin, PinMode.InputPullDown) ? PinMode.InputPullDown : PinMode.Input;

    public void Write(int pin, bool high)
    {
        // The span overload allocates nothing, but it bypasses the overrides of a subclass.
        if (_isPlainController)
        {
            _gpio.Write([new PinValuePair(pin, high)]);
        }
        else
        {
            _gpio.Write(pin, high);
        }

        ReadBack(pin);
    }

    /// <summary>Writes different pins, which may move in any order.</summary>
    public void Write(ReadOnlySpan<PinValuePair> pins)
    {
        if (WritesTogether)
        {
            _gpio.Write(pins);
            ReadBack(pins[^1].PinNumber);
            return;
        }

        foreach (PinValuePair pin in pins)
        {
            Write(pin.PinNumber, pin.PinValue == PinValue.High);
        }
    }

    public bool Read(int pin) => _gpio.Read(pin) == PinValue.High;

    public void SetMode(int pin, PinMode mode)
    {
        _gpio.SetPinMode(pin, mode);
        ReadBack(pin);
    }

    /// <summary>The span overload does not notice that its controller was disposed, so a frame asks first.</summary>
    public void ThrowIfClosed() => ObjectDisposedException.ThrowIf(!_gpio.IsPinOpen(_opened[0].Number), _gpio);

    public void Close()
    {
        try
        {
            // Selects were opened first and go last, so that no chip is listening while a clock floats.
            foreach (int pin in _opened.Select(use => use.Number).Reverse().Where(_gpio.IsPinOpen))
            {
                _gpio.ClosePin(pin);
            }
        }
        catch (ObjectDisposedException)
        {
            // The controller was disposed first, and closed the pins itself.
        }
    }

    /// <summary>Whether the controller runs on one of dotnet/iot's drivers for a Linux board, or on ours.</summary>
    private static bool MayPostWrites(GpioController gpio)
    {
        try
        {
            return gpio is HostController || gpio.QueryComponentInformation().SubComponents.Any(IsLinuxDriver);
        }
        catch (Exception)
        {
            // Some of those very drivers cannot describe themselves. Reading back is slower, but right on any.
            return true;
        }
    }

    // A driver that derives from one of them has another name, but the same description.
    private static bool IsLinuxDriver(ComponentInformation driver) =>
        driver.Name.Contains(".Device.Gpio.Drivers.", StringComparison.Ordinal) || driver.Description is "LibGpiodDriver" or "SysFsDriver";

    private static Exception CannotOpen(PinUse pin, Exception cause)
    {
        string message = $"Pin {pin.Number} could not be opened for {pin.Purpose}: {cause.Message}";
        return cause is ArgumentException ? new ArgumentException(message, pin.Parameter, cause) : new IOException(message, cause);
    }

    private void ReadBack(int pin)
    {
        if (ReadsBack)
        {
            _gpio.Read(pin);
        }
    }

    private void Check(PinUse pin, IEnumerable<PinUse> earlier)
    {
        if (pin.Number < 0)
        {
            throw Argument.NotAllowed(pin.Number, "a pin number of 0 or more", pin.Parameter);
        }

        if (earlier.FirstOrDefault(other => other.Number == pin.Number).Purpose is string taken)
        {
            throw new ArgumentException($"Pin {pin.Number} is given for both {taken} and {pin.Purpose}. Each line needs a pin of its own.", pin.Parameter);
        }

        if (_gpio.IsPinOpen(pin.Number))
        {
            throw new ArgumentException(
                $"Pin {pin.Number}, given for {pin.Purpose}, is already open on this controller. A bus opens its own pins; chips that share lines share one bus.",
                pin.Parameter);
        }

        try
        {
            (_gpio as HostController)?.Chip.Check(pin.Number);
        }
        catch (Exception cause)
        {
            throw CannotOpen(pin, cause);
        }
    }

    private void Open(PinUse pin, PinMode mode)
    {
        _opened.Add(pin);
        try
        {
            _ = mode == PinMode.Output ? _gpio.OpenPin(pin.Number, mode, pin.IdlesHigh) : _gpio.OpenPin(pin.Number, mode);
        }
        catch (Exception cause)
        {
            throw CannotOpen(pin, cause);
        }
    }
}
