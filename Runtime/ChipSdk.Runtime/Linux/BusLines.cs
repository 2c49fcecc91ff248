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
    private LineValues _staged;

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

    /// <summary>Does the work of writing different pins, short of moving them, so that it can be done during a wait.</summary>
    public void Stage(ReadOnlySpan<PinValuePair> levels)
    {
        _staged = default;
        foreach (PinValuePair level in levels)
        {
            // The kernel drives all lines afresh when one changes its mode, so each must know its level.
            GpioLine line = _byPin[level.PinNumber];
            line.IsHigh = (bool)level.PinValue;
            ulong bit = _registers is null ? line.Mask : 1UL << line.Pin;
            _staged.Mask |= bit;
            _staged.Bits |= line.IsHigh ? bit : 0;
        }
    }

    public void Commit()
    {
        if (_registers is GpioRegisters registers)
        {
            registers.Write(clear: (uint)(_staged.Mask & ~_staged.Bits), set: (uint)_staged.Bits);
            registers.ReadLevels();
        }
        else
        {
            _outputs.Write(_staged);
            _outputs.Read(_outputs.Lines[0]);
        }
    }

    public bool Read(int pin)
    {
        GpioLine line = _byPin[pin];
        if (_registers is not null && pin < GpioRegisters.PinCount)
        {
            _registers.ReadLevels();
            return (_registers.Levels & (1u << pin)) != 0;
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
}
