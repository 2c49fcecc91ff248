using System.Device.Gpio;

namespace ChipSdk.Simulation;

/// <summary>GPIO pins that are wired to virtual chips.</summary>
internal sealed class VirtualGpioDriver : GpioDriver
{
    private readonly LiveBus _bus;
    private readonly InterruptPin? _interrupt;
    private readonly PinMode[] _modes;

    // As in a real port, a pin keeps its output value while it is an input, and that value starts low.
    private readonly bool[] _outputs;

    public VirtualGpioDriver(LiveBus bus, int? interruptPin)
    {
        _bus = bus;

        // The interrupt is no line of the bus, and takes the number after the last.
        _modes = new PinMode[bus.LineCount + 1];
        _outputs = new bool[bus.LineCount + 1];
        if (bus.Circuit.Interrupt is InterruptLine line && interruptPin is int pin)
        {
            bus.Pins.Wire(pin, bus.LineCount, nameof(SimulatorPins.Interrupt));
            _interrupt = new InterruptPin(line, pin);
        }
    }

    protected override int PinCount => _bus.Pins.PinCount;

    protected override void OpenPin(int pinNumber) => _ = LineOf(pinNumber);

    protected override void ClosePin(int pinNumber)
    {
        SetPinMode(pinNumber, PinMode.Input);
        if (pinNumber == _interrupt?.Number)
        {
            _interrupt.RemoveCallbacks();
        }
    }

    // Not Enum.IsDefined, which allocates its table again after each garbage collection.
    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) =>
        mode is PinMode.Input or PinMode.InputPullUp or PinMode.InputPullDown || (mode == PinMode.Output && pinNumber != _interrupt?.Number);

    protected override PinMode GetPinMode(int pinNumber) => _modes[LineOf(pinNumber)];

    protected override void SetPinMode(int pinNumber, PinMode mode) => SetPinMode(pinNumber, mode, _outputs[LineOf(pinNumber)]);

    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue)
    {
        using (_bus.Circuit.Enter())
        {
            _bus.Posted.Land();
            _modes[LineOf(pinNumber)] = mode;
            Drive(pinNumber, initialValue);
            _bus.Posted.Land();
        }
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        using (_bus.Circuit.Enter())
        {
            _bus.PinWrites.Begin();
            Drive(pinNumber, value);
            _bus.PinWrites.End();
        }
    }

    protected override PinValue Read(int pinNumber)
    {
        using (_bus.Circuit.Enter())
        {
            _bus.Posted.Land();
            return pinNumber == _interrupt?.Number ? _interrupt.Level : _bus.LevelOf(LineOf(pinNumber));
        }
    }

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        InterruptAt(pinNumber).WaitFor(eventTypes, cancellationToken);

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        InterruptAt(pinNumber).AddCallback(eventTypes, callback);

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        InterruptAt(pinNumber).RemoveCallback(callback);

    private InterruptPin InterruptAt(int pin) => pin == _interrupt?.Number
        ? _interrupt
        : throw new NotSupportedException(
            "Only the interrupt pin raises events, as the chips change other lines only when the host clocks them.");

    private int LineOf(int pin) => _bus.Pins.LineOf(pin);

    private void Drive(int pin, PinValue value)
    {
        int line = LineOf(pin);
        _outputs[line] = value == PinValue.High;
        if (pin != _interrupt?.Number)
        {
            _bus.Posted.Post(line, _modes[line] == PinMode.Output ? _outputs[line] : null);
        }
    }
}
