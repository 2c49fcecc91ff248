using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>Builds the frames for one kind of chip on one serial bus.</summary>
internal sealed class SerialEncoder
{
    /// <summary>The most that an SPI port takes in one transfer.</summary>
    private const int MaxFrameBytes = 4096;

    /// <summary>Room for an ID, an address and padding.</summary>
    public const int OverheadBytes = 8;

    private readonly SerialBusDescription _framing;
    private readonly bool _padsToBytes;

    public SerialEncoder(ChipDescription chip, SerialBus bus)
    {
        _framing = (SerialBusDescription)chip.Bus;
        _padsToBytes = bus.SendsWholeBytes;
        Chip = chip;
        Order = new WireOrder(chip);
        Pace = bus.PaceFor(_framing.Timing, chip.Name);
    }

    public ChipDescription Chip { get; }

    public WireOrder Order { get; }

    public Pace Pace { get; }

    public int MaxCommandsInFrame => (MaxFrameBytes - OverheadBytes) * 8 / _framing.CommandBits;

    /// <summary>The longest run of unchanged words that costs no more to send than a new frame does.</summary>
    public int LongestGapToBridge => _padsToBytes
        ? (HeaderBits + Chip.WordBits - 1) / Chip.WordBits
        : (HeaderBits - 1) / Chip.WordBits;

    private int HeaderBits => _framing.WriteId.Length + _framing.AddressBits;

    public int BytesForCommands(int count) => OverheadBytes + (count * _framing.CommandBits / 8);

    /// <summary>Whether the padding after this many words would be a whole word more.</summary>
    public bool PadsWithWholeWord(int words) => _padsToBytes && (-(HeaderBits + (words * Chip.WordBits)) & 7) >= Chip.WordBits;

    /// <summary>A command is 8 bits or more, so padding never completes one.</summary>
    public SerialFrame Commands(ReadOnlySpan<CommandCode> commands, Span<byte> buffer)
    {
        var writer = new BitWriter(buffer);
        writer.Write(_framing.CommandId);
        foreach (CommandCode command in commands)
        {
            writer.Write(command);
        }

        return writer.Finish();
    }

    /// <summary>The start of a read, or with the write ID, of a read-modify-write.</summary>
    public SerialFrame Header(CommandCode id, int address, Span<byte> buffer)
    {
        var writer = new BitWriter(buffer);
        writer.Write(id);
        writer.Write((uint)address, _framing.AddressBits);
        return writer.Finish();
    }

    /// <summary>
    /// Padding repeats what the following words hold in <paramref name="image"/>,
    /// so it is harmless whether or not the chip keeps a word that is cut short.
    /// </summary>
    public SerialFrame Write(ReadOnlySpan<byte> image, int ramWords, WordRun run, Span<byte> buffer)
    {
        var writer = new BitWriter(buffer);
        writer.Write(_framing.WriteId);
        writer.Write((uint)run.Address, _framing.AddressBits);

        int beforeWrap = Math.Min(run.Count, ramWords - run.Address);
        WriteWords(ref writer, image, run.Address, run.Address + beforeWrap);
        WriteWords(ref writer, image, 0, run.Count - beforeWrap);

        for (int address = run.Address + run.Count; _padsToBytes && writer.SpareBits > 0; address++)
        {
            int bits = Math.Min(writer.SpareBits, Chip.WordBits);
            writer.Write(WireWord(image, address % ramWords) >> (Chip.WordBits - bits), bits);
        }

        return writer.Finish();
    }

    private void WriteWords(ref BitWriter writer, ReadOnlySpan<byte> image, int from, int to)
    {
        int wordBits = Chip.WordBits;
        if (from < to && from * wordBits % 8 != 0)
        {
            writer.Write(WireWord(image, from++), wordBits);
        }

        int wholeBytes = (to - from) * wordBits / 8;
        foreach (byte value in image.Slice(from * wordBits / 8, wholeBytes))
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
