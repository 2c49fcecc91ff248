using System.Collections.Immutable;

namespace ChipSdk.Simulation;

/// <summary>The inside of one virtual chip: what its commands and words do, whichever bus brought them.</summary>
internal sealed class ChipState
{
    private const Role SetUpRoles = RoleGroups.Drive | RoleGroups.Cascade | RoleGroups.ClockSource;

    private readonly Circuit _circuit;
    private readonly CommandHistory _commands;
    private bool _clockedSlaves;
    private bool _wasStoppedFirst;

    public ChipState(Circuit circuit, int number, ChipDescription description, BoardWiring? board, Random? junk)
    {
        _circuit = circuit;
        Number = number;
        Description = description;
        Board = board;
        Banks = [new RamBank(this, memory: null, junk), .. description.Memories.Select(memory => new RamBank(this, memory, junk))];
        Registers = new ChipRegisters(description.Registers);
        Enables = new LedEnables(this);
        Wait = new CommandWait(this);
        _commands = new CommandHistory(description, IsInCapture ? board?.Mode ?? CommandHistory.SettingsAfter(description).Mode : null);
        Modes = new ChipMode(this);
        FillRamWithJunk();
        if (!IsInCapture)
        {
            HistoryIsKnown = true;
            ResetSettings();
        }

        _clockedSlaves = ClocksSlaves;
    }

    /// <summary>Raised when the chip loses power, so that its bus interface can drop the frame that it is in.</summary>
    public event Action? BrownedOut;

    public int Number { get; }

    public ChipDescription Description { get; }

    /// <summary>What the board asks of the chip; null for a bare chip.</summary>
    public BoardWiring? Board { get; }

    public Journal Journal => _circuit.Journal;

    public bool IsInCapture => _circuit.IsCapture;

    /// <summary>Display RAM, and then the definition's memories.</summary>
    public ImmutableArray<RamBank> Banks { get; }

    public RamBank Ram => Banks[0];

    public CommandWait Wait { get; }

    public ChipRegisters Registers { get; }

    public LedEnables Enables { get; }

    public CommandedState Settings => _commands.Settings;

    /// <summary>Whether the chip was followed since power-on. A capture shows that only if it holds the start-up.</summary>
    public bool HistoryIsKnown { get; private set; }

    public bool IsPowered { get; private set; } = true;

    public bool IsLit { get; private set; }

    /// <summary>Whether the chip shows written words, but would be dark had the capture begun at power-on.</summary>
    public bool IsLitByAssumption =>
        IsLit && Ram.AnyWritten && Settings.Over(CommandHistory.SettingsAfter(Description)) is not { OscillatorOn: true, DisplayOn: true };

    public bool WasEverLit { get; private set; }

    public int TimesWentDark { get; private set; }

    public long LastCommandTime { get; private set; }

    public long LastWriteTime { get; private set; }

    public ChipMode Modes { get; }

    public RamMode Mode => Modes.Current;

    /// <summary>Whether the chip gives slaves a clock. In a capture, one whose role was never sent may.</summary>
    public bool ClocksSlaves =>
        IsPowered && Settings.OscillatorOn && (Settings.Has(Role.Master) || (!HistoryIsKnown && !Settings.Has(RoleGroups.Cascade)));

    /// <summary>Whether the chip ignores its bus for want of its oscillator.</summary>
    public bool IsInStandby => Description.NeedsOscillator && !Settings.OscillatorOn;

    public bool LacksMaster => Settings.Has(Role.Slave) && !_circuit.HasRunningMaster;

    /// <summary>Whether the LED between two pins shows its RAM.</summary>
    public bool MayLight(int row, int com) => Enables.Allow(row, com) && !(Registers.IsInterruptOn && row == Registers.Keys?.InterruptRow);

