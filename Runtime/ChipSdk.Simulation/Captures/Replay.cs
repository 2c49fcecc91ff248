namespace ChipSdk.Simulation;

/// <summary>
/// Plays captured levels into virtual chips, in constant memory. For each sample call <see cref="Set"/> for the lines
/// that changed, then <see cref="Commit"/>; after the last, <see cref="Finish"/>. Every level is unknown at first.
/// </summary>
internal sealed class Replay
{
    private readonly Circuit _circuit;
    private readonly CapturedBus _wires;

    public Replay(PanelDescription panel, ReplayOptions options)
        : this(Circuit.ChipsOf(panel), panel, options)
    {
    }

    public Replay(IReadOnlyList<ChipDescription> chips, ReplayOptions options)
        : this(chips, null, options)
    {
    }

    private Replay(IReadOnlyList<ChipDescription> chips, PanelDescription? panel, ReplayOptions options)
    {
        _circuit = new Circuit(chips, panel, new Journal(logCapacity: 0) { Tolerance = new TimingTolerance(options.SamplePeriod) }, junk: null);
        Chips = [.. _circuit.Chips.Select(chip => new VirtualChip(chip, _circuit))];
        _wires = WireKinds.Follow(_circuit, options);
    }

    public Journal Journal => _circuit.Journal;

    public IReadOnlyList<VirtualChip> Chips { get; }

    /// <summary>What the LEDs show. Words that the capture never wrote are dark.</summary>
    public Picture Picture => _circuit.TakePicture();

    public IReadOnlyList<Finding> Findings => _circuit.TakeFindings();

    /// <summary>The I2C addresses whose traffic was left out, though a chip of this kind can have them.</summary>
    public IReadOnlyCollection<int> OtherAddresses => _wires.OtherAddresses;

    /// <summary>What else was left out, a sentence each. It is complete after <see cref="Finish"/>.</summary>
    public IReadOnlyList<string> Notes => Journal.Notes;

    /// <summary>Whether a chip shows a picture only because it is taken to have been switched on before the capture.</summary>
    public bool AssumesChipsWereOn => _circuit.Chips.Any(chip => chip.IsLitByAssumption);

    /// <summary>Puts every chip in its power-on state, for a capture that is known to begin there.</summary>
    public void PowerOn()
    {
        foreach (ChipState chip in _circuit.Chips)
        {
            chip.BrownOut();
        }
    }

    /// <summary>Sets a line's level in the coming sample; null is unknown. <paramref name="chip"/> goes with <see cref="BusLine.Select"/>.</summary>
    public void Set(BusLine line, bool? level, int chip = 0) => _wires.Set(line, level, chip);

    /// <summary>Plays the sample. Times must not go back.</summary>
    public void Commit(long nanoseconds)
    {
        Journal.Now = nanoseconds;
        _wires.Commit();
    }

    /// <summary>Ends the capture. A frame that is still open is logged as far as it came, and is no finding.</summary>
    public void Finish() => _wires.Finish();
}
