using System.Device.Gpio;

namespace ChipSdk.Simulation;

/// <summary>
/// The host's pin on the chips' key interrupt. Its callbacks run on the thread that caused the edge, so a test need not wait for them.
/// </summary>
internal sealed class InterruptPin
{
    private readonly InterruptLine _line;
    private readonly PinValueChangedEventArgs _rise;
    private readonly PinValueChangedEventArgs _fall;

    public InterruptPin(InterruptLine line, int number)
    {
        _line = line;
        Number = number;
        _rise = new PinValueChangedEventArgs(PinEventTypes.Rising, number);
        _fall = new PinValueChangedEventArgs(PinEventTypes.Falling, number);
        line.Changed += level => (level ? Rising : Falling)?.Invoke(this, level ? _rise : _fall);
    }

    private event PinChangeEventHandler? Rising;

    private event PinChangeEventHandler? Falling;

    public int Number { get; }

    public bool Level => _line.Level;

    public void AddCallback(PinEventTypes edges, PinChangeEventHandler callback)
    {
        Rising += edges.HasFlag(PinEventTypes.Rising) ? callback : null;
        Falling += edges.HasFlag(PinEventTypes.Falling) ? callback : null;
    }

    public void RemoveCallback(PinChangeEventHandler callback)
    {
        Rising -= callback;
        Falling -= callback;
    }

    public void RemoveCallbacks() => Rising = Falling = null;

    public WaitForEventResult WaitFor(PinEventTypes edges, CancellationToken cancellation)
    {
        var edge = new TaskCompletionSource<PinEventTypes>();
        PinChangeEventHandler callback = (_, change) => edge.TrySetResult(change.ChangeType);
        AddCallback(edges, callback);
        using (cancellation.Register(() => edge.TrySetResult(PinEventTypes.None)))
        {
            PinEventTypes seen = edge.Task.GetAwaiter().GetResult();
            RemoveCallback(callback);
            return new WaitForEventResult { EventTypes = seen, TimedOut = seen == PinEventTypes.None };
        }
    }
}
