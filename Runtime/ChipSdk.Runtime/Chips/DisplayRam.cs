namespace ChipSdk;

/// <summary>A chip object's way to display RAM. It changes no word that it was not given, however the bus pads its frames.</summary>
internal sealed class DisplayRam(ChipChannel channel)
{
    /// <summary>For a frame whose words are laid out in a row already, so that the framing finds no end to go round.</summary>
    private static readonly AddressSpace s_endless = new(short.MaxValue);

    private ChipDescription Chip => channel.Chip;

    private Framing Framing => channel.Framing;

    /// <summary>Padding goes on from address 0 after the last word of the mode, so this follows the commands that change the mode.</summary>
    public void FollowMode(CommandCode command)
    {
        foreach (RamMode mode in Chip.Modes)
        {
            if (mode.Setup is [CodePattern only] && only.Matches(command))
            {
                channel.KnownRam.Addresses = mode.Addresses;
            }
        }
    }

    /// <summary>Writes words that are known to fit in <paramref name="roomiest"/>.</summary>
    public void Write(AddressSpace roomiest, int address, ReadOnlySpan<byte> words)
    {
        AddressSpace? known = channel.KnownRam.Addresses;
        AddressSpace ram = known ?? Chip.Modes[0].Addresses;
        if (words.Length > ram.RoomFrom(address, wraps: Chip.Wraps && known is not null))
        {
            // Something that this program did not see has put the chip in a larger mode.
            channel.KnownRam.Addresses = ram = roomiest;
        }

        int position = ram.PositionOf(address);
        int leading = WordsToLeadWith(ram, position, words.Length);
        int count = leading + words.Length;
        int first = position - leading;

        // Where padding would be a whole word, one word less needs less of it. That word goes ahead in a frame of its own.
        int ahead = Framing.WordsPerUnit == 1 && count > 1 && Framing.PaddingAfter(count) >= Chip.WordBits ? 1 : 0;
        int padded = (Framing.PaddingAfter(count - ahead) + Chip.WordBits - 1) / Chip.WordBits;
        Span<byte> row = stackalloc byte[count + padded];
        for (int index = 0; index < row.Length; index++)
        {
            int given = (index - leading + ram.Count) % ram.Count;
            row[index] = given < words.Length ? words[given] : Neighbor(ram.AddressAround(first + index));
        }

        channel.Send(Chip.BeforeRam.AsSpan());
        if (ahead > 0)
        {
            Send(ram.AddressAt(first), row, ahead);
        }

        Send(ram.AddressAround(first + ahead), row[ahead..], count - ahead);
        for (int index = 0; index < words.Length; index++)
        {
            channel.KnownRam[ram.AddressAround(position + index)] = words[index];
        }
    }

    public void Read(int address, Span<byte> words)
    {
        BeginRead();
        int perUnit = Framing.WordsPerUnit;
        int skipped = address % perUnit;
        Span<byte> units = stackalloc byte[(skipped + words.Length + perUnit - 1) / perUnit];
        channel.Ask(Framing.Read(address - skipped, stackalloc byte[Framing.OverheadBytes]), units, Operation.Read);
        foreach (ref byte unit in units)
        {
            unit = perUnit == 1 ? Framing.Order.OfWord(unit) : Framing.Order.OfByte(unit);
        }

        for (int index = 0; index < words.Length; index++)
        {
            words[index] = (byte)RamWords.Get(units, 8 / perUnit, skipped + index);
        }
    }

    public void Modify(int address, ReadOnlySpan<byte> mask, ReadOnlySpan<byte> words)
    {
        BeginRead();
        Span<byte> wireMask = stackalloc byte[words.Length];
        Span<byte> wireWords = stackalloc byte[words.Length];
        for (int index = 0; index < words.Length; index++)
        {
            wireMask[index] = Framing.Order.OfWord(mask[index]);
            wireWords[index] = Framing.Order.OfWord(words[index]);
        }

        SerialFrame header = ((IdFraming)Framing).ReadModifyWrite(address, stackalloc byte[Framing.OverheadBytes]);
        channel.Transfer(header with { Received = stackalloc byte[words.Length], Mask = wireMask, Replacement = wireWords }, Operation.ReadModifyWrite);
    }

    private void BeginRead()
    {
        channel.CheckCanRead();
        channel.Send(Chip.BeforeRam.AsSpan());
    }

    /// <summary>How many words before the given ones go out with them.</summary>
    private int WordsToLeadWith(AddressSpace ram, int position, int count)
    {
        bool IsKnown(int other) => channel.KnownRam[ram.AddressAround(other)] is not null;

        bool wouldOverwriteNext = count == 1 && Framing.PaddingAfter(1) >= Chip.WordBits && !IsKnown(position + 1);
        bool canPairWithPrevious = Framing.WordsPerUnit == 1 && position > 0 && IsKnown(position - 1);
        return wouldOverwriteNext && canPairWithPrevious ? 1 : position % Framing.WordsPerUnit;
    }

    /// <summary>Returns a word that was not given, but that the frame reaches.</summary>
    private byte Neighbor(int address)
    {
        // A chip with a read clock cannot be read on the bus that pads its frames.
        if (Chip.Bus is ByteBusDescription { ReadPointer: not null })
        {
            Span<byte> word = stackalloc byte[1];
            Read(address, word);
            return word[0];
        }

        return channel.KnownRam[address] ?? throw new InvalidOperationException(
            $"This bus sends {Chip.Name} whole bytes, so the write would also overwrite address 0x{address:X2}, which cannot be read. "
            + "Write all of the RAM first, or start a panel on the chip.");
    }

    /// <summary>Sends the first words of a row. The rest are there for the padding.</summary>
    private void Send(int address, ReadOnlySpan<byte> row, int count)
    {
        Span<byte> image = stackalloc byte[address + row.Length];
        Span<byte> buffer = stackalloc byte[Framing.OverheadBytes + row.Length];
        RamWords.Set(image, Chip.WordBits, address, row);
        channel.Transfer(Framing.Write(image, s_endless, new WordRun(address, count), buffer), Operation.Write);
    }
}
