namespace ChipSdk;

/// <summary>A chip object's way to display RAM. It changes no whole word that it was not given, however the bus pads its frames.</summary>
internal sealed class DisplayRam(ChipChannel channel)
{
    /// <summary>The RAM as far as this object knows it, for the bits that a bus sends beyond those that it was given.</summary>
    private readonly byte[] _image = new byte[((channel.Chip.Words * channel.Chip.WordBits) + 7) / 8];
    private readonly bool[] _isKnown = new bool[channel.Chip.Words];

    // Padding goes on from address 0 after the last word of the mode, so this follows the commands that change the mode.
    private AddressSpace _ram = channel.Chip.Modes[0].Addresses;

    private ChipDescription Chip => channel.Chip;

    private Framing Framing => channel.Framing;

    public void FollowMode(CommandCode command)
    {
        foreach (RamMode mode in Chip.Modes)
        {
            if (mode.Setup is [CodePattern only] && only.Matches(command))
            {
                _ram = mode.Addresses;
            }
        }
    }

    /// <summary>Writes words that are known to fit in <paramref name="roomiest"/>.</summary>
    public void Write(AddressSpace roomiest, int address, ReadOnlySpan<byte> words)
    {
        if (words.Length > _ram.RoomFrom(address))
        {
            // A panel or another object has put the chip in a larger mode.
            _ram = roomiest;
        }

        var given = new WordRun(_ram.PositionOf(address), words.Length);
        WordRun run = WithNeighbors(given);
        Remember(given.Start, words);
        channel.Send(Chip.BeforeRam.AsSpan());

        // A whole word of padding would overwrite a word that the caller did not give. One word less leaves only part of one.
        Span<byte> buffer = stackalloc byte[Framing.OverheadBytes + run.Count];
        if (run.Count > 1 && Framing.PadsWithWholeWord(run.Count))
        {
            channel.Transfer(Framing.Write(_image, _ram, run with { Count = 1 }, buffer), Operation.Write);
            run = new WordRun(run.Start + 1, run.Count - 1);
        }

        channel.Transfer(Framing.Write(_image, _ram, run, buffer), Operation.Write);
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

        SerialFrame header = Framing.ReadModifyWrite(address, stackalloc byte[Framing.OverheadBytes]);
        channel.Transfer(header with { Received = stackalloc byte[words.Length], Mask = wireMask, Replacement = wireWords }, Operation.ReadModifyWrite);
    }

    private void BeginRead()
    {
        channel.CheckCanRead();
        if (!Chip.Bus.CanRead)
        {
            throw new InvalidOperationException($"{Chip.Name} cannot be read.");
        }

        channel.Send(Chip.BeforeRam.AsSpan());
    }

    /// <summary>Returns the run to send, once every other word that has to go with it is known.</summary>
    private WordRun WithNeighbors(WordRun run)
    {
        int end = run.Start + run.Count;
        int next = end % _ram.Count;
        if (run.Start % Framing.WordsPerUnit != 0)
        {
            Learn(run.Start - 1);
        }

        if (end % Framing.WordsPerUnit != 0 && run.Count < _ram.Count)
        {
            // Past the last address of a chip that is not known to wrap, there may be nothing to harm.
            Learn(next, isNeeded: next != 0 || Chip.Wraps);
        }

        if (run.Count == 1 && Framing.PadsWithWholeWord(1) && !_isKnown[next])
        {
            return run.Start > 0 && _isKnown[run.Start - 1] ? new WordRun(run.Start - 1, 2) : throw WouldOverwrite(next);
        }

        return run;
    }

    private void Learn(int position, bool isNeeded = true)
    {
        if (Chip.Bus.CanRead)
        {
            Span<byte> word = stackalloc byte[1];
            Read(_ram.AddressAt(position), word);
            Remember(position, word);
        }
        else if (isNeeded && !_isKnown[position])
        {
            throw WouldOverwrite(position);
        }
    }

    private void Remember(int position, ReadOnlySpan<byte> words)
    {
        RamWords.Set(_image, Chip.WordBits, position, words);
        _isKnown.AsSpan(position, words.Length).Fill(true);
    }

    private InvalidOperationException WouldOverwrite(int position) => new(
        $"This bus sends {Chip.Name} whole bytes, so the write would also overwrite address {_ram.AddressAt(position)}, which cannot be read. "
        + "Give that word in the same write, or write all of the RAM through this object first.");
}
