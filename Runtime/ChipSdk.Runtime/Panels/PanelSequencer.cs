using System.Runtime.ExceptionServices;

namespace ChipSdk;

/// <summary>
/// Brings a panel's chips to its settings and picture, in the datasheets' order. Each operation sends its own change
/// to the chips that are in step, and everything to the others.
/// </summary>
internal sealed class PanelSequencer
{
    private readonly PanelSettings _wanted;
    private readonly ChipRoster _roster;
    private readonly SettingsSender _settings;

    /// <summary>Starts the chips. A tolerant panel leaves a fault for its next operation to meet.</summary>
    public PanelSequencer(PanelDescription panel, Wires wires, PanelSettings wanted, bool isTolerant)
    {
        _wanted = wanted;
        _roster = new ChipRoster(panel.Chips.Length, isTolerant);
        Link = new PanelLink(panel, wires, _roster);
        Ram = new RamSender(panel, Link);
        _settings = new SettingsSender(panel, Link, wanted);
        Tone = new ToneSender(panel, Link);
        try
        {
            _roster.Begin();
            Finish();
        }
        catch (ChipIOException) when (isTolerant)
        {
            // The chips that failed are still new.
        }
    }

    public PanelLink Link { get; }

    public RamSender Ram { get; }

    public ToneSender Tone { get; }

    public void Flush(RamImage drawn)
    {
        Ram.Accept(drawn);
        if (BeginWithChipsInStep() && !_wanted.IsAsleep)
        {
            Ram.SendChanges();
        }

        Finish();
    }

    public void SendSetting(Role setting, int? onlyChip = null)
    {
        if (BeginWithChipsInStep() && !_wanted.IsAsleep)
        {
            _settings.Send(setting, _wanted.Running, onlyChip);
        }

        Finish();
    }

    public void SendTone()
    {
        if (BeginWithChipsInStep() && !_wanted.IsAsleep)
        {
            Tone.Send();
        }

        Finish();
    }

    public void Refresh()
    {
        if (BeginWithChipsInStep())
        {
            Restore(mayBeLit: false);
        }

        Finish();
    }

    public void Sleep()
    {
        if (!_wanted.IsAsleep)
        {
            _wanted.IsAsleep = true;
            Tone.Silence();
            _roster.DoubtAll();
        }

        Refresh();
    }

    public void Wake()
    {
        _roster.Begin();
        if (_wanted.IsAsleep)
        {
            _wanted.IsAsleep = false;
            _roster.Move(ChipStatus.InStep | ChipStatus.Unsure, ChipStatus.Waking);
        }

        Finish();
    }

    /// <summary>Makes the next operation send everything.</summary>
    public void DoubtChips() => _roster.DoubtAll();

    private bool BeginWithChipsInStep()
    {
        _roster.Begin();
        return _roster.TurnTo(ChipStatus.InStep);
    }

    private void Finish()
    {
        if (_roster.TurnTo(ChipStatus.Waking))
        {
            SendEverything(beforeRam: _wanted.Dark);
        }

        if (_roster.TurnTo(ChipStatus.Unsure))
        {
            Restore(mayBeLit: true);
        }

        if (_roster.TurnTo(ChipStatus.New))
        {
            Start();
        }

        if (_roster.End() is ChipIOException fault)
        {
            ExceptionDispatchInfo.Throw(fault);
        }
    }

    private void Start()
    {
        _settings.SendReset();

        // A program before this one may have left the chips running, and a running chip should not change its clock.
        _settings.SendOscillator(_wanted.Stopped, toChipsThatNeedIt: false);
        _settings.SendBeforeRam(_wanted.Dark);
        Link.FillMemories();
        Ram.SendEverything();
        if (_wanted.IsAsleep)
        {
            _settings.Send(RoleGroups.Oscillator, _wanted.Stopped);
        }
        else
        {
            _settings.SendAfterRam(_wanted.Running);
            Tone.Send();
        }
    }

    /// <summary>Brings chips in any state to the panel's, and leaves those that are already there undisturbed.</summary>
    private void Restore(bool mayBeLit)
    {
        Link.DistrustLines();
        if (!_wanted.IsAsleep)
        {
            SendEverything(beforeRam: _wanted.Running);
            return;
        }

        // To a chip that sleeps already, "display off" is either ignored or a reason to start its oscillator.
        if (mayBeLit)
        {
            Tone.Send();
            _settings.Send(RoleGroups.Display, _wanted.Dark);
        }

        _settings.Send(RoleGroups.Oscillator, _wanted.Stopped);
    }

    private void SendEverything(Role beforeRam)
    {
        _settings.SendBeforeRam(beforeRam);
        Ram.SendEverything();
        _settings.SendAfterRam(_wanted.Running);
        Tone.Send();
    }
}
