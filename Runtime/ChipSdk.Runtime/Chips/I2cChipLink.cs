using System.Device.I2c;
using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>One chip on I2C. RAM moves in whole bytes, so with 4-bit words every transfer starts at an even address.</summary>
internal sealed class I2cChipLink : ChipLink
{
    private const int MaxCodeBytes = 4;

    private readonly I2cBusDescription _framing;
    private readonly I2cDevice _device;
    private readonly WireOrder _order;
    private readonly int _number;

    public I2cChipLink(ChipDescription chip, I2cDevice device, int number, string parameter)
        : base(chip)
    {
        _framing = (I2cBusDescription)chip.Bus;
        _device = device;
        _order = new WireOrder(chip);
        _number = number;
        Port = device.ConnectionSettings.BusId;
        Address = device.ConnectionSettings.DeviceAddress;
        if (Address < _framing.FirstAddress || Address > _framing.LastAddress)
        {
            throw new ArgumentOutOfRangeException(
                parameter,
                $"The I2C device has address 0x{Address:X2}, but {chip.Name} answers at 0x{_framing.FirstAddress:X2} to 0x{_framing.LastAddress:X2}.");
        }
    }

    public int Port { get; }

    public int Address { get; }

    public int WordsPerByte => 8 / Chip.WordBits;

    /// <summary>A new transfer costs the device address and the pointer, and a START and a STOP besides.</summary>
    public int LongestGapToBridge => (1 + (_framing.WritePointer.Length / 8)) * WordsPerByte;

    /// <summary>Writes the bytes of <paramref name="image"/> that hold a run.</summary>
    public void WriteImage(ReadOnlySpan<byte> image, int ramWords, WordRun run)
    {
        int ramBytes = BytesUpTo(ramWords);
        int firstByte = run.Address / WordsPerByte;
        int byteCount = BytesUpTo(run.Address + run.Count) - firstByte;

        Span<byte> transfer = stackalloc byte[MaxCodeBytes + byteCount];
        int length = Encode(PointerTo(_framing.WritePointer, firstByte), transfer);
        for (int index = firstByte; index < firstByte + byteCount; index++)
        {
            byte value = image[index % ramBytes];
            if ((index + 1) * WordsPerByte == ramWords + 1 && WordsPerByte == 2)
            {
                // RAM ends inside this byte, and its other half may land on address 0.
                value = (byte)((value & 0xF) | (image[0] << 4));
            }

            transfer[length++] = _order.OfByte(value);
        }

        Transfer(transfer[..length], [], Operation.Write);
    }

    public void ReadRegister(RegisterDescription register, Span<byte> bytes) =>
        Transfer(new CommandCode(register.Code.Bits, register.Code.Length), bytes, Operation.ReadRegister);

    internal override void SendCommands(ReadOnlySpan<CommandCode> commands)
    {
        foreach (CommandCode command in commands)
        {
            Transfer(command, [], Operation.Command);
        }
    }

    internal override void ReadWords(int address, Span<byte> words)
    {
        int firstByte = address / WordsPerByte;
        Span<byte> image = stackalloc byte[BytesUpTo(address + words.Length) - firstByte];
        ReadImage(firstByte, image);
        for (int index = 0; index < words.Length; index++)
        {
            words[index] = (byte)RamWords.Get(image, Chip.WordBits, (address % WordsPerByte) + index);
        }
    }

    private protected override void WriteWords(int address, ReadOnlySpan<byte> words)
    {
        // Another object on the same device must not write between the read and the write.
        lock (_device)
        {
            int end = address + words.Length;
            if (address % WordsPerByte != 0)
            {
                FetchByteOf(address - 1);
            }

            if (end % WordsPerByte != 0)
            {
                FetchByteOf(end % Chip.Words);
            }

            RamWords.Set(Written, Chip.WordBits, address, words);
            WriteImage(Written, Chip.Words, new WordRun(address, words.Length));
        }
    }

    private static int Encode(CommandCode code, Span<byte> bytes)
    {
        var writer = new BitWriter(bytes);
        writer.Write(code);
        return writer.Finish().Bytes.Length;
    }

    private int BytesUpTo(int words) => (words + WordsPerByte - 1) / WordsPerByte;

    private CommandCode PointerTo(CodePattern pointer, int firstByte) => new(pointer.Bits | (uint)(firstByte * WordsPerByte), pointer.Length);

    /// <summary>Learns a word that shares a byte with one being written, if the chip can tell.</summary>
    private void FetchByteOf(int address)
    {
        if (_framing.CanRead)
        {
            ReadImage(address / WordsPerByte, Written.AsSpan(address / WordsPerByte, 1));
        }
    }

    private void ReadImage(int firstByte, Span<byte> image)
    {
        CodePattern pointer = _framing.ReadPointer ?? throw new InvalidOperationException($"{Chip.Name} cannot be read.");
        Transfer(PointerTo(pointer, firstByte), image, Operation.Read);
        foreach (ref byte value in image)
        {
            value = _order.OfByte(value);
        }
    }

    private void Transfer(CommandCode code, Span<byte> received, string operation)
    {
        Span<byte> bytes = stackalloc byte[MaxCodeBytes];
        Transfer(bytes[..Encode(code, bytes)], received, operation);
    }

    private void Transfer(ReadOnlySpan<byte> sent, Span<byte> received, string operation)
    {
        try
        {
            lock (_device)
            {
                if (received.IsEmpty)
                {
                    _device.Write(sent);
                }
                else
                {
                    _device.WriteRead(sent, received);
                }
            }
        }
        catch (Exception cause) when (ChipIOException.IsBusFault(cause))
        {
            string message = $"{operation} chip {_number} ({Chip.Name} at I2C address 0x{Address:X2} on bus {Port}) failed: {cause.Message.TrimEnd('.')}. "
                + $"Check its power, SDA and SCL with their pull-ups, and its address pins; 'i2cdetect -y {Port}' lists the addresses that answer.";
            throw new ChipIOException(message, _number, Address, cause);
        }
    }
}
