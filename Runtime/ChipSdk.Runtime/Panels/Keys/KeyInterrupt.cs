using System.Device.Gpio;

namespace ChipSdk;

/// <summary>Says when to read the keys next: after an interval while the keypad is busy, and otherwise when the pin asks.</summary>
internal sealed class KeyInterrupt : IDisposable
{
    private static readonly TimeSpan s_atOnce = TimeSpan.FromMilliseconds(1);

    private readonly Lock _gate = new();
    private readonly GpioController _gpio;
    private readonly int _pin;
    private readonly PinValue _active;
    private readonly TimeSpan _interval;
    private readonly PeriodicTimer _timer;
    private readonly bool _ownsPin;
    private bool _isIdle;

    public KeyInterrupt(GpioController gpio, int pin, bool activeHigh, TimeSpan interval, TimeProvider time)
    {
        _gpio = gpio;
        _pin = pin;
        _active = activeHigh;
        _interval = interval;
        _timer = new PeriodicTimer(Timeout.InfiniteTimeSpan, time);
        _ownsPin = !gpio.IsPinOpen(pin);
        try
        {
            if (_ownsPin)
            {
                OpenPin(activeHigh);
            }

            gpio.RegisterCallbackForPinValueChangedEvent(pin, activeHigh ? PinEventTypes.Rising : PinEventTypes.Falling, OnEdge);
        }
        catch when (_ownsPin && gpio.IsPinOpen(pin))
        {
            // Left open, the pin would be taken for the user's at the next try, and never closed.
            gpio.ClosePin(pin);
            throw;
        }
    }

    public ValueTask<bool> WaitAsync(bool isBusy, CancellationToken cancellation)
    {
        lock (_gate)
        {
            _isIdle = !isBusy;
            _timer.Period = isBusy ? _interval : Timeout.InfiniteTimeSpan;
        }

        // An edge since the keys were read found this not yet idle. The chip holds the level until they are read again.
        if (!isBusy && IsActive())
        {
            WakeAfter(_interval);
        }

        return _timer.WaitForNextTickAsync(cancellation);
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _isIdle = false;
            _timer.Dispose();
        }

        _gpio.UnregisterCallbackForPinValueChangedEvent(_pin, OnEdge);
        if (_ownsPin)
        {
            _gpio.ClosePin(_pin);
        }
    }

    private void OpenPin(bool activeHigh)
    {
        // Boards that share the line do so through diodes, which only pull it towards the active level.
        _gpio.OpenPin(_pin, PinMode.Input);
        PinMode pulled = activeHigh ? PinMode.InputPullDown : PinMode.InputPullUp;
        if (_gpio.IsPinModeSupported(_pin, pulled))
        {
            _gpio.SetPinMode(_pin, pulled);
        }
    }

    private bool IsActive()
    {
        // The other overload allocates.
        Span<PinValuePair> pins = [new(_pin, PinValue.Low)];
        _gpio.Read(pins);
        return pins[0].PinValue == _active;
    }

    private void OnEdge(object sender, PinValueChangedEventArgs edge) => WakeAfter(s_atOnce);

    private void WakeAfter(TimeSpan delay)
    {
        lock (_gate)
        {
            if (_isIdle)
            {
                _isIdle = false;
                _timer.Period = delay;
            }
        }
    }
}
