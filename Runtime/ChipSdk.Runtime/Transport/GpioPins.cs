using System.Device.Gpio;

namespace ChipSdk;

/// <summary>The output pins that one bus has opened on a controller.</summary>
internal sealed class GpioPins
{
    private readonly GpioController _gpio;
    private readonly bool _isPlainController;
    private readonly List<int> _opened = [];

    /// <summary>Checks every pin, and then opens them in order.</summary>
    public GpioPins(GpioController gpio, IReadOnlyList<PinUse> pins)
    {
        _gpio = gpio;
        _isPlainController = gpio.GetType() == typeof(GpioController);
        Check(pins);
        foreach (PinUse pin in pins)
        {
            Open(pin);
        }
    }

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
    }

    public bool Read(int pin) => _gpio.Read(pin) == PinValue.High;

    public void SetMode(int pin, PinMode mode) => _gpio.SetPinMode(pin, mode);

    /// <summary>The span overload does not notice that its controller was disposed, so a frame asks first.</summary>
    public void ThrowIfClosed() => ObjectDisposedException.ThrowIf(!_gpio.IsPinOpen(_opened[0]), _gpio);

    public void Close()
    {
        try
        {
            // Selects were opened first and go last, so that no chip is listening while a clock floats.
            foreach (int pin in Enumerable.Reverse(_opened).Where(_gpio.IsPinOpen))
            {
                _gpio.ClosePin(pin);
            }
        }
        catch (ObjectDisposedException)
        {
            // The controller was disposed first, and closed the pins itself.
        }
    }

    private void Check(IReadOnlyList<PinUse> pins)
    {
        var uses = new Dictionary<int, PinUse>();
        foreach (PinUse pin in pins)
        {
            if (pin.Number < 0)
            {
                throw Argument.NotAllowed(pin.Number, "a pin number of 0 or more", pin.Parameter);
            }

            if (!uses.TryAdd(pin.Number, pin))
            {
                throw new ArgumentException(
                    $"Pin {pin.Number} is given for both {uses[pin.Number].Purpose} and {pin.Purpose}. Each line needs a pin of its own.",
                    pin.Parameter);
            }

            if (_gpio.IsPinOpen(pin.Number))
            {
                throw new ArgumentException(
                    $"Pin {pin.Number}, given for {pin.Purpose}, is already open on this controller. A bus opens its own pins; chips that share lines share one bus.",
                    pin.Parameter);
            }
        }
    }

    private void Open(PinUse pin)
    {
        _opened.Add(pin.Number);
        try
        {
            _gpio.OpenPin(pin.Number, PinMode.Output, pin.IdlesHigh);
        }
        catch (Exception cause)
        {
            Close();
            string message = $"Pin {pin.Number} could not be opened for {pin.Purpose}: {cause.Message}";
            throw cause is ArgumentException ? new ArgumentException(message, pin.Parameter, cause) : new IOException(message, cause);
        }
    }
}
