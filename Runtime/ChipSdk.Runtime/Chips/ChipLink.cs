using System.ComponentModel;
using System.Device.I2c;
using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>The work behind a generated chip class: it checks the arguments, and then speaks the chip's protocol.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ChipLink
{
    private readonly Lock _gate = new();
    private long _readyAt;

    private protected ChipLink(ChipDescription chip)
    {
        Chip = chip;
        Written = new byte[((chip.Words * chip.WordBits) + 7) / 8];
        _readyAt = BusClock.Now + BusClock.TicksFor(chip.Bus.PowerOnDelay);
    }

    internal ChipDescription Chip { get; }

    /// <summary>The RAM as far as this object knows it, for the bits that a bus sends beyond those that it was given.</summary>
    private protected byte[] Written { get; }

    /// <summary>Links to the chip on one select of a serial bus. Nothing is sent.</summary>
    public static ChipLink OnSerialBus(ChipDescription description, SerialBus bus, int chip)
    {
        ArgumentNullException.ThrowIfNull(bus);
        Argument.CheckRange(chip, 0, bus.SelectCount - 1);
        return new SerialChipLink(new SerialEncoder(description, bus), bus, select: chip, number: chip);
    }

    /// <summary>Links to a chip on I2C. Nothing is sent.</summary>
    public static ChipLink OnI2c(ChipDescription description, I2cDevice device)
    {
        ArgumentNullException.ThrowIfNull(device);
        return new I2cChipLink(description, device, number: 0, nameof(device));
    }

    /// <summary>Sends commands in order.</summary>
    public void Send(ReadOnlySpan<CommandCode> commands)
    {
        for (int index = 0; index < commands.Length; index++)
        {
            if (commands[index].Length == 0)
            {
                throw new ArgumentException(
                    $"Command {index} is default(Command), which is no command. Use a member of {Chip.Name}.Command.", nameof(commands));
            }
        }

        if (!commands.IsEmpty)
        {
            using Lock.Scope scope = Begin();
            SendCommands(commands);
        }
    }

    /// <summary>Writes RAM words, one a byte.</summary>
    public void Write(int address, ReadOnlySpan<byte> words)
    {
        CheckRange(address, words);
        CheckWords(words, nameof(words));
        if (!words.IsEmpty)
        {
            using Lock.Scope scope = Begin();
            WriteWords(address, words);
        }
    }

    /// <summary>Reads RAM words, one a byte.</summary>
    public void Read(int address, Span<byte> words)
    {
        CheckRange(address, words);
        if (!words.IsEmpty)
        {
            using Lock.Scope scope = Begin();
            ReadWords(address, words);
        }
    }

    /// <summary>Replaces the bits under <paramref name="mask"/> with those of <paramref name="words"/>, in one frame.</summary>
    public void ReadModifyWrite(int address, ReadOnlySpan<byte> mask, ReadOnlySpan<byte> words)
    {
        CheckRange(address, words);
        CheckWords(words, nameof(words));
        CheckWords(mask, nameof(mask));
        if (mask.Length != words.Length)
        {
            throw new ArgumentException($"The mask has {mask.Length} words, but must have one for each of the {words.Length} given.", nameof(mask));
        }

        if (!words.IsEmpty)
        {
            using Lock.Scope scope = Begin();
            ((SerialChipLink)this).ModifyWords(address, mask, words);
        }
    }

    /// <summary>Reads the register at <paramref name="index"/> in <see cref="ChipDescription.Registers"/>.</summary>
    public void ReadRegister(int index, Span<byte> bytes)
    {
        RegisterDescription register = Chip.Registers[index];
        if (bytes.Length != register.Bytes)
        {
            throw new ArgumentException($"The span has {bytes.Length} bytes, but {register.Name} is read {register.Bytes} at a time.", nameof(bytes));
        }

        using Lock.Scope scope = Begin();
        ((I2cChipLink)this).ReadRegister(register, bytes);
    }

    /// <summary>Reads a register, and says whether any bit of it is set.</summary>
    public bool ReadFlag(int index)
    {
        Span<byte> bytes = stackalloc byte[Chip.Registers[index].Bytes];
        ReadRegister(index, bytes);
        return bytes.ContainsAnyExcept((byte)0);
    }

    /// <summary>Reads a key register.</summary>
    public KeyScan ReadKeys(int index)
    {
        Span<byte> bytes = stackalloc byte[Chip.Registers[index].Bytes];
        ReadRegister(index, bytes);
        return new KeyScan(Chip.Registers[index], bytes);
    }

    /// <summary>The chip may have been switched on just before this object was made.</summary>
    internal void WaitForPowerOn()
    {
        if (_readyAt != 0)
        {
            BusClock.WaitUntil(_readyAt);
            _readyAt = 0;
        }
    }

    internal abstract void SendCommands(ReadOnlySpan<CommandCode> commands);

    internal abstract void ReadWords(int address, Span<byte> words);

    private protected abstract void WriteWords(int address, ReadOnlySpan<byte> words);

    private Lock.Scope Begin()
    {
        WaitForPowerOn();
        return _gate.EnterScope();
    }

    private void CheckRange(int address, ReadOnlySpan<byte> words)
    {
        int last = Chip.Words - 1;
        if (address < 0 || address > last)
        {
            throw Argument.NotAllowed(address, $"from 0 to {last} (0x{last:X2}) on {Chip.Name}");
        }

        if (words.Length > Chip.Words - address)
        {
            throw new ArgumentOutOfRangeException(
                nameof(words),
                $"{words.Length} words from address {address} run past {Chip.Name}'s last address, {last}. At most {Chip.Words - address} fit.");
        }
    }

    private void CheckWords(ReadOnlySpan<byte> words, string name)
    {
        int largest = (1 << Chip.WordBits) - 1;
        for (int index = 0; index < words.Length; index++)
        {
            if (words[index] > largest)
            {
                throw new ArgumentOutOfRangeException(
                    name,
                    $"{name}[{index}] is {words[index]} (0x{words[index]:X2}), but must be from 0 to {largest}: each byte holds one {Chip.WordBits}-bit word.");
            }
        }
    }
}
