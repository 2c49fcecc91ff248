using ChipSdk.Tests.Simulation.Pictures;

namespace ChipSdk.Tests.Panels.Indicators;

/// <summary>A row of digits, and what a person would read on it.</summary>
internal sealed class Readout
{
    public const string Points = "8.8.8.8.";
    public const string Bare = "8888";
    public const string Clock = "8.8.:8.8.";
    public const string Lcd = "888.8.8.8";
    public const string Letters = "W.W.W.W.";

    private readonly Bench _bench;

    public Readout(string allLit)
    {
        DigitsDescription digits = new PartMaker().Digits("Volts", allLit);
        _bench = new Bench(new PanelDescription { Name = "Meter", Width = 0, Height = 0, Chips = [PartMaker.Chip], Digits = [digits] });
        Display = new SegmentDisplay(digits, _bench.Ram);
    }

    public SegmentDisplay Display { get; }

    public string Text => _bench.Picture().GetText("Volts");

    public static string After(string allLit, Action<SegmentDisplay> show)
    {
        var readout = new Readout(allLit);

        // Whatever the call leaves behind will show.
        for (int digit = 0; digit < readout.Display.Count; digit++)
        {
            readout.Display[digit] = readout.Display.GetWiredSegments(digit);
        }

        show(readout.Display);
        return readout.Text;
    }
}
