namespace ChipSdk;

/// <summary>
/// Brings a panel's chips to its settings and picture, in the datasheets' order. Each operation sends its own change
/// to the chips that are in sync, and everything to the others. It returns its first bus fault, or null.
/// </summary>
internal sealed class PanelSequencer
{
    private readonly Wires _wires;
    private readonly PanelSettings _wanted;
    private readonly SettingsSender _settings;
    private readonly MemorySender _memories;
    private readonly ChipLink?[] _links;

    public PanelSequencer(PanelDescription panel, Wires wires, PanelSettings wanted)
    {
        _wires = wires;
        _wanted = wanted;
        _links = new ChipLink[panel.Chips.Length];
        Roster = new ChipRoster(panel.Chips.Length, failTogether: wires.CanBroadcast);
        var link = new PanelLink(panel, wires, Roster);
        Ram = new RamSender(panel, link);
        _settings = new SettingsSender(panel, link, wanted);
        _memories = new MemorySender(panel, Roster, LinkTo);
    }

    public ChipRoster Roster { get; }

    public RamSender Ram { get; }

    /// <summary>Speaks to one chip at once, whatever its status, and throws its faults.</summary>
    public ChipLink LinkTo(int chip) => _links[chip] ??= new ChipLink(_wires, chip);

    /// <summary>Starts the chips that are new, and restores those that are out of sync.</summary>
    public ChipIOException? Repair()
    {
        Roster.Begin();
        return Finish();
    }

    public ChipIOException? Flush(RamImage drawn)
    {
        Ram.Flushed.Accept(drawn);
        if (BeginWithChipsInSync() && !_wanted.IsAsleep)
        {
            Ram.SendChanges();
        }

        return Finish();
    }

    public ChipIOException? SendSetting(Role setting, int? onlyChip = null)
    {
        if (BeginWithChipsInSync() && !_wanted.IsAsleep)
        {
            _settings.Send(setting, _wanted.Running, onlyChip);
        }

        return Finish();
    }

    public ChipIOException? SendTone(Role pitch)
    {
        _wanted.Pitch = pitch;
        if (BeginWithChipsInSync() && !_wanted.IsAsleep)
        {
            _settings.SendTone(_wanted.Pitch);
        }

        return Finish();
    }

    public ChipIOException? Refresh()
    {
        if (BeginWithChipsInSync())
        {
            Restore(mayBeLit: false);
        }

        return Finish();
    }

    public ChipIOException? Sleep()
    {
        if (!_wanted.IsAsleep)
        {
            _wanted.IsAsleep = true;
            Roster.MarkOutOfSync();
        }

        return Refresh();
    }

    public ChipIOException? Wake()
    {
        Roster.Begin();
        if (_wanted.IsAsleep)
        {
            _wanted.IsAsleep = false;
            Roster.ChangeStatus(ChipStatus.InSync | ChipStatus.OutOfSync, ChipStatus.Waking);
        }

        return Finish();
    }

    private bool BeginWithChipsInSync()
    {
        Roster.Begin();
        return Roster.Serve(ChipStatus.InSync);
    }

    private ChipIOException? Finish()
    {
        if (Roster.Serve(ChipStatus.Waking))
        {
            SendEverything(beforeRam: _wanted.Dark);
        }

        if (Roster.Serve(ChipStatus.OutOfSync))
        {
            Restore(mayBeLit: true);
        }

        if (Roster.Serve(ChipStatus.New))
        {
            Start();
        }

        return Roster.End();
    }

    private void Start()
    {
        _settings.SendReset();

        // A program before this one may have left the chips running, and a running chip should not change its clock.
        _settings.SendOscillator(_wanted.Stopped, toChipsThatNeedIt: false);
        _settings.SendBeforeRam(_wanted.Dark);

        // It may have left a tone sounding, too.
        _settings.SendTone(_wanted.Pitch ?? Role.None);
        _memories.Fill();
        Ram.SendEverything();
        _memories.EnableLeds();
        if (_wanted.IsAsleep)
        {
            _settings.Send(RoleGroups.Oscillator, _wanted.Stopped);
        }
        else
        {
            _settings.SendAfterRam(_wanted.Running);
        }
    }

    /// <summary>Brings chips in any state to the panel's, and leaves those that are already there undisturbed.</summary>
    private void Restore(bool mayBeLit)
    {
        _wires.Distrust();
        if (!_wanted.IsAsleep)
        {
            SendEverything(beforeRam: _wanted.Running);
            return;
        }

        // To a chip that sleeps already, "display off" is either ignored or a reason to start its oscillator.
        if (mayBeLit)
        {
            _settings.SendTone(_wanted.Pitch);
            _settings.Send(RoleGroups.Display, _wanted.Dark);
        }

        _settings.Send(RoleGroups.Oscillator, _wanted.Stopped);
    }

    private void SendEverything(Role beforeRam)
    {
        _settings.SendBeforeRam(beforeRam);
        Ram.SendEverything();
        _memories.EnableLeds();
        _settings.SendAfterRam(_wanted.Running);
        _settings.SendTone(_wanted.Pitch);
    }
}
