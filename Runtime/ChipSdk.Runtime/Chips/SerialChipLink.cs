using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>One chip on a serial bus.</summary>
internal sealed class SerialChipLink(SerialEncoder encoder, SerialBus bus, int select, int number) : ChipLink(encoder.Chip)
{
    // Padding goes on from address 0 after the last word of the mode, so the link follows the commands that change it.
    private int _modeWords = encoder.Chip.Modes[0].Words;

    public SerialEncoder Encoder => encoder;

    public int Select => select;

    private SerialBusDescription Framing => (SerialBusDescription)Chip.Bus;

    /// <summary>Sends a frame to this chip and any others on <paramref name="selects"/>, and names them if it fails.</summary>
    public void Transfer(ReadOnlySpan<int> selects, in SerialFrame frame, string operation, bool isLast = true)
    {
        try
        {
            bus.Transfer(selects, encoder.Pace, frame);
            if (isLast)
            {
                bus.Rest(encoder.Pace);
            }
        }
        catch (Exception cause) when (ChipIOException.IsBusFault(cause))
        {
            throw new ChipIOException($"{operation} {NameChips(selects)} failed: {cause.Message}", number, i2cAddress: null, cause);
        }
    }

    internal override void SendCommands(ReadOnlySpan<CommandCode> commands)
    {
        Span<byte> buffer = stackalloc byte[encoder.BytesForCommands(Math.Min(commands.Length, encoder.MaxCommandsInFrame))];
        for (int first = 0; first < commands.Length; first += encoder.MaxCommandsInFrame)
        {
            int count = Math.Min(commands.Length - first, encoder.MaxCommandsInFrame);
            Transfer([select], encoder.Commands(commands.Slice(first, count), buffer), Operation.Command);
        }

        foreach (CommandCode command in commands)
        {
            _modeWords = Chip.FindMode(command)?.Words ?? _modeWords;
        }
    }

    internal override void ReadWords(int address, Span<byte> words)
    {
        SerialFrame header = encoder.Header(ReadId(), address, stackalloc byte[SerialEncoder.OverheadBytes]);
        Transfer([select], header with { WordBits = Chip.WordBits, Received = words }, Operation.Read);
        TurnWords(words, words);
    }

    internal void ModifyWords(int address, ReadOnlySpan<byte> mask, ReadOnlySpan<byte> words)
    {
        _ = ReadId();
        Span<byte> wireMask = stackalloc byte[words.Length];
        Span<byte> wireWords = stackalloc byte[words.Length];
        Span<byte> received = stackalloc byte[words.Length];
        TurnWords(mask, wireMask);
        TurnWords(words, wireWords);

        SerialFrame header = encoder.Header(Framing.WriteId, address, stackalloc byte[SerialEncoder.OverheadBytes]);
        SerialFrame frame = header with { WordBits = Chip.WordBits, Received = received, Mask = wireMask, Replacement = wireWords };
        Transfer([select], frame, Operation.ReadModifyWrite);
    }

    private protected override void WriteWords(int address, ReadOnlySpan<byte> words)
    {
        RamWords.Set(Written, Chip.WordBits, address, words);
        if (address + words.Length > _modeWords)
        {
            // A panel or another object has put the chip in a larger mode.
            _modeWords = Chip.Words;
        }

        Span<byte> buffer = stackalloc byte[SerialEncoder.OverheadBytes + words.Length];

        // A whole word of padding would overwrite a word that the caller did not give. One word less leaves only part of one.
        var run = new WordRun(address, words.Length);
        if (run.Count > 1 && encoder.PadsWithWholeWord(run.Count))
        {
            Transfer([select], encoder.Write(Written, _modeWords, run with { Count = 1 }, buffer), Operation.Write);
            run = new WordRun(address + 1, words.Length - 1);
        }

        Transfer([select], encoder.Write(Written, _modeWords, run, buffer), Operation.Write);
    }

    private CommandCode ReadId()
    {
        if (bus is not GpioBus { HasReadClock: true })
        {
            throw new InvalidOperationException(
                $"Reading {Chip.Name} needs its RD pin, which this bus lacks. Wire RD, and use new GpioBus(gpio, wr, data, select, rd: pin).");
        }

        return Framing.ReadId ?? throw new InvalidOperationException($"{Chip.Name} cannot be read.");
    }

    private void TurnWords(ReadOnlySpan<byte> words, Span<byte> turned)
    {
        for (int index = 0; index < words.Length; index++)
        {
            turned[index] = encoder.Order.OfWord(words[index]);
        }
    }

    private string NameChips(ReadOnlySpan<int> selects)
    {
        int firstSelect = select - number;
        IEnumerable<int> numbers = selects.ToArray().Select(other => other - firstSelect);
        string chips = string.Join(", ", numbers.Take(8).Select(other => $"chip {other}"));
        string more = selects.Length > 8 ? $" and {selects.Length - 8} more" : "";
        string offset = firstSelect == 0 ? "" : $", counted from select {firstSelect}";
        return $"{chips}{more} ({Chip.Name}{offset})";
    }
}
