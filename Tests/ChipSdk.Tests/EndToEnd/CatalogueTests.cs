using System.Device.Spi;
using System.Drawing;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Panels;

namespace ChipSdk.Tests.EndToEnd;

/// <summary>Each chip's panel on its virtual chip, over every wiring that the chip allows.</summary>
public class CatalogueTests
{
    private static readonly Type[] s_panels =
    [
        typeof(Ht16C21Glass),
        typeof(Ht16C21TallGlass),
        typeof(Ht16C22Glass),
        typeof(Ht16C23Glass),
        typeof(Ht16C24Glass),
        typeof(Ht16D35APair),
        typeof(Ht16D35BPair),
        typeof(Ht16D35BGray),
        typeof(Ht16512Pair),
        typeof(Ht16515Pair),
        typeof(Tm1621Pair),
        typeof(Tm1621DPair),
        typeof(Ht16D33APair),
        typeof(Ht16D33BPair),
        typeof(Bmd26M088),
        typeof(Ht1620Pair),
        typeof(Ht1623Glass),
        typeof(Tm1638Pair),
    ];

    public static TheoryData<Type, Wiring, SpiMode> Panels => Rig.OnEveryWiring([.. s_panels, typeof(Ht16D35AGrayPair)]);

    // Grey frames on a select line fail as binary ones do, and each repair takes far longer.
    public static TheoryData<Type, Wiring, SpiMode> PanelsToBreak => Rig.OnEveryWiring(s_panels);

    [Theory]
    [MemberData(nameof(Panels))]
    public void APanelShowsItsFramesAndSurvivesABrownOutWithNoFindings(Type panel, Wiring wiring, SpiMode mode)
    {
        using var rig = new Rig(panel, new SimulatorOptions { Wiring = wiring, SpiMode = mode, LogCapacity = 0 });
        var random = new Random(1);
        foreach (int pixels in (int[])[300, 1, 5])
        {
            Scatter(rig.Panel.Frame, random, pixels);
            rig.Panel.Flush();
            rig.AssertShowsItsFrame();
        }

        rig.Panel.Refresh();
        Assert.All(rig.Hardware.Chips, chip => Assert.Equal((true, 0), (chip.IsLit, chip.TimesWentDark)));

        rig.Hardware.Faults.BrownOut(0);
        rig.Panel.Refresh();
        rig.AssertShowsItsFrame();
        Assert.Empty(rig.Hardware.Findings);
    }

