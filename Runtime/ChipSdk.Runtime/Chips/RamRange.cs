namespace ChipSdk;

/// <summary>Checks the addresses and words that a chip object is given.</summary>
internal static class RamRange
{
    /// <summary>Returns the addresses of the mode that has the most room for the words, or throws if they fit in none.</summary>
    public static AddressSpace InDisplayRam(ChipDescription chip, int address, ReadOnlySpan<byte> words)
    {
        AddressSpace best = chip.Modes[0].Addresses;
        foreach (RamMode mode in chip.Modes)
        {
            (int Room, int End) offer = (mode.Addresses.RoomFrom(address, chip.Wraps), mode.Words);
            if (offer.CompareTo((best.RoomFrom(address, chip.Wraps), best.End)) > 0)
            {
                best = mode.Addresses;
            }
        }

        Check(best, chip.Name, address, words, chip.Wraps);
        return best;
    }

    public static void CheckInMemory(ChipDescription chip, MemoryDescription memory, int address, ReadOnlySpan<byte> words)
    {
        if (memory.Words is not int size)
        {
            InDisplayRam(chip, address, words);
        }
        else if (address < 0 || address >= size || words.Length > size - address)
        {
            Check(new AddressSpace(size), $"{chip.Name}'s {memory.Name} RAM", address, words, wraps: false);
        }
    }

    public static void CheckWords(ChipDescription chip, ReadOnlySpan<byte> words, string name)
    {
        int largest = (1 << chip.WordBits) - 1;
        for (int index = 0; index < words.Length; index++)
        {
            if (words[index] > largest)
            {
                throw new ArgumentOutOfRangeException(
                    name,
                    $"{name}[{index}] is {words[index]} (0x{words[index]:X2}), but must be from 0 to {largest}: each byte holds one {chip.WordBits}-bit word.");
            }
        }
    }

    private static void Check(AddressSpace ram, string owner, int address, ReadOnlySpan<byte> words, bool wraps)
    {
        int last = ram.End - 1;
        if (!ram.Contains(address))
        {
            string gaps = ram.GapWords == 0 ? "" : $", and not one of the {ram.GapWords} unused addresses after every {ram.RunWords}";
            throw Argument.NotAllowed(address, $"from 0 to {last} (0x{last:X2}) on {owner}{gaps}");
        }

        int room = ram.RoomFrom(address, wraps);
        if (words.Length > room)
        {
            string fault = wraps ? $"are more than {owner} has" : $"run past {owner}'s last address, 0x{last:X2}";
            string message = $"{words.Length} words from address 0x{address:X2} {fault}. At most {room} fit.";
            throw new ArgumentOutOfRangeException(nameof(words), message);
        }
    }
}
