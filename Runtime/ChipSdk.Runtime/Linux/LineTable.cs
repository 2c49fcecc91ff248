using System.Device.Gpio;
using static ChipSdk.Linux.GpioAbi;

namespace ChipSdk.Linux;

/// <summary>The lines of one chip that this controller holds. It borrows them from the kernel, and gives them back.</summary>
internal sealed class LineTable(GpioChip chip) : IDisposable
{
    private readonly Dictionary<int, GpioLine> _held = [];
    private bool _isDisposed;

    public GpioLine this[int pin]
    {
        get
        {
            ObjectDisposedException.ThrowIf(_isDisposed, typeof(GpioController));
            return _held.TryGetValue(pin, out GpioLine? line) && line.IsOpen
                ? line
                : throw new InvalidOperationException($"GPIO {pin} is not open.");
        }
    }

    /// <summary>Borrows outputs as one group, if the kernel gives them. If not, opening each tells what is wrong with it.</summary>
    public BusLines? HoldTogether(ReadOnlySpan<PinValuePair> outputs)
    {
        if (_isDisposed || outputs.Length > MaxLines)
        {
            return null;
        }

        var group = new LineGroup(chip, [.. outputs.ToArray().Select(output => output.PinNumber)]);
        for (int index = 0; index < outputs.Length; index++)
        {
            group.Lines[index].Flags = LineFlags.Output;
            group.Lines[index].IsHigh = outputs[index].PinValue == PinValue.High;
        }

        if (Hold(group) < 0)
        {
            return null;
        }

        group.Registers = group.Lines.All(line => line.Pin < GpioRegisters.PinCount) ? GpioRegisters.TryMap(chip) : null;
        return new BusLines(group, chip.Lines);
    }

    public void Open(int pin)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, typeof(GpioController));
        if (!_held.ContainsKey(pin))
        {
            HoldAsItIs(pin);
        }

        _held[pin].IsOpen = true;
    }

    /// <summary>The kernel takes a group back only as a whole, so a pin stays as it is until the last of its group is closed.</summary>
    public void Close(int pin)
    {
        GpioLine line = this[pin];
        line.Group.Close(line);
        if (!line.Group.Lines.Any(other => other.IsOpen))
        {
            Release(line.Group);
        }
    }

    public void Dispose()
    {
        if (_isDisposed)
        {
            return;
        }

        _isDisposed = true;
        while (_held.Count > 0)
        {
            Release(_held.Values.First().Group);
        }

        chip.Dispose();
    }

    /// <summary>A pin that is only opened must not move, since its first level comes later, with its mode.</summary>
    private void HoldAsItIs(int pin)
    {
        chip.Check(pin);
        bool isOutput = chip.Inspect(pin).Flags.HasFlag(LineFlags.Output);
        var group = new LineGroup(chip, [pin]);
        int result = Hold(group);
        if (result < 0)
        {
            throw new IOException(Advice.ForHeldPin(chip, pin) ?? $"{chip} refuses GPIO {pin}: {Errno.Describe(result)}.");
        }

        GpioLine line = group.Lines[0];
        line.Flags = isOutput ? LineFlags.Output : LineFlags.Input;
        line.IsHigh = isOutput && group.Read(line);
    }

    private int Hold(LineGroup group)
    {
        int result = group.Request();
        if (result >= 0)
        {
            foreach (GpioLine line in group.Lines)
            {
                _held.Add(line.Pin, line);
            }
        }

        return result;
    }

    private void Release(LineGroup group)
    {
        foreach (GpioLine line in group.Lines)
        {
            _held.Remove(line.Pin);
        }

        group.Dispose();
    }
}