    public void Execute(CommandCode code)
    {
        Wait.End();
        if (Journal.IsLogging)
        {
            Journal.Log(Number, Description.Describe(code));
        }

        if (Description.FindCommand(code) is not CommandDescription command)
        {
            Journal.Report(FindingKind.UnknownCommand, Number, $"{code} is not a command of the {Description.Name}.", $"{code}");
            return;
        }

        Role roles = command.RolesOf(code);
        if ((roles & (RoleGroups.Oscillator | Role.Reset)) == 0 && IgnoresInStandby(command.Name))
        {
            return;
        }

        if (ShowsStartUp(code, roles))
        {
            _commands.AssumePowerOn();
            HistoryIsKnown = true;
            WasEverLit = false;
        }

        if ((roles & Role.Reset) != 0)
        {
            ResetSettings();
        }
        else
        {
            CommandedState before = Settings;
            _commands.Take(code);
            Enables.Take(command, code);
            NoteCode(code);
            StateFindings.CheckCascadeChange(this, before, command);
        }

        LastCommandTime = Journal.Now;
        Wait.Begin(command);
        FollowSettings();
        if (IsInStandby)
        {
            Registers.ForgetKeys();
        }
    }

    /// <summary>Takes note of a command's or a register's code, which may open or close a RAM.</summary>
    public void NoteCode(CommandCode code)
    {
        foreach (RamBank bank in Banks)
        {
            bank.Prerequisites.See(code);
        }
    }

    public void Write(RamBank bank, int address, byte word)
    {
        if (IgnoresInStandby("A write to RAM", Description.RamNeedsOscillator))
        {
            return;
        }

        bank.Write(address, word);
        LastWriteTime = Journal.Now;
        if (bank.Memory?.Enables is not null)
        {
            UpdateLighting();
        }
    }

    public void SetPower(bool isPowered)
    {
        if (isPowered != IsPowered)
        {
            IsPowered = isPowered;
            LoseEverything();
            Journal.Log(Number, isPowered ? "power restored" : "power cut");
        }
    }

    /// <summary>Returns to the state at power-on.</summary>
    public void LoseEverything()
    {
        BrownedOut?.Invoke();
        HistoryIsKnown = true;
        Wait.Begin(command: null);
        FillRamWithJunk();
        Registers.ForgetKeys();
        ResetSettings();
        FollowSettings();
        WasEverLit = IsLit;
    }

    /// <summary>Settles whether the chip is lit when it is made. That is not the traffic's doing, so it is no finding.</summary>
    public void StartLighting()
    {
        IsLit = ShouldBeLit();
        WasEverLit = IsLit && HistoryIsKnown;
    }

    public void UpdateLighting()
    {
        bool wasLit = IsLit;
        IsLit = ShouldBeLit();
        WasEverLit |= IsLit;
        if (wasLit && !IsLit)
        {
            TimesWentDark++;
        }
        else if (IsLit && !wasLit && HistoryIsKnown)
        {
            StateFindings.CheckForJunk(this);
        }
    }

    /// <summary>Reports <paramref name="what"/>, and returns true, if the chip cannot take it while its oscillator is off.</summary>
    public bool IgnoresInStandby(string what, bool needsOscillator = false)
    {
        if (Settings.OscillatorOn || !(needsOscillator || Description.NeedsOscillator))
        {
            return false;
        }

        Journal.Report(FindingKind.IgnoredInStandby, Number, $"{what} was ignored, because the oscillator is off. Start the oscillator first.");
        return true;
    }

    private bool ShouldBeLit() => IsPowered && Settings.OscillatorOn && Settings.DisplayOn && !LacksMaster && Enables.AllowAny;

    private void FillRamWithJunk()
    {
        foreach (RamBank bank in Banks)
        {
            bank.PowerOn();
        }
    }

    private void ResetSettings()
    {
        _commands.Reset();
        Enables.Reset();
        foreach (RamBank bank in Banks)
        {
            bank.Prerequisites.Reset();
        }
    }

    private void FollowSettings()
    {
        Registers.IsInterruptOn = Settings.Has(Role.KeyInterruptOn);
        if (ClocksSlaves != _clockedSlaves)
        {
            _clockedSlaves = ClocksSlaves;
            _circuit.CountMaster(_clockedSlaves);
        }

        UpdateLighting();
    }

    // A driver that resets the chip, or stops the oscillator and then sets the chip up, before any write, is starting it.
    private bool ShowsStartUp(CommandCode code, Role roles)
    {
        if (HistoryIsKnown || Ram.AnyWritten)
        {
            return false;
        }

        _wasStoppedFirst |= (roles & Role.OscillatorOff) != 0;
        return (roles & Role.Reset) != 0 || (_wasStoppedFirst && ((roles & SetUpRoles) != 0 || SetsAMode(code)));
    }

    private bool SetsAMode(CommandCode code) => Description.Modes.Any(mode => mode.Setup.Any(setting => setting.Matches(code)));
}
