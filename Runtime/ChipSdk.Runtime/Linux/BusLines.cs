using System.Device.Gpio;
using static ChipSdk.Linux.GpioAbi;

namespace ChipSdk.Linux;

/// <summary>
/// One bus's own way to its pins, past the controller's tables and lock: through the registers if the group has them,
/// and otherwise through the kernel. Pins are used only between <see cref="Enter"/> and <see cref="Exit"/>, and each write is read back.
/// </summary>
internal sealed class BusLines
{
    private readonly LineGroup _outputs;
    private readonly GpioRegisters? _registers;
    private readonly GpioLine[] _byPin;

    public BusLines(LineGroup outputs, int pinCount)
    {
        _outputs = outputs;
        _registers = outputs.Registers;
        _byPin = new GpioLine[pinCount];
        Array.ForEach(outputs.Lines, Add);
    }

    public void Add(GpioLine line) => _byPin[line.Pin] = line;

    /// <summary>Keeps another thread from giving the pins back, and unmapping the registers, in the middle of a frame.</summary>
    public void Enter()
    {
        _outputs.Gate.Enter();
        if (!_outputs.IsWhole)
        {
            _outputs.Gate.Exit();
            throw new ObjectDisposedException(nameof(GpioController), "The bus's controller has been disposed, or one of its pins closed.");
        }
    }

    public void Exit() => _outputs.Gate.Exit();

    /// <summary>Writes different pins. Each line notes its level, since the kernel drives them all afresh when one changes its mode.</summary>
    public void Write(ReadOnlySpan<PinValuePair> levels)
    {
        if (_registers is not GpioRegisters registers)
        {
            WriteThroughKernel(levels);
            return;
        }

        uint pins = 0;
        uint highs = 0;
        foreach (PinValuePair level in levels)
        {
            bool high = (bool)level.PinValue;
            _byPin[level.PinNumber].IsHigh = high;
            pins |= 1u << level.PinNumber;
            highs |= (high ? 1u : 0u) << level.PinNumber;
        }

        registers.Write(clear: pins & ~highs, set: highs);
        registers.ReadLevels();
    }

    public bool Read(int pin)
    {
        GpioLine line = _byPin[pin];
        if (_registers is not null && pin < GpioRegisters.PinCount)
        {
            return (_registers.ReadLevels() & (1u << pin)) != 0;
        }

        // An input is in a group of its own.
        using Lock.Scope scope = line.Group.Gate.EnterScope();
        return line.Group.Read(line);
    }

    public void SetMode(int pin, PinMode mode)
    {
        _outputs.Configure(_byPin[pin], GpioLine.FlagsOf(mode), isWatched: false);
        Read(pin);
    }

    private void WriteThroughKernel(ReadOnlySpan<PinValuePair> levels)
    {
        LineValues values = default;
        foreach (PinValuePair level in levels)
        {
            GpioLine line = _byPin[level.PinNumber];
            line.IsHigh = (bool)level.PinValue;
            values.Mask |= line.Mask;
            values.Bits |= line.IsHigh ? line.Mask : 0;
        }

        _outputs.Write(values);
        _outputs.Read(_byPin[levels[0].PinNumber]);
    }
}
