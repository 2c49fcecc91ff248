using System.Collections.Immutable;

namespace ChipSdk.Simulation;

/// <summary>The virtual chips on one bus, and the LEDs that they drive. Live pins and captures both feed one.</summary>
internal sealed class Circuit
{
    private int _runningMasters;

    /// <summary>Powers the chips up with junk in RAM. A capture has none, since their past is unknown.</summary>
    public Circuit(IReadOnlyList<ChipDescription> chips, PanelDescription? panel, Journal journal, Random? junk)
    {
        CheckHasChips(chips);
        Panel = panel;
        Journal = journal;
        IsCapture = junk is null;
        BoardWiring[]? boards = panel is null ? null : BoardWiring.Of(panel);
        Chips = [.. chips.Select((chip, number) => new ChipState(this, number, chip, boards?[number], junk))];
        Interrupt = chips.Distinct().Any(chip => CommandedState.CanPlay(chip, Role.KeyInterruptOn)) ? new InterruptLine(this) : null;
        _runningMasters = Chips.Count(chip => chip.ClocksSlaves);
        foreach (ChipState chip in Chips)
        {
            chip.StartLighting();
        }
    }

    /// <summary>Raised before anyone looks, so that a bus can hand over the edges that it holds back.</summary>
    public event Action? CatchingUp;

    /// <summary>Guards the chips and the wires. Take it through <see cref="Enter"/> or <see cref="Hold"/>.</summary>
    public Lock Gate { get; } = new();

    public ImmutableArray<ChipState> Chips { get; }

    public ChipDescription[] Descriptions => [.. Chips.Select(chip => chip.Description)];

    /// <summary>The board that the chips are on; null for bare chips.</summary>
    public PanelDescription? Panel { get; }

    public Journal Journal { get; }

    /// <summary>The key interrupt; null if no chip has one.</summary>
    public InterruptLine? Interrupt { get; }

    public bool IsCapture { get; }

    public bool HasRunningMaster => _runningMasters > 0;

    public static ChipDescription[] ChipsOf(PanelDescription panel)
    {
        ArgumentNullException.ThrowIfNull(panel);
        return [.. panel.Chips.Select(setup => setup.Chip)];
    }

    /// <summary>Lets a port drive the bus until the scope is disposed.</summary>
    public Scope Enter() => new(this);

    /// <summary>Stops the bus until the scope is disposed, and brings the chips up to date.</summary>
    public Scope Hold()
    {
        Scope scope = Enter();
        CatchingUp?.Invoke();
        return scope;
    }

    public T Read<T>(Func<T> read)
    {
        using (Hold())
        {
            return read();
        }
    }

    /// <summary>Notes that a master started or stopped, which may light or darken every slave.</summary>
    public void CountMaster(bool isRunning)
    {
        bool hadMaster = HasRunningMaster;
        _runningMasters += isRunning ? 1 : -1;
        if (HasRunningMaster != hadMaster)
        {
            foreach (ChipState chip in Chips)
            {
                chip.UpdateLighting();
            }
        }
    }

    public Picture TakePicture() => new(Panel ?? UprightPanel.Of(Chips), [.. Chips.Select(ChipLights.OutputOf)]);

    public Finding[] TakeFindings() =>
    [
        .. Journal.Findings
            .Concat(Chips.SelectMany(StateFindings.OfPresentState))
            .Concat(StateFindings.SpareMasters(Chips))
            .OrderBy(finding => finding.Time),
    ];

    private static void CheckHasChips(IReadOnlyList<ChipDescription> chips)
    {
        ArgumentNullException.ThrowIfNull(chips);
        if (chips.Count == 0 || chips.Any(chip => chip is null))
        {
            throw new ArgumentException("Give at least one chip, and no null.", nameof(chips));
        }
    }

    /// <summary>Holds the gate. The interrupt's handlers run once it is free, since they will want to read the keys.</summary>
    public readonly ref struct Scope
    {
        private readonly Circuit _circuit;

        public Scope(Circuit circuit)
        {
            _circuit = circuit;
            circuit.Gate.Enter();
        }

        public void Dispose()
        {
            _circuit.Gate.Exit();
            if (_circuit.Interrupt is InterruptLine interrupt && !_circuit.Gate.IsHeldByCurrentThread)
            {
                interrupt.Announce();
            }
        }
    }
}
