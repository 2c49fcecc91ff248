namespace ChipSdk.Simulation;

/// <summary>One of a chip's RAMs as its bus sees it: which addresses it has, and what must come before an access.</summary>
/// <param name="chip">The chip.</param>
/// <param name="memory">The memory; null for display RAM.</param>
/// <param name="junk">Gives the contents at power-on; null in a capture.</param>
internal sealed class RamBank(ChipState chip, MemoryDescription? memory, Random? junk)
{
    public MemoryDescription? Memory => memory;

    public int WordBits => memory is null ? chip.Description.WordBits : 8;

    // An enabling memory starts as zeros, not as junk.
    public ChipRam Ram { get; } = new(
        memory?.Words ?? chip.Description.Words, memory is null ? chip.Description.WordBits : 8, memory?.Enables is null ? junk : null);

    public RamPrerequisites Prerequisites { get; } = new(chip.Description, memory?.Before ?? chip.Description.BeforeRam);

    /// <summary>The last address plus one.</summary>
    public int Words => memory?.Words ?? chip.Modes.Addressing.Words;

    /// <summary>What a message calls it.</summary>
    public string Title => memory is null ? "RAM" : $"the {memory.Name} memory";

    public bool Has(int address) => memory?.Words is null ? chip.Modes.Addressing.HasAddress(address) : address < Words;

    /// <summary>Returns where the pointer goes next; <see cref="Words"/> or more after the last word.</summary>
    public int After(int address) => memory?.Words is null ? chip.Modes.Addressing.Addresses.After(address) : address + 1;

    /// <summary>Returns the words below an address, with 0 in the gaps.</summary>
    public byte[] Copy(int end) => [.. Enumerable.Range(0, end).Select(address => Has(address) ? Ram[address] : (byte)0)];

    /// <summary>Returns whether the commands that an access needs are in force, and reports one that is not.</summary>
    /// <param name="isFirstWord">Whether the word follows its address at once.</param>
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
