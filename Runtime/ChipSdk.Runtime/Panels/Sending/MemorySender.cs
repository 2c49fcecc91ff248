namespace ChipSdk;

/// <summary>Writes the memories that a chip has beside its display RAM.</summary>
internal sealed class MemorySender(PanelDescription panel, ChipRoster roster, Func<int, ChipLink> linkTo)
{
    /// <summary>Writes its start-up fill to each memory that has one.</summary>
    public void Fill() => WriteEach(static (link, setup) =>
    {
        for (int index = 0; index < setup.Chip.Memories.Length; index++)
        {
            MemoryDescription memory = setup.Chip.Memories[index];
            if (memory.Fill is byte fill)
            {
                link.WriteMemory(index, 0, [.. Enumerable.Repeat(fill, memory.Words ?? setup.Mode.Addresses.Count)]);
            }
        }
    });

    /// <summary>Writes the memory that says which LEDs may light. A chip that lost power is dark until then, so display RAM goes first.</summary>
    public void EnableLeds() => WriteEach(static (link, setup) => link.WriteEnables(setup.LedEnables.AsSpan()));

    private void WriteEach(Action<ChipLink, ChipSetup> write)
    {
        for (int chip = 0; chip < panel.Chips.Length; chip++)
        {
            try
            {
                if (roster.IsServed(chip) && !panel.Chips[chip].Chip.Memories.IsEmpty)
                {
                    write(linkTo(chip), panel.Chips[chip]);
                }
            }
            catch (ChipIOException fault)
            {
                roster.MarkFailed(chip, fault);
            }
        }
    }
}
