using System.ComponentModel;
using System.Device.I2c;

namespace ChipSdk.CompilerServices;

#pragma warning disable CS1591 // The generated class has the documentation of each member.

/// <summary>The work behind a generated chip class: it checks the arguments, and then speaks the chip's protocol.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChipLink
{
    private readonly DisplayRam _ram;

    internal ChipLink(Wires wires, int number)
    {
        Channel = new ChipChannel(wires, number);
        _ram = new DisplayRam(Channel);
    }

    internal ChipChannel Channel { get; }

    private ChipDescription Chip => Channel.Chip;

    public static ChipLink OnSerialBus(ChipDescription description, SerialBus bus, int chip) => new(SelectWires.ForChip(description, bus, chip), 0);

    public static ChipLink OnI2c(ChipDescription description, I2cDevice device) =>
        new(new I2cWires([description], [device], nameof(device)), 0);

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

        lock (Channel.Gate)
        {
            Channel.Send(commands);
            foreach (CommandCode command in commands)
            {
                _ram.FollowMode(command);
            }
        }
    }

    public void Write(int address, ReadOnlySpan<byte> words)
    {
        AddressSpace roomiest = RamRange.InDisplayRam(Chip, address, words);
        RamRange.CheckWords(Chip, words, nameof(words));
        if (!words.IsEmpty)
        {
            lock (Channel.Gate)
            {
                _ram.Write(roomiest, address, words);
            }
        }
    }

    public void Read(int address, Span<byte> words)
    {
        RamRange.InDisplayRam(Chip, address, words);
        if (!words.IsEmpty)
        {
            lock (Channel.Gate)
            {
                _ram.Read(address, words);
            }
        }
    }

    public void ReadModifyWrite(int address, ReadOnlySpan<byte> mask, ReadOnlySpan<byte> words)
    {
        RamRange.InDisplayRam(Chip, address, words);
        RamRange.CheckWords(Chip, words, nameof(words));
        RamRange.CheckWords(Chip, mask, nameof(mask));
        if (mask.Length != words.Length)
        {
            throw new ArgumentException($"The mask has {mask.Length} words, but must have one for each of the {words.Length} given.", nameof(mask));
        }

        if (!words.IsEmpty)
        {
            lock (Channel.Gate)
            {
                _ram.Modify(address, mask, words);
            }
        }
    }

    public void WriteMemory(int index, int address, ReadOnlySpan<byte> words)
    {
        MemoryDescription memory = Chip.Memories[index];
        RamRange.CheckInMemory(Chip, memory, address, words);
        if (!words.IsEmpty)
        {
            Span<byte> buffer = stackalloc byte[Framing.OverheadBytes + words.Length];
            lock (Channel.Gate)
            {
                Channel.Send(memory.Before.AsSpan());
                Channel.Transfer(ByteFraming.Encode(memory.WritePointer.With(address), words, buffer), Operation.WriteMemory);
            }
        }
    }

    /// <summary>Reads the RAM at <paramref name="index"/>, which must have a read pointer.</summary>
    public void ReadMemory(int index, int address, Span<byte> words)
    {
        MemoryDescription memory = Chip.Memories[index];
        RamRange.CheckInMemory(Chip, memory, address, words);
        if (!words.IsEmpty)
        {
            Channel.AskWithCode(memory.Before.AsSpan(), memory.ReadPointer!.Value.With(address), words, Operation.ReadMemory);
        }
    }

    public void ReadRegister(int index, Span<byte> bytes)
    {
        RegisterDescription register = Chip.Registers[index];
        if (bytes.Length != register.Bytes)
        {
            throw new ArgumentException($"The span has {bytes.Length} bytes, but {register.Name} is read {register.Bytes} at a time.", nameof(bytes));
        }

        Channel.AskWithCode(before: [], register.Code.With(0), bytes, Operation.ReadRegister);
    }

    public bool ReadFlag(int index)
    {
        Span<byte> bytes = stackalloc byte[Chip.Registers[index].Bytes];
        ReadRegister(index, bytes);
        return bytes.ContainsAnyExcept((byte)0);
    }

    public KeyScan ReadKeys(int index)
    {
        Span<byte> bytes = stackalloc byte[Chip.Registers[index].Bytes];
        ReadRegister(index, bytes);

        // Unlike I2C, a select line gets no acknowledgement, and the pull-up on a line that no chip drives reads as ones.
        if (Chip.Bus is ISelectWires && !bytes.ContainsAnyExcept(byte.MaxValue))
        {
            const string Cause = "Every bit of its keys read as 1, so the chip is not answering. Check its power and its data output.";
            throw Channel.Failure(Operation.ReadRegister, Cause);
        }

        return new KeyScan(Chip.Registers[index], bytes);
    }
}
