using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace ChipSdk;

/// <summary>A frame is one command's bytes, or a pointer and then RAM. RAM moves in whole bytes, so 4-bit words go in pairs.</summary>
internal sealed class ByteFraming(ChipDescription chip, ByteBusDescription bus, Wires wires) : Framing(chip, bus.WordOrder)
{
    private readonly CodePattern _writePointer = bus.WritePointer;
    private readonly bool _pairsWords = chip.WordBits == 4;

    public override int DummyBytes => bus.DummyBytes;

    public override int WordsPerUnit => _pairsWords ? 2 : 1;

    public override int LongestGapToBridge => (wires.BytesToOpenFrame + (_writePointer.Length / 8)) * WordsPerUnit;

    protected override int MostCommandsInFrame => 1;

    /// <summary>Makes a frame of a code and the bytes after it, as registers and further RAMs take them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SerialFrame Encode(CommandCode code, scoped ReadOnlySpan<byte> data, Span<byte> buffer)
    {
        int length = Put(code, buffer);
        data.CopyTo(buffer[length..]);
        return FrameOf(buffer[..(length + data.Length)]);
    }

    public override int PaddingAfter(int words) => words * Chip.WordBits % 8;

    public override SerialFrame Write(ReadOnlySpan<byte> image, AddressSpace ram, WordRun run, Span<byte> buffer)
    {
        if (Order.LeavesBytesAlone && run.Start + run.Count <= ram.Count)
        {
            return Encode(_writePointer.With(ram.AddressAt(run.Start)), image.Slice(run.Start, run.Count), buffer);
        }

        int first = _pairsWords ? run.Start / 2 : run.Start;
        int end = BytesUpTo(run.Start + run.Count);
        int beforeWrap = Math.Min(end, BytesUpTo(ram.Count));

        int length = Put(_writePointer.With(ram.AddressAt(_pairsWords ? 2 * first : first)), buffer);
        Span<byte> data = buffer.Slice(length, end - first);
        Order.Copy(image[first..beforeWrap], data);
        if (end > beforeWrap)
        {
            Order.Copy(image[..(end - beforeWrap)], data[(beforeWrap - first)..]);
        }
        else if (_pairsWords && 2 * end > ram.Count)
        {
            // RAM ends inside the last byte, and its other half may land on address 0.
            data[^1] = Order.OfByte((byte)((image[end - 1] & 0xF) | (image[0] << 4)));
        }

        return FrameOf(buffer[..(length + data.Length)]);
    }

    public override SerialFrame Read(int address, Span<byte> buffer) => Encode(bus.ReadPointer.GetValueOrDefault().With(address), [], buffer);

    protected override SerialFrame Commands(scoped ReadOnlySpan<CommandCode> commands, Span<byte> buffer) => Encode(commands[0], [], buffer);

    private static SerialFrame FrameOf(Span<byte> bytes) => new(bytes, 8 * bytes.Length);

    /// <summary>Writes a code's bytes, and returns how many they are. The buffer must have room for the longest code.</summary>
    private static int Put(CommandCode code, Span<byte> buffer)
    {
        BinaryPrimitives.WriteUInt64BigEndian(buffer, code.Bits << (64 - code.Length));
        return code.Length / 8;
    }

    private int BytesUpTo(int words) => _pairsWords ? (words + 1) / 2 : words;
}