    [Theory]
    [MemberData(nameof(PanelsToBreak))]
    public void AFaultAtAnyPinWriteOrTransferOfAFlushIsRepairedByTheNext(Type panel, Wiring wiring, SpiMode mode)
    {
        using var rig = new Rig(panel, new SimulatorOptions { Wiring = wiring, SpiMode = mode, LogCapacity = 0 }, step: 5000);
        FaultInjector faults = rig.Hardware.Faults;
        rig.Hardware.ClearHistory();
        rig.Panel.Frame.Toggle(1, 1);
        rig.Panel.Flush();
        Assert.NotEqual(0, rig.Hardware.PinWrites + rig.Hardware.Transfers);

        foreach (FaultMoment moment in Enum.GetValues<FaultMoment>())
        {
            FailEachStep(rig, nth => faults.FailPinWrite(nth, moment));
            FailEachStep(rig, nth => faults.FailTransfer(nth, moment));
        }

        Assert.All(rig.Hardware.Chips, chip => Assert.Equal(0, chip.TimesWentDark));
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void NothingAllocates(Type panel, Wiring wiring, SpiMode mode)
    {
        using var rig = new Rig(panel, new SimulatorOptions { Wiring = wiring, SpiMode = mode, LogCapacity = 0 }, step: 5000);
        void Work()
        {
            rig.Panel.Frame.Invert();
            rig.Panel.Flush();
            rig.Panel.Frame.Toggle(1, 1);
            rig.Panel.Flush();
            (rig.Panel as IDimmablePanel)?.Brightness = 7;
            (rig.Panel as IContrastPanel)?.Contrast = 7;
            rig.Panel.Refresh();
        }

        Work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Work();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        rig.AssertShowsItsFrame();
    }

    [Theory]
    [InlineData(typeof(Ht16C21Glass))]
    [InlineData(typeof(Ht16C22Glass))]
    [InlineData(typeof(Ht16C23Glass))]
    [InlineData(typeof(Ht16C24Glass))]
    public void ContrastReachesAnLcdAndComesBackAfterABrownOut(Type panel)
    {
        using var rig = new Rig(panel, new SimulatorOptions());
        ((IContrastPanel)rig.Panel).Contrast = 5;
        ((IBlinkablePanel)rig.Panel).Blink = BlinkRate.TwoHz;

        rig.Hardware.Faults.BrownOut(0);
        rig.Panel.Refresh();

        Assert.Equal((5, TimeSpan.FromSeconds(0.5)), (rig.Hardware.Chips[0].Contrast, rig.Hardware.Chips[0].BlinkPeriod));
    }

    [Theory]
    [InlineData(typeof(Ht16D35APair))]
    [InlineData(typeof(Ht16D35BPair))]
    public void AnHt16D35DimsInEvenStepsBlinksSleepsAndStartsWithItsMemoriesClear(Type panel)
    {
        using var rig = new Rig(panel, new SimulatorOptions());
        VirtualChip chip = rig.Hardware.Chips[1];
        Assert.Equal(new byte[28], chip.GetMemory("Mask"));
        Assert.Equal(new byte[28], chip.GetMemory("Fade"));
        for (int level = 1; level <= 16; level++)
        {
            ((IDimmablePanel)rig.Panel).Brightness = level;
            Assert.Equal(level, chip.Brightness);
        }

        ((IBlinkablePanel)rig.Panel).Blink = BlinkRate.OneHz;
        ((ISleepablePanel)rig.Panel).Sleep();
        Assert.False(chip.OscillatorOn);
        ((ISleepablePanel)rig.Panel).Wake();

        Assert.Equal((true, TimeSpan.FromSeconds(1)), (chip.IsLit, chip.BlinkPeriod));
        Assert.Empty(rig.Hardware.Findings);
    }

    [Fact]
    public void ARefreshEnablesAnHt16D35sPinsAgainAndDoesNotResetIt()
    {
        using var rig = new Rig(typeof(Ht16D35APair), new SimulatorOptions());
        Assert.Equal("SoftwareReset", rig.Hardware.Log[0].Text);
        rig.Hardware.ClearHistory();

        rig.Panel.Refresh();

        string[] told = [.. rig.Hardware.Log.Where(entry => entry.Chip == 1).Select(entry => entry.Text)];
        Assert.Contains("ComEnable(255)", told);
        Assert.Contains($"RowEnable({(1 << 28) - 1})", told);
        Assert.DoesNotContain("SoftwareReset", told);
    }

    private static void Scatter(Frame frame, Random random, int pixels)
    {
        for (int done = 0; done < pixels; done++)
        {
            frame.SetPixel(random.Next(frame.Width), random.Next(frame.Height), Color.FromArgb(random.Next(256), random.Next(256), random.Next(256)));
        }
    }

    private static void FailEachStep(Rig rig, Action<int> failStep)
    {
        for (int nth = 1; ; nth++)
        {
            rig.Panel.Frame.Toggle(1, 1);
            failStep(nth);
            Exception? error = Record.Exception(rig.Panel.Flush);
            if (rig.Hardware.Faults.IsFailurePending)
            {
                rig.Hardware.Faults.Clear();
                return;
            }

            Assert.IsType<ChipIOException>(error);
            rig.Panel.Flush();
            rig.AssertShowsItsFrame();
        }
    }
}
