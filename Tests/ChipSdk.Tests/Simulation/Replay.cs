using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation;

/// <summary>What a test's capture would say besides its levels.</summary>
internal sealed record ReplayOptions(long? SamplePeriod = 0, IReadOnlyList<int>? I2cAddresses = null);

/// <summary>Virtual chips on captured wires, whose levels a test sets with no file.</summary>
internal sealed class Replay
{
    private readonly Circuit _circuit;

    public Replay(PanelDescription panel, ReplayOptions options)
        : this(Circuit.ChipsOf(panel), options, panel)
    {
    }

    public Replay(IReadOnlyList<ChipDescription> chips, ReplayOptions options, PanelDescription? panel = null)
    {
        Journal = new Journal(logCapacity: 0) { Tolerance = new TimingTolerance(options.SamplePeriod) };
        _circuit = new Circuit(chips, panel, Journal, junk: null);
        Wires = WireKinds.Follow(_circuit, hasShiftRegister: false, options.I2cAddresses);
    }

    public Journal Journal { get; }

    public CapturedBus Wires { get; }

    public IReadOnlyList<VirtualChip> Chips => [.. _circuit.Chips.Select(chip => new VirtualChip(chip, _circuit))];

    public Picture Picture => _circuit.TakePicture();

    public IReadOnlyList<Finding> Findings => _circuit.TakeFindings();

    public IReadOnlyList<string> Notes => Journal.Notes;

    public void Finish() => Wires.Finish();
}
