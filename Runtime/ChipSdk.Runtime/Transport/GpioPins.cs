using System.Device;
using System.Device.Gpio;
using ChipSdk.Linux;

namespace ChipSdk;

/// <summary>The pins that one bus has opened on a controller. When a write returns, its edge has reached the pin.</summary>
internal sealed class GpioPins
{
    private readonly GpioController _gpio;
    private readonly HostDriver? _host;
    private readonly BusLines? _hostLines;
    private readonly bool _isPlainController;
    private readonly List<PinUse> _opened;

    public GpioPins(GpioController gpio, IReadOnlyList<PinUse> pins)
    {
        ArgumentNullException.ThrowIfNull(gpio);
        _gpio = gpio;
        _host = (gpio as HostController)?.Driver;
        _isPlainController = _host is not null || gpio.GetType() == typeof(GpioController);
        _opened = new List<PinUse>(pins.Count);
        for (int index = 0; index < pins.Count; index++)
        {
            Check(pins[index], earlier: pins.Take(index));
        }

        _hostLines = _host?.HoldTogether([.. pins.Select(pin => new PinValuePair(pin.Number, pin.IdlesHigh))]);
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

        // Asking can start a driver, and would hide its failure to start, so the pins are opened first.
        try
        {
            ComponentInformation[] drivers = [.. gpio.QueryComponentInformation().SubComponents];
            ReadsBack = _host is not null || drivers.Any(IsLinuxDriver);
            IsOnBinding = !ReadsBack && drivers.Any(driver => Bindings.Include(driver.Name));
        }
        catch (Exception)
        {
            // Some of dotnet/iot's drivers for Linux boards cannot describe themselves. Reading back is slower, but right on any.
            ReadsBack = true;
        }
    }

    /// <summary>Whether each write is followed by a read, which makes a write that is still on its way land first.</summary>
    public bool ReadsBack { get; set; }

    public bool IsOnBinding { get; }

    /// <summary>Whether a write of several pins costs no more than a write of one.</summary>
    public bool WritesTogether => _hostLines is not null;

    public void OpenInput(PinUse pin)
    {
        // An earlier attempt may have failed.
        Check(pin, _opened.Where(other => other != pin));
        Open(pin, PulledDown(pin.Number));
        _hostLines?.Add(_host!.LineOf(pin.Number));
    }

    /// <summary>The mode for a chip's DO, which then reads as zeros, and not as noise, if it is not wired.</summary>
    public PinMode PulledDown(int pin) => _gpio.IsPinModeSupported(pin, PinMode.InputPullDown) ? PinMode.InputPullDown : PinMode.Input;

    public void Write(int pin, bool high) => Write([new PinValuePair(pin, high)]);

    /// <summary>Writes different pins, which may move in any order.</summary>
    public void Write(ReadOnlySpan<PinValuePair> levels)
    {
        _hostLines?.Stage(levels);
        Commit(levels);
    }

    /// <summary>Writes pins no sooner than a moment, and returns one by which they have moved.</summary>
    public long WriteAt(long moment, BusClock clock, ReadOnlySpan<PinValuePair> levels)
    {
        // Whatever runs between the wait and the next reading of the clock makes the pulse longer.
        _hostLines?.Stage(levels);
        clock.WaitUntil(moment);
        Commit(levels);
        return clock.Now;
    }

    public bool Read(int pin) => _hostLines?.Read(pin) ?? _gpio.Read(pin) == PinValue.High;

    public void SetMode(int pin, PinMode mode)
    {
        if (_hostLines is not null)
        {
            _hostLines.SetMode(pin, mode);
            return;
        }

        _gpio.SetPinMode(pin, mode);
        ReadBack(pin);
    }

    /// <summary>Throws if the controller was disposed, which its span overload would not notice. Pair it with EndUse.</summary>
    public void BeginUse()
    {
        ObjectDisposedException.ThrowIf(!_gpio.IsPinOpen(_opened[0].Number), _gpio);
        _hostLines?.Enter();
    }

    public void EndUse() => _hostLines?.Exit();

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

    // A driver that derives from one of them has another name, but the same description.
    private static bool IsLinuxDriver(ComponentInformation driver) =>
        driver.Name.Contains(".Device.Gpio.Drivers.", StringComparison.Ordinal) || driver.Description is "LibGpiodDriver" or "SysFsDriver";

    private static Exception CannotOpen(PinUse pin, Exception cause)
    {
        string message = $"Pin {pin.Number} could not be opened for {pin.Purpose}: {cause.Message}";
        return cause is ArgumentException ? new ArgumentException(message, pin.Parameter, cause) : new IOException(message, cause);
    }

    private void Commit(ReadOnlySpan<PinValuePair> levels)
    {
        if (_hostLines is not null)
        {
            _hostLines.Commit();
        }
        else
        {
            WriteThroughController(levels);
        }
    }

    private void WriteThroughController(ReadOnlySpan<PinValuePair> levels)
    {
        foreach (PinValuePair level in levels)
        {
            // The span overload allocates nothing, but it bypasses the overrides of a subclass.
            if (_isPlainController)
            {
                _gpio.Write([level]);
            }
            else
            {
                _gpio.Write(level.PinNumber, level.PinValue);
            }

            ReadBack(level.PinNumber);
        }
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
            _host?.Chip.Check(pin.Number);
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
