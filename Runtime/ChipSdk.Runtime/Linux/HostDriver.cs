using System.Device;
using System.Device.Gpio;
using static ChipSdk.Linux.GpioAbi;

namespace ChipSdk.Linux;

/// <summary>A GPIO driver on the kernel's character device. Any thread may use it, and reads and writes allocate nothing.</summary>
internal sealed class HostDriver(GpioChip chip) : GpioDriver
{
    private readonly Lock _gate = new();
    private readonly LineTable _lines = new(chip);

    public GpioChip Chip => chip;

    protected override int PinCount => chip.PinCount;

    /// <summary>Takes checked pins as a bus's outputs. Open them straight afterwards. Null if the kernel refuses.</summary>
    public BusLines? HoldTogether(ReadOnlySpan<PinValuePair> outputs)
    {
        using Lock.Scope scope = _gate.EnterScope();
        return _lines.HoldTogether(outputs);
    }

    public GpioLine LineOf(int pin)
    {
        using Lock.Scope scope = _gate.EnterScope();
        return _lines[pin];
    }

    public override ComponentInformation QueryComponentInformation() => new(this, chip.ToString());

    protected override void OpenPin(int pinNumber)
    {
        using Lock.Scope scope = _gate.EnterScope();
        _lines.Open(pinNumber);
    }

    protected override void ClosePin(int pinNumber)
    {
        using Lock.Scope scope = _gate.EnterScope();
        _lines.Close(pinNumber);
    }

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => GpioLine.FlagsOf(mode) != LineFlags.None;

    protected override PinMode GetPinMode(int pinNumber)
    {
        using Lock.Scope scope = _gate.EnterScope();
        return _lines[pinNumber].Flags switch
        {
            LineFlags.Output => PinMode.Output,
            LineFlags.Input | LineFlags.PullUp => PinMode.InputPullUp,
            LineFlags.Input | LineFlags.PullDown => PinMode.InputPullDown,
            _ => PinMode.Input,
        };
    }

    protected override void SetPinMode(int pinNumber, PinMode mode)
    {
        using Lock.Scope scope = _gate.EnterScope();
        GpioLine line = _lines[pinNumber];
        line.Group.Configure(line, GpioLine.FlagsOf(mode), line.IsWatched);
    }

    /// <summary>The kernel sets the level before the direction, so the pin never shows the wrong one.</summary>
    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue)
    {
        using Lock.Scope scope = _gate.EnterScope();
        _lines[pinNumber].IsHigh = initialValue == PinValue.High;
        SetPinMode(pinNumber, mode);
    }

    protected override PinValue Read(int pinNumber)
    {
        using Lock.Scope scope = _gate.EnterScope();
        GpioLine line = _lines[pinNumber];
        return line.Group.Read(line);
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        using Lock.Scope scope = _gate.EnterScope();
        GpioLine line = _lines[pinNumber];
        line.IsHigh = value == PinValue.High;
        if (line.IsOutput)
        {
            line.Group.Write(new LineValues { Mask = line.Mask, Bits = line.IsHigh ? line.Mask : 0 });
        }
    }

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback)
    {
        ArgumentNullException.ThrowIfNull(callback);
        using Lock.Scope scope = _gate.EnterScope();
        GpioLine line = _lines[pinNumber];
        if (line.IsOutput)
        {
            throw new InvalidOperationException($"GPIO {pinNumber} is an output, and only an input has edge events. Set its mode first.");
        }

        // The pin stays watched until it is closed, so that no old edge waits in the kernel for a later listener.
        if (!line.IsWatched)
        {
            line.Group.Watch(this);
            line.Group.Configure(line, line.Flags, isWatched: true);
        }

        line.Listeners = [.. line.Listeners, (eventTypes, callback)];
    }

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback)
    {
        using Lock.Scope scope = _gate.EnterScope();
        StopListening(_lines[pinNumber], callback);
    }

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        WaitForEventAsync(pinNumber, eventTypes, cancellationToken).AsTask().GetAwaiter().GetResult();

    /// <summary>As with System.Device.Gpio's own drivers, a cancelled wait has timed out, and does not throw.</summary>
    protected override async ValueTask<WaitForEventResult> WaitForEventAsync(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken)
    {
        var seen = new TaskCompletionSource<PinEventTypes>(TaskCreationOptions.RunContinuationsAsynchronously);
        PinChangeEventHandler callback = (_, change) => seen.TrySetResult(change.ChangeType);
        GpioLine line;
        lock (_gate)
        {
            line = _lines[pinNumber];
            AddCallbackForPinValueChangedEvent(pinNumber, eventTypes, callback);
        }

        using CancellationTokenRegistration registration = cancellationToken.Register(() => seen.TrySetResult(PinEventTypes.None));
        PinEventTypes edge = await seen.Task.ConfigureAwait(false);
        StopListening(line, callback);
        return new WaitForEventResult { EventTypes = edge, TimedOut = edge == PinEventTypes.None };
    }

    protected override void Dispose(bool disposing)
    {
        using Lock.Scope scope = _gate.EnterScope();
        _lines.Dispose();
        base.Dispose(disposing);
    }

    private void StopListening(GpioLine line, PinChangeEventHandler callback)
    {
        using Lock.Scope scope = _gate.EnterScope();
        line.Listeners = [.. line.Listeners.Where(listener => listener.Callback != callback)];
    }
}
