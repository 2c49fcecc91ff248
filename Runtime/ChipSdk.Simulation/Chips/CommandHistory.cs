namespace ChipSdk.Simulation;

/// <summary>
/// The last code that a chip got for each of its commands, and the settings that follow. A mode that takes several
/// commands, and a command that needs others, depend on more than the code that came last.
/// </summary>
internal sealed class CommandHistory
{
    private readonly ChipDescription _chip;
    private readonly RamMode? _likelyMode;
    private readonly Entry[] _entries;
    private readonly CommandedState _switchedOff;
    private CommandedState _unconditional;
    private long _count;
    private bool _isKnown;

    /// <summary>Starts with nothing known, as in a capture. The likely mode is assumed while the commands seen fit several.</summary>
    public CommandHistory(ChipDescription chip, RamMode? likelyMode = null)
    {
        _chip = chip;
        _likelyMode = likelyMode;
        _entries = new Entry[chip.Commands.Length];

        // What can be switched on, and has no default, starts off.
        Role roles = CommandedState.CanPlay(chip, Role.OscillatorOn) ? Role.OscillatorOff : Role.None;
        roles |= CommandedState.CanPlay(chip, Role.DisplayOn) ? Role.DisplayOff : Role.None;
        RamMode? mode = chip.Modes.Length == 1 ? chip.Modes[0] : chip.Modes.FirstOrDefault(candidate => candidate.Setup.IsEmpty);
        _switchedOff = new CommandedState(roles, mode, null, null);
    }

    public CommandedState Settings { get; private set; }

    /// <summary>Returns the settings of a chip that got <paramref name="codes"/> after power-on.</summary>
    public static CommandedState SettingsAfter(ChipDescription chip, params IEnumerable<CommandCode> codes)
    {
        var history = new CommandHistory(chip);
        history.Reset();
        foreach (CommandCode code in codes)
        {
            history.Take(code);
        }

        return history.Settings;
    }

    /// <summary>Returns to the definition's defaults.</summary>
    public void Reset()
    {
        Array.Clear(_entries);
        _isKnown = true;
        Settings = _unconditional = _switchedOff;
        foreach (CommandCode code in _chip.PowerOn)
        {
            Take(code);
        }
    }

    /// <summary>Takes the commands so far to have been the first after power-on.</summary>
    public void AssumePowerOn()
    {
        CommandCode[] seen = [.. _entries.OrderBy(entry => entry.Order).Select(entry => entry.Code)];
        Reset();
        Array.ForEach(seen, Take);
    }

    public void Take(CommandCode code)
    {
        if (_chip.FindCommand(code) is not CommandDescription command)
        {
            return;
        }

        var effect = CommandedState.SetBy(command, code);
        foreach (ref Entry entry in _entries.AsSpan())
        {
            entry = entry with { Conditional = entry.Conditional.Without(effect) };
        }

        // Only a command's roles wait for what it needs.
        bool hasNeeds = !command.Needs.IsEmpty;
        _entries[_chip.Commands.IndexOf(command)] = new Entry(code, ++_count, hasNeeds ? effect : default);
        _unconditional = (hasNeeds ? _unconditional : effect.Over(_unconditional)) with { Mode = ModeAfter(code) ?? _unconditional.Mode };

        Settings = _unconditional;
        for (int index = 0; index < _entries.Length; index++)
        {
            if (Recency(_chip.Commands[index].Needs.AsSpan()) is not null)
            {
                Settings = _entries[index].Conditional.Over(Settings);
            }
        }
    }

    /// <summary>Returns the mode whose set-up <paramref name="code"/> completes; null if there is none.</summary>
    private RamMode? ModeAfter(CommandCode code)
    {
        RamMode? best = null;
        (long Recency, int Likeness) bestRank = (-1, 0);
        foreach (RamMode mode in _chip.Modes)
        {
            ReadOnlySpan<CodePattern> setup = mode.Setup.AsSpan();
            if (AnyMatches(setup, code) && Recency(setup) is long recency && (recency, Likeness(setup)).CompareTo(bestRank) > 0)
            {
                (best, bestRank) = (mode, (recency, Likeness(setup)));
            }
        }

        return best;
    }

    private int Likeness(ReadOnlySpan<CodePattern> setup)
    {
        int shared = 0;
        foreach (CodePattern setting in setup)
        {
            shared += _likelyMode?.Setup.Contains(setting) == true ? 1 : 0;
        }

        return shared;
    }

    /// <summary>Returns a number that is higher the later these settings were made; null unless all of them hold.</summary>
    private long? Recency(ReadOnlySpan<CodePattern> settings)
    {
        long? sum = 0;
        foreach (CodePattern setting in settings)
        {
            sum += Recency(setting);
        }

        return sum;
    }

    // In a capture, a setting holds until its command is seen with another value.
    private long? Recency(CodePattern setting)
    {
        bool isContradicted = _isKnown;
        for (int index = 0; index < _entries.Length; index++)
        {
            Entry entry = _entries[index];
            if (setting.Matches(entry.Code))
            {
                return entry.Order;
            }

            isContradicted |= entry.Order > 0 && _chip.Commands[index].Pattern.Matches(new CommandCode(setting.Bits, setting.Length));
        }

        return isContradicted ? null : 0;
    }

    private static bool AnyMatches(ReadOnlySpan<CodePattern> patterns, CommandCode code)
    {
        foreach (CodePattern pattern in patterns)
        {
            if (pattern.Matches(code))
            {
                return true;
            }
        }

        return false;
    }

    /// <param name="Code">The command's last code.</param>
    /// <param name="Order">Its place among all commands, from 1.</param>
    /// <param name="Conditional">What it sets while its needs are met, less what later commands have set.</param>
    private readonly record struct Entry(CommandCode Code, long Order, CommandedState Conditional);
}
