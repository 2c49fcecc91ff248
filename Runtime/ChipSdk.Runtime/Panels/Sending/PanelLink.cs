namespace ChipSdk;

/// <summary>
/// A panel's way to the chips that are being served. On wires that can broadcast, what is queued is held back until <see cref="Commit"/>,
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
    private string _operation = Operation.Command;

    public PanelLink(PanelDescription panel, Wires wires, ChipRoster roster)
    {
        _panel = panel;
        _wires = wires;
        _roster = roster;
        _framings = new Framing[panel.Chips.Length];
        CanBroadcast = wires.CanBroadcast && panel.Chips.Length > 1;

        for (int chip = 0; chip < _framings.Length; chip++)
        {
            ChipDescription kind = wires.Chips[chip];
            _framings[chip] = _framings[Array.IndexOf(wires.Chips, kind)] ?? Framing.For(kind, wires);
        }

        // The room that the frames between two commits can need, so that it is allocated once.
        int frames = 0;
        int bytes = 0;
        foreach ((ChipSetup setup, Framing framing) in panel.Chips.Zip(_framings))
        {
            int own = Math.Max(setup.Chip.BeforeRam.Length + RunPlanner.MostRuns(setup.Mode, framing), SettingsSender.MostCommands(setup));
            frames += own;
            bytes += setup.RamBytes + (own * Framing.OverheadBytes);
        }

        if (wires.CanBroadcast)
        {
            _queue = new FrameQueue(wires.Chips, frames, bytes, CanBroadcast);
        }
        else
        {
            _oneFrame = new byte[bytes];
            _sendsUnderOneLock = wires.Gates[0] == wires.Gates[^1];
        }
    }

    public bool CanBroadcast { get; }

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
            lock (_wires.Gates[0])
            {
                for (int frame = 0; frame < _queue.Count; frame++)
                {
                    _wires.Transfer(_queue.ChipsOf(frame), _queue[frame], _operation, isLast: frame == _queue.Count - 1);
                }
            }
        }
        catch (ChipIOException fault)
        {
            // Chips on wires that can broadcast fail together, so any one stands for them all.
            _roster.MarkFailed(chip: 0, fault);
        }
        finally
        {
            _queue.Clear();
        }
    }

    private void Queue(int chip, ReadOnlySpan<CommandCode> commands, ReadOnlySpan<byte> image, ReadOnlySpan<WordRun> runs)
    {
        if (!_roster.IsServed(chip))
        {
            return;
        }

        if (_queue is not null)
        {
            Encode(chip, commands, image, runs);
            return;
        }

        try
        {
            // Held throughout, since a frame of another object could undo the commands before a write.
            lock (_wires.Gates[chip])
            {
                Encode(chip, commands, image, runs);
            }
        }
        catch (ChipIOException fault)
        {
            _roster.MarkFailed(chip, fault);
        }
    }

    private void Encode(int chip, ReadOnlySpan<CommandCode> commands, ReadOnlySpan<byte> image, ReadOnlySpan<WordRun> runs)
    {
        Framing framing = _framings[chip];
        AddressSpace ram = _panel.Chips[chip].Mode.Addresses;
        _operation = runs.IsEmpty ? Operation.Command : Operation.Write;
        while (!commands.IsEmpty)
        {
            Pass(chip, framing.FirstCommands(commands, FreeBytes, out int count), keepsOrder: true);
            commands = commands[count..];
        }

        _wires.NoteWrites(chip, image, ram, runs);
        foreach (WordRun run in runs)
        {
            Pass(chip, framing.Write(image, ram, run, FreeBytes), keepsOrder: false);
        }
    }

    private void Pass(int chip, in SerialFrame frame, bool keepsOrder)
    {
        if (_queue is null)
        {
            _wires.Transfer([chip], frame, _operation);
        }
        else
        {
            _queue.Add(chip, frame, keepsOrder);
        }
    }
}
