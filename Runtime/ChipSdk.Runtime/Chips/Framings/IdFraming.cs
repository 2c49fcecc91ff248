namespace ChipSdk;

/// <summary>A few ID bits open a frame, and then come commands, or an address and RAM words.</summary>
internal sealed class IdFraming(ChipDescription chip, SerialBusDescription bus, Wires wires) : Framing(chip, WordOrder.HighFirst)
{
    /// <summary>The most that an SPI port takes in one transfer.</summary>
    private const int MaxFrameBytes = 4096;

    private readonly bool _padsToBytes = wires.SendsWholeBytes;

    public override int WordsPerUnit => 1;

    public override int LongestGapToBridge => _padsToBytes
        ? (HeaderBits + Chip.WordBits - 1) / Chip.WordBits
        : (HeaderBits - 1) / Chip.WordBits;

    protected override int MostCommandsInFrame => (MaxFrameBytes - OverheadBytes) * 8 / bus.CommandBits;

    private int HeaderBits => bus.WriteId.Length + bus.AddressBits;

    public override int PaddingAfter(int words) => _padsToBytes ? -(HeaderBits + (words * Chip.WordBits)) & 7 : 0;

    public override SerialFrame Read(int address, Span<byte> buffer) => Header(bus.ReadId.GetValueOrDefault(), address, buffer);

    public SerialFrame ReadModifyWrite(int address, Span<byte> buffer) => Header(bus.WriteId, address, buffer);

    /// <summary>
    /// Padding repeats what the following words hold in <paramref name="image"/>,
    /// so it is harmless whether or not the chip keeps a word that is cut short.
    /// </summary>
    public override SerialFrame Write(ReadOnlySpan<byte> image, AddressSpace ram, WordRun run, Span<byte> buffer)
    {
        var writer = new BitWriter(buffer);
        writer.Write(bus.WriteId);
        writer.Write((uint)ram.AddressAt(run.Start), bus.AddressBits);

        int beforeWrap = Math.Min(run.Count, ram.Count - run.Start);
        WriteWords(ref writer, image, run.Start, run.Start + beforeWrap);
        WriteWords(ref writer, image, 0, run.Count - beforeWrap);

        for (int address = run.Start + run.Count; _padsToBytes && writer.SpareBits > 0; address++)
        {
            int bits = Math.Min(writer.SpareBits, Chip.WordBits);
            writer.Write(WireWord(image, address % ram.Count) >> (Chip.WordBits - bits), bits);
        }

        return writer.Finish();
    }

    /// <summary>A command is 8 bits or more, so padding never completes one.</summary>
    protected override SerialFrame Commands(scoped ReadOnlySpan<CommandCode> commands, Span<byte> buffer)
    {
        var writer = new BitWriter(buffer);
        writer.Write(bus.CommandId);
        foreach (CommandCode command in commands)
        {
            writer.Write(command);
        }

        return writer.Finish();
    }

    private SerialFrame Header(CommandCode id, int address, Span<byte> buffer)
    {
        var writer = new BitWriter(buffer);
        writer.Write(id);
        writer.Write((uint)address, bus.AddressBits);
        return writer.Finish() with { WordBits = Chip.WordBits };
    }

    private void WriteWords(ref BitWriter writer, ReadOnlySpan<byte> image, int from, int to)
    {
        int wordBits = Chip.WordBits;
        if (from < to && from * wordBits % 8 != 0)
        {
            writer.Write(WireWord(image, from++), wordBits);
        }

        ReadOnlySpan<byte> wholeBytes = image.Slice(from * wordBits / 8, (to - from) * wordBits / 8);
        for (; wholeBytes.Length >= 4; wholeBytes = wholeBytes[4..])
        {
            writer.Write(Order.OfFourBytes(wholeBytes), 32);
        }

        foreach (byte value in wholeBytes)
        {
            writer.Write(Order.OfByte(value), 8);
        }

        if ((to - from) * wordBits % 8 != 0)
        {
            writer.Write(WireWord(image, to - 1), wordBits);
        }
    }

    private uint WireWord(ReadOnlySpan<byte> image, int address) => Order.OfWord(RamWords.Get(image, Chip.WordBits, address));
}
