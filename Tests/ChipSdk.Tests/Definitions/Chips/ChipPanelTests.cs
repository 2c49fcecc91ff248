using ChipSdk.Simulation;

namespace ChipSdk.Tests.Definitions.Chips;

public class ChipPanelTests
{
    [Theory]
    [InlineData("Ht1632CBy8", 8, 64)]
    [InlineData("Ht1632CBy16", 16, 96)]
    [InlineData("Ht1632DBy8", 8, 64)]
    [InlineData("Ht1632DBy16", 16, 96)]
    [InlineData("Ht1632By8", 8, 64)]
    [InlineData("Ht1632By16", 16, 96)]
    [InlineData("Ht1635ABy8", 8, 88)]
    [InlineData("Ht1635BBy8", 8, 88)]
    [InlineData("Ht1635CBy8", 8, 88)]
    [InlineData("Ht1635DBy8", 8, 88)]
    [InlineData("Ht1622By8", 8, 64)]
    public void EachRowTakesAWordForEveryFourComs(string panel, int coms, int words) =>
        RamMap.AssertEachPixel(UprightPanels.Named(panel), words, (row, com) => ((row * (coms / 4)) + (com / 4), com % 4));

    [Theory]
    [InlineData("Ht1621By4")]
    [InlineData("Ht1621By3")]
    [InlineData("Ht1621By2")]
    public void AnHt1621SegTakesOneWordInEveryMode(string panel) => RamMap.AssertEachPixel(UprightPanels.Named(panel), 32, (seg, com) => (seg, com));

    [Fact]
    public void AnHt16K33ComTakesTwoBytes() =>
        RamMap.AssertEachPixel(UprightPanels.Named("Ht16K33By8"), 16, (row, com) => ((2 * com) + (row / 8), row % 8));

    /// <summary>The settings are those that the datasheet, or the application note, has a driver send before it lights the display.</summary>
    [Theory]
    [InlineData("Ht1632CBy8", "SysDis; ComOption(NMos, Eight); RcMasterMode; SysEn", "LedOn")]
    [InlineData("Ht1632CBy16", "SysDis; ComOption(NMos, Sixteen); RcMasterMode; SysEn", "LedOn")]
    [InlineData("Ht1632DBy8", "SysDis; ComOption(NMos, Eight); RcMasterMode; SysEn", "LedOn")]
    [InlineData("Ht1632DBy16", "SysDis; ComOption(NMos, Sixteen); RcMasterMode; SysEn", "LedOn")]
    [InlineData("Ht1632By8", "SysDis; ComOption(NMos, Eight); MasterMode; Rc; SysEn", "LedOn")]
    [InlineData("Ht1632By16", "SysDis; ComOption(NMos, Sixteen); MasterMode; Rc; SysEn", "LedOn")]
    [InlineData("Ht1635ABy8", "SysDis; ComOption(NMos); RcMasterMode0; SysEn", "LedOn")]
    [InlineData("Ht1635CBy8", "SysDis; ComOption(NMos); RcMasterMode0; SysEn", "LedOn")]
    [InlineData("Ht1635BBy8", "SysDisLedOff; ComOption(NMos); RcMasterMode0; SysEnLedOff", "SysEnLedOn")]
    [InlineData("Ht1635DBy8", "SysDisLedOff; ComOption(NMos); RcMasterMode0; SysEnLedOff", "SysEnLedOn")]
    [InlineData("Ht1621By4", "BiasCom(Four, Third); WdtDis; Rc256K; SysEn", "LcdOn")]
    [InlineData("Ht1621By3", "BiasCom(Three, Third); WdtDis; Rc256K; SysEn", "LcdOn")]
    [InlineData("Ht1621By2", "BiasCom(Two, Third); WdtDis; Rc256K; SysEn", "LcdOn")]
    [InlineData("Ht1622By8", "WdtDis; Rc32K; SysEn", "LcdOn")]
    [InlineData("Ht16K33By8", "SystemSetup(true); RowIntSet(false, false); DimmingSet(16)", "DisplaySetup(Off, true)")]
    public void EachChipStartsAndShowsAPictureOnItsVirtualChip(string panel, string settings, string last)
    {
        var time = new TestClock(step: 500);
        PanelFactory description = UprightPanels.Named(panel);
        using var sim = new VirtualHardware(description, new SimulatorOptions { TimeProvider = description.CreateOnI2c is null ? time : TimeProvider.System });
        using IPanel started = description.CreateOnI2c?.Invoke([.. sim.I2cDevices]) ?? description.CreateOnSerialBus!(
            new GpioBus(sim.Gpio, VirtualPins.Wr, VirtualPins.Data, ChipSelect.Pins(VirtualPins.Select(0))) { Clock = new BusClock(time) }, 0);
        string[] expected = settings.Split("; ");
        Assert.Equal(expected, sim.Log.Select(entry => entry.Text).Where(expected.Contains).Distinct());
        Assert.Equal(last, sim.Log[^1].Text);

        Frame frame = started.Frame;
        frame.DrawText(0, -1, "Ok?");
        frame[frame.Width - 1, frame.Height - 1] = Ink.On;
        started.Flush();

        sim.Picture.AssertShows(frame.ToString());
        Assert.Empty(sim.Findings);
    }
}
