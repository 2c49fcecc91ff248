namespace ChipSdk.Simulation;

/// <summary>One of a chip's RAMs: its words, which of them were written since power-on, and what must come before an access.</summary>
internal sealed class RamBank(ChipState chip, MemoryDescription? memory, Random? junk)
{
    private readonly byte[] _words = new byte[memory?.Words ?? chip.Description.Words];
    private readonly bool[] _written = new bool[memory?.Words ?? chip.Description.Words];

    // Without junk, as in a capture, the words are unknown and shown as 0. An enabling memory starts as zeros too.
    private readonly Random? _junk = memory?.Enables is null ? junk : null;

    /// <summary>Null for display RAM.</summary>
    public MemoryDescription? Memory => memory;

    public int WordBits => memory is null ? chip.Description.WordBits : 8;

    /// <summary>The highest address that was written; -1 if none was.</summary>
    public int HighestWritten { get; private set; } = -1;

    public bool AnyWritten => HighestWritten >= 0;

    public RamPrerequisites Prerequisites { get; } = new(chip.Description, memory?.Before ?? chip.Description.BeforeRam);

    /// <summary>The last address plus one.</summary>
    public int Words => memory?.Words ?? chip.Modes.Addressing.Words;

    /// <summary>What a message calls it.</summary>
    public string Title => memory is null ? "RAM" : $"the {memory.Name} memory";

    public ref byte this[int address] => ref _words[address];

    public void PowerOn()
    {
        for (int address = 0; address < _words.Length; address++)
        {
            _words[address] = (byte)(_junk?.Next(1 << WordBits) ?? 0);
        }

        Array.Clear(_written);
        HighestWritten = -1;
    }

    public void Write(int address, byte word)
    {
        _words[address] = word;
        _written[address] = true;
        HighestWritten = Math.Max(HighestWritten, address);
    }

    public bool IsWritten(int address) => _written[address];

    /// <summary>Returns the level of the LED whose lowest bit is <paramref name="bit"/>.</summary>
    public int Level(int bit, int bits) => (_words[bit / WordBits] >> (bit % WordBits)) & ((1 << bits) - 1);

    /// <summary>Whether the bits under <paramref name="mask"/> are known to differ from those in RAM.</summary>
    public bool Differs(int address, int word, int mask) =>
        (_junk is not null || _written[address]) && ((_words[address] ^ word) & mask) != 0;

    public bool Has(int address) => memory?.Words is null ? chip.Modes.Addressing.HasAddress(address) : address < Words;

    /// <summary>Returns where the pointer goes next; <see cref="Words"/> or more after the last word.</summary>
    public int After(int address) => memory?.Words is null ? chip.Modes.Addressing.Addresses.After(address) : address + 1;

    /// <summary>Returns the words below an address, with 0 in the gaps.</summary>
    public byte[] Copy(int end) => [.. Enumerable.Range(0, end).Select(address => Has(address) ? _words[address] : (byte)0)];

    /// <summary>Returns whether the commands that an access needs are in force, and reports one that is not.</summary>
    public bool Admits(bool isFirstWord)
    {
        // Other values, such as a VFD's fixed address, may change what follows the first word. Beside other memories they may choose one.
        if (Prerequisites.FindMissing(withAnyValues: isFirstWord && chip.Banks.Length == 1) is not CommandCode missing)
        {
            return true;
        }

        string message = $"An access to {Title} was ignored, because {chip.Description.Describe(missing)} was not in force. Send it first.";
        chip.Journal.Report(FindingKind.MissingCommand, chip.Number, message);
        return false;
    }
}
