namespace ChipSdk;

/// <summary>
/// A panel's way to the chips whose turn it is. On wires that can broadcast, what is queued is held back until <see cref="Commit"/>,
/// so that frames with the same bits can go out as one. On others it is sent at once. Faults go to the roster.
/// </summary>
internal sealed class PanelLink
{
    private readonly PanelDescription _panel;
    private readonly Wires _wires;
    private readonly ChipRoster _roster;
    private readonly Framing[] _framings;
    private readonly FrameQueue? _queue;
    private readonly byte[] _oneFrame = [];
    private readonly bool _sendsUnderOneLock;
    private ChipLink?[]? _chips;
    private string _operation = Operation.Command;

    public PanelLink(PanelDescription panel, Wires wires, ChipRoster roster)
    {
        _panel = panel;
        _wires = wires;
        _roster = roster;
        _framings = new Framing[panel.Chips.Length];
        CanBroadcast = wires.CanBroadcast && panel.Chips.Length > 1;

        int mostFrames = 0;
        int mostBytes = 0;
        int longestData = 0;
        for (int chip = 0; chip < _framings.Length; chip++)
        {
            ChipSetup setup = panel.Chips[chip];
            _framings[chip] = _framings[Array.IndexOf(wires.Chips, setup.Chip)] ?? Framing.For(setup.Chip, wires);
            int runs = RunPlanner.MostRuns(setup.Mode, _framings[chip]);
            int frames = Math.Max(setup.Chip.BeforeRam.Length + runs, SettingsSender.MostCommands(setup));
            mostFrames += frames;
            mostBytes += setup.RamBytes + (frames * Framing.OverheadBytes);
            longestData = Math.Max(longestData, Math.Max(setup.RamBytes, _framings[chip].BytesForCommands(frames)));
        }

        if (wires.CanBroadcast)
        {
            _queue = new FrameQueue(wires.Chips, mostFrames, mostBytes, CanBroadcast);
        }
        else
        {
            _oneFrame = new byte[Framing.OverheadBytes + longestData];
            _sendsUnderOneLock = wires.GateOf(0) == wires.GateOf(panel.Chips.Length - 1);
        }
    }

    /// <summary>Whether chips that are given the same bits take them in one frame.</summary>
    public bool CanBroadcast { get; }

    /// <summary>Speaks to one chip at once, whoever's turn it is, and throws its faults.</summary>
    public ChipLink this[int chip] => (_chips ??= new ChipLink[_framings.Length])[chip] ??= new ChipLink(_wires, chip);

    private Span<byte> FreeBytes => _queue is null ? _oneFrame : _queue.FreeBytes;

    public RunPlanner PlannerFor(int chip) => new(_panel.Chips[chip].Mode, _framings[chip]);

    /// <summary>Whether a chip is best given all its runs in one call: it then needs its commands, or the lock of its wires, only once.</summary>
    public bool TakesAllRunsAtOnce(int chip) => _sendsUnderOneLock || !_panel.Chips[chip].Chip.BeforeRam.IsEmpty;

    public void QueueCommands(int chip, ReadOnlySpan<CommandCode> commands) => Queue(chip, commands, image: [], runs: []);

    /// <summary>Queues runs of a chip's RAM image, after the commands that the chip needs before a write.</summary>
    public void QueueWrites(int chip, ReadOnlySpan<byte> image, ReadOnlySpan<WordRun> runs)
    {
        if (!runs.IsEmpty)
        {
            Queue(chip, _panel.Chips[chip].Chip.BeforeRam.AsSpan(), image, runs);
        }
    }

    /// <summary>Sends what was held back, with no other object's frame in between. The first chip's share leads.</summary>
    public void Commit()
    {
        if (_queue is not { Count: > 0 })
        {
            return;
        }

        try
        {
            lock (_wires.GateOf(0))
            {
                for (int frame = 0; frame < _queue.Count; frame++)
                {
                    Send(_queue.ChipsOf(frame), _queue[frame], isLast: frame == _queue.Count - 1);
                }
            }
        }
        finally
        {
            _queue.Clear();
        }
    }

    /// <summary>Writes its start-up fill to each further RAM that has one.</summary>
    public void FillMemories()
    {
        for (int chip = 0; chip < _framings.Length; chip++)
        {
            try
            {
                FillMemoriesOf(chip);
            }
            catch (ChipIOException fault)
            {
                HoldBack(chip, fault);
            }
        }
    }

    public void DistrustLines() => _wires.Distrust();

    private void FillMemoriesOf(int chip)
    {
        ChipSetup setup = _panel.Chips[chip];
        for (int index = 0; index < setup.Chip.Memories.Length && _roster.IsDue(chip); index++)
        {
            MemoryDescription memory = setup.Chip.Memories[index];
            if (memory.Fill is byte fill)
            {
                ChipMemories.Write(this[chip], index, 0, [.. Enumerable.Repeat(fill, memory.Words ?? setup.Mode.Addresses.Count)]);
            }
        }
    }

    private void Queue(int chip, ReadOnlySpan<CommandCode> commands, ReadOnlySpan<byte> image, ReadOnlySpan<WordRun> runs)
    {
        if (_queue is not null)
        {
            Encode(chip, commands, image, runs);
            return;
        }

        // Held throughout, since a frame of another object could undo the commands before a write.
        lock (_wires.GateOf(chip))
        {
            Encode(chip, commands, image, runs);
        }
    }

    private void Encode(int chip, ReadOnlySpan<CommandCode> commands, ReadOnlySpan<byte> image, ReadOnlySpan<WordRun> runs)
    {
        Framing framing = _framings[chip];
        AddressSpace ram = _panel.Chips[chip].Mode.Addresses;
        _operation = runs.IsEmpty ? Operation.Command : Operation.Write;
        while (!commands.IsEmpty && _roster.IsDue(chip))
        {
            Pass(chip, framing.FirstCommands(commands, FreeBytes, out int count), keepsOrder: true);
            commands = commands[count..];
        }

        for (int run = 0; run < runs.Length && _roster.IsDue(chip); run++)
        {
            Pass(chip, framing.Write(image, ram, runs[run], FreeBytes), keepsOrder: false);
        }
    }

    private void Pass(int chip, in SerialFrame frame, bool keepsOrder)
    {
        if (_queue is null)
        {
            Send([chip], frame, isLast: true);
        }
        else
        {
            _queue.Add(chip, frame, keepsOrder);
        }
    }

    private void Send(ReadOnlySpan<int> chips, in SerialFrame frame, bool isLast)
    {
        try
        {
            if (_roster.IsDue(chips[0]))
            {
                _wires.Transfer(chips, frame, _operation, isLast);
            }
        }
        catch (ChipIOException fault)
        {
            HoldBack(chips[0], fault);
        }
    }

    /// <summary>Chips that can share a frame share its lines too, so they fail together.</summary>
    private void HoldBack(int chip, ChipIOException fault)
    {
        for (int other = 0; other < _framings.Length; other++)
        {
            if (other == chip || CanBroadcast)
            {
                _roster.Fail(other, fault);
            }
        }
    }
}
