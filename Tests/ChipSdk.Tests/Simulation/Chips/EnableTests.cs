using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Chips;

/// <summary>What a chip needs besides a picture in RAM: enabled LEDs or pins, an oscillator for its writes, and standby to change its role.</summary>
public partial class EnableTests
{
    [Fact]
    public void AnHt16D33LightsOnlyTheLedsThatItsMemoryEnables()
    {
        using var hardware = new VirtualHardware([Ht16D33B.Description], new SimulatorOptions { TimeProvider = new TestClock(10_000_000) });
        var chip = new Ht16D33B(hardware.I2cDevices[0]);
        chip.Send(Ht16D33B.Command.PixelDepth(Ht16D33B.Depth.Binary), Ht16D33B.Command.SystemMode(Ht16D33B.SystemState.DisplayOn));
        chip.Write(0, [.. Enumerable.Repeat(byte.MaxValue, 32)]);

        Assert.DoesNotContain('#', hardware.Picture.ToString());
        Assert.Contains("no LED is enabled, so write the Enable memory", Assert.Single(hardware.Findings).Message);

        chip.WriteEnable((2 * 5) + 1, [0b0000_0100]);

        Assert.Equal((Ink.On, 1), (hardware.Picture[10, 5], hardware.Picture.ToString().Count('#')));
        Assert.Empty(hardware.Findings);
    }

    [Fact]
    public void AnHt16D33IgnoresAWriteWhileItsOscillatorIsOff()
    {
        using var hardware = new VirtualHardware([Ht16D33B.Description], new SimulatorOptions { TimeProvider = new TestClock(10_000_000) });
        byte[] junk = hardware.Chips[0].GetRam();

        new Ht16D33B(hardware.I2cDevices[0]).Write(0, [(byte)~junk[0]]);

        Assert.Equal(junk, hardware.Chips[0].GetRam());
        Assert.Equal(FindingKind.IgnoredInStandby, Assert.Single(hardware.Findings).Kind);
    }

    [Fact]
    public void APanelEnablesTheHt16D35PinsThatItUsesAndTheChipObeys()
    {
        using var sim = Simulator.Start<Corner>();
        sim.Panel.Frame.Fill(Ink.On);
        sim.Panel.Flush();

        Assert.Superset(new HashSet<string> { $"ComEnable({0b110})", $"RowEnable({0b1011_0000})" }, sim.Log.Select(entry => entry.Text).ToHashSet());
        sim.Picture.AssertShows("###\n###");

        new Ht16D35A(sim.Bus).Send(Ht16D35A.Command.RowEnable(0b1001_0000), Ht16D35A.Command.ComEnable(0b100));
        sim.Picture.AssertShows("...\n#.#");

        sim.Panel.Refresh();
        sim.Picture.AssertShows("###\n###");
    }

    [Fact]
    public void ADefinitionThatForgetsThePinsIsDarkAndToldWhy()
    {
        using var sim = Simulator.Start<ForgetfulPanel>();
        sim.Panel.Frame.Fill(Ink.On);
        sim.Panel.Flush();

        Assert.DoesNotContain('#', sim.Picture.ToString());
        Assert.Contains("send ComEnable and RowEnable", Assert.Single(sim.Findings).Message);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void AnHt1635MayBecomeASlaveOnlyWhileItsOscillatorIsOff(bool isStoppedFirst, bool isFinding)
    {
        const string SlaveMode = " 000100000";
        const string RcMasterMode1 = " 000110100";
        using var bench = new Bench(Ht1635C.Description);

        bench.Send($"100{Bench.SysEn}{RcMasterMode1}{(isStoppedFirst ? Bench.SysDis : "")}{SlaveMode}{Bench.SysEn}{SlaveMode}");

        Assert.Equal(isFinding ? 1 : 0, bench.Hardware.Findings.Count(finding => finding.Kind == FindingKind.ChangedWhileRunning));
    }

    [Panel(3, 2), Uses<Ht16D35A>, Block(0, 0, Rows = "4 5 7", Coms = "1 2")]
    private sealed partial class Corner;

    [Chip(Extends = nameof(Ht16D35A), StartUp = ["DirectPins(0, 0)"])]
    private sealed partial class Forgetful;

    [Panel(28, 8), Tile<Forgetful>(0, 0)]
    private sealed partial class ForgetfulPanel;
}
