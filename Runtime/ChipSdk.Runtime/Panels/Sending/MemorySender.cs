using System.Collections.Immutable;

namespace ChipSdk;

/// <summary>Writes the memories that a chip has beside its display RAM.</summary>
internal sealed class MemorySender(PanelDescription panel, ChipRoster roster, Func<int, ChipLink> linkTo)
{
    public void Fill() => WriteEach(static (memory, setup) =>
        memory.Fill is byte fill ? [.. Enumerable.Repeat(fill, memory.Words ?? setup.Mode.Addresses.Count)] : []);

    /// <summary>Writes the memory that says which LEDs may light. A chip that lost power is dark until then, so display RAM goes first.</summary>
    public void EnableLeds() => WriteEach(static (memory, setup) => memory.Enables is null ? [] : setup.LedEnables);

    private void WriteEach(Func<MemoryDescription, ChipSetup, ImmutableArray<byte>> wordsOf)
    {
        for (int chip = 0; chip < panel.Chips.Length; chip++)
        {
            ChipSetup setup = panel.Chips[chip];
            try
            {
                for (int index = 0; index < setup.Chip.Memories.Length && roster.IsServed(chip); index++)
                {
                    linkTo(chip).WriteMemory(index, 0, wordsOf(setup.Chip.Memories[index], setup).AsSpan());
                }
            }
            catch (ChipIOException fault)
            {
                roster.MarkFailed(chip, fault);
            }
        }
    }
}
