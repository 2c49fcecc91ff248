namespace ChipSdk;

/// <summary>Keeps the tone that a panel is to sound, and sends it to every chip that drives a buzzer.</summary>
internal sealed class ToneSender(PanelDescription panel, PanelLink link)
{
    /// <summary>The role of the pitch, or none for silence. Null until the first beep: so long, the tone is left to whoever else commands the chip.</summary>
    private Role? _pitch;

    public bool IsSounding => _pitch is not (null or Role.None);

    public void Sound(Role pitch) => _pitch = pitch;

    public void Silence() => _pitch = Role.None;

    public void Send()
    {
        if (_pitch is Role pitch)
        {
            Send(pitch);
        }
    }

    /// <summary>Also ends a tone that an earlier program left sounding.</summary>
    public void SendAtStart() => Send(_pitch ?? Role.None);

    private static RoleCommand? Find(ReadOnlySpan<RoleCommand> commands, Role wanted, Role within)
    {
        foreach (RoleCommand command in commands)
        {
            if ((command.Roles & wanted) != 0 && (command.Roles & ~within) == 0)
            {
                return command;
            }
        }

        return null;
    }

    private void Send(Role pitch)
    {
        for (int chip = 0; chip < panel.Chips.Length; chip++)
        {
            Queue(chip, pitch);
        }

        link.Commit();
    }

    private void Queue(int chip, Role pitch)
    {
        ReadOnlySpan<RoleCommand> commands = panel.Chips[chip].ToneCommands.AsSpan();
        Role state = pitch == Role.None ? Role.ToneOff : Role.ToneOn;
        RoleCommand? tuning = Find(commands, pitch, within: pitch | state);
        RoleCommand? toggle = Find(commands, state, within: state) ?? Find(commands, state, within: ~Role.None);
        Span<CommandCode> codes = stackalloc CommandCode[SettingsSender.MostCommands(panel.Chips[chip])];
        int count = tuning?.CopyTo(codes) ?? 0;

        // On some chips the pitch starts the tone too.
        if ((tuning?.Roles & state) != state)
        {
            count += toggle?.CopyTo(codes[count..]) ?? 0;
        }

        link.QueueCommands(chip, codes[..count]);
    }
}
