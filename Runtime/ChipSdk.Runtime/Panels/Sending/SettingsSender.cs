using System.Collections.Immutable;

namespace ChipSdk;

/// <summary>
/// Sends settings by role. Each method takes the whole state that the chips are to be in, since one command
/// may set several things, and must not undo one while it changes another.
/// </summary>
internal sealed class SettingsSender(PanelDescription panel, PanelLink link, PanelSettings wanted)
{
    /// <summary>In the order in which they are sent, so that a display that is to be dark is so before its oscillator starts.</summary>
    private static readonly Role[] s_allSettings = [RoleGroups.Display, RoleGroups.Oscillator, Role.Brightness, Role.Contrast, RoleGroups.Blink];

    // An array, since a constant span of enums allocates at each use until its caller is optimized.
    private static readonly Role[] s_oscillatorAlone = [RoleGroups.Oscillator];

    private readonly int _mostRoleCommands = panel.Chips.Max(MostRoleCommands);

    private enum Stage
    {
        Any,
        BeforeRam,
        AfterRam,
    }

    /// <summary>The most commands that a chip is sent between two commits.</summary>
    public static int MostCommands(ChipSetup setup) =>
        Math.Max(Math.Max(setup.Reset.Length, setup.FixedSettings.Length), Math.Max(setup.Clock.Length, MostRoleCommands(setup)));

    public void SendReset() => SendToAll(static setup => setup.Reset);

    public void Send(Role setting, Role state, int? onlyChip = null) => Send([setting], state, Stage.Any, onlyChip);

    /// <summary>Sends the oscillator's state to the chips that are deaf without it, or to the others.</summary>
    public void SendOscillator(Role state, bool toChipsThatNeedIt)
    {
        for (int chip = 0; chip < panel.Chips.Length; chip++)
        {
            if (panel.Chips[chip].Chip.NeedsOscillator == toChipsThatNeedIt)
            {
                Queue(chip, s_oscillatorAlone, state, Stage.Any);
            }
        }

        link.Commit();
    }

    /// <summary>Sends, in the datasheets' order, every setting that cannot light a chip whose RAM is junk.</summary>
    public void SendBeforeRam(Role state)
    {
        SendOscillator(state, toChipsThatNeedIt: true);
        SendToAll(static setup => setup.FixedSettings);
        SendClocks();
        Send(s_allSettings, state, Stage.BeforeRam);
    }

    /// <summary>Sends the commands that turn the display on, whatever else they set.</summary>
    public void SendAfterRam(Role state) => Send(s_allSettings, state, Stage.AfterRam);

    /// <summary>Sounds a pitch on every chip that drives a buzzer, or with <see cref="Role.None"/> silences them.</summary>
    public void SendTone(Role? wantedPitch)
    {
        if (wantedPitch is not Role pitch)
        {
            return;
        }

        Role state = pitch == Role.None ? Role.ToneOff : Role.ToneOn;
        Span<CommandCode> commands = stackalloc CommandCode[_mostRoleCommands];
        for (int chip = 0; chip < panel.Chips.Length; chip++)
        {
            RoleCommand? tuning = Find(chip, pitch, pitch | state);
            RoleCommand? toggle = Find(chip, state, state) ?? Find(chip, state, ~Role.None);
            int count = tuning?.CopyTo(commands) ?? 0;

            // On some chips the pitch starts the tone too.
            if ((tuning?.Roles & state) != state)
            {
                count += toggle?.CopyTo(commands[count..]) ?? 0;
            }

            link.QueueCommands(chip, commands[..count]);
        }

        link.Commit();
    }

    private static int MostRoleCommands(ChipSetup setup) =>
        s_allSettings.Length * (1 + setup.RoleCommands.Select(command => command.Needs.Length).DefaultIfEmpty().Max());

    private void SendToAll(Func<ChipSetup, ImmutableArray<CommandCode>> commandsOf)
    {
        for (int chip = 0; chip < panel.Chips.Length; chip++)
        {
            link.QueueCommands(chip, commandsOf(panel.Chips[chip]).AsSpan());
        }

        link.Commit();
    }

    private void SendClocks()
    {
        // The master is chip 0.
        bool isMasterLast = panel.Chips[0].Chip.SlavesFirst;
        for (int turn = 0; turn < panel.Chips.Length; turn++)
        {
            int chip = isMasterLast ? panel.Chips.Length - 1 - turn : turn;
            link.QueueCommands(chip, panel.Chips[chip].Clock.AsSpan());
        }

        link.Commit();
    }

    private void Send(ReadOnlySpan<Role> settings, Role state, Stage stage, int? onlyChip = null)
    {
        for (int chip = onlyChip ?? 0; chip <= (onlyChip ?? panel.Chips.Length - 1); chip++)
        {
            Queue(chip, settings, state, stage);
        }

        link.Commit();
    }

    private void Queue(int chip, ReadOnlySpan<Role> settings, Role state, Stage stage)
    {
        Span<CommandCode> commands = stackalloc CommandCode[_mostRoleCommands];
        int count = 0;
        foreach (Role setting in settings)
        {
            bool wasSentFirst = stage == Stage.BeforeRam && setting == RoleGroups.Oscillator && panel.Chips[chip].Chip.NeedsOscillator;
            if (wasSentFirst || Find(chip, setting, state) is not RoleCommand command)
            {
                continue;
            }

            // A chip whose RAM needs the oscillator gets it first, even by a command that also lights the display.
            bool opensRam = setting == RoleGroups.Oscillator && panel.Chips[chip].Chip.RamNeedsOscillator;
            Stage due = (command.Roles & Role.DisplayOn) != 0 && !opensRam ? Stage.AfterRam : Stage.BeforeRam;
            if ((stage == Stage.Any || stage == due) && !commands[..count].Contains(command.Code))
            {
                count += command.CopyTo(commands[count..]);
            }
        }

        link.QueueCommands(chip, commands[..count]);
    }

    private RoleCommand? Find(int chip, Role setting, Role state)
    {
        foreach (RoleCommand command in panel.Chips[chip].RoleCommands)
        {
            bool keepsBrightness = command.Brightness == 0 || command.Brightness == wanted.FadedBrightnessOf(chip);
            bool keepsContrast = command.Contrast == 0 || command.Contrast == wanted.Contrast;
            if (RoleMatch.Serves(command.Roles, setting, state) && keepsBrightness && keepsContrast)
            {
                return command;
            }
        }

        return null;
    }
}
