namespace ChipSdk;

/// <summary>Builds the frames that one kind of chip understands. It asks its wires only what a frame costs.</summary>
internal abstract class Framing(ChipDescription chip, WordOrder wordOrder)
{
    /// <summary>Room for the longest command, or for an ID or a pointer with an address and padding.</summary>
    public const int OverheadBytes = 8;

    public ChipDescription Chip => chip;

    public WireOrder Order { get; } = new(chip, wordOrder);

    public virtual int DummyBytes => 0;

    /// <summary>How many RAM words always move together, from an address that is a multiple of this.</summary>
    public abstract int WordsPerUnit { get; }

    /// <summary>The longest run of unchanged words that costs no more to send than a new frame does.</summary>
    public abstract int LongestGapToBridge { get; }

    protected abstract int MostCommandsInFrame { get; }

    public static Framing For(ChipDescription chip, Wires wires) => chip.Bus is SerialBusDescription ids
        ? new IdFraming(chip, ids, wires)
        : new ByteFraming(chip, (ByteBusDescription)chip.Bus, wires);

    /// <summary>Room for any frame that <see cref="FirstCommands"/> makes of this many commands.</summary>
    public int BytesForCommands(int count) => OverheadBytes + (Math.Min(count, MostCommandsInFrame) * sizeof(uint));

    /// <summary>How many bits go out after a write of this many words, to fill the last byte. They reach the words that follow.</summary>
    public abstract int PaddingAfter(int words);

    /// <summary>Makes a frame of as many of the commands as one can hold. A command that needs a wait ends its frame.</summary>
    public SerialFrame FirstCommands(scoped ReadOnlySpan<CommandCode> commands, Span<byte> buffer, out int count)
    {
        int wait = 0;
        for (count = 0; count < Math.Min(commands.Length, MostCommandsInFrame) && wait == 0; count++)
        {
            wait = commands[count].Wait;
        }

        return Commands(commands[..count], buffer) with { QuietTime = wait };
    }

    /// <summary>Writes a run of a RAM image. Whatever has to go with the run is taken from the image too.</summary>
    public abstract SerialFrame Write(ReadOnlySpan<byte> image, AddressSpace ram, WordRun run, Span<byte> buffer);

    /// <summary>The start of a read. Each unit then arrives in a byte of its own.</summary>
    public abstract SerialFrame Read(int address, Span<byte> buffer);

    protected abstract SerialFrame Commands(scoped ReadOnlySpan<CommandCode> commands, Span<byte> buffer);
}
