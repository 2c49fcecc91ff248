using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Panels;

namespace ChipSdk.Tests.Simulation.Chips;

public class ChipStateTests
{
    private const string Slave = " 000100000";
    private const string NMos16Coms = " 001001000";
    private const string PMos8Coms = " 001010000";

    [Fact]
    public void RamPowersUpWithJunkThatFollowsTheSeed()
    {
        static byte[] Junk(int seed)
        {
            using var hardware = new VirtualHardware([Ht1632C.Description], new SimulatorOptions { JunkSeed = seed });
            return hardware.Chips[0].GetRam();
        }

        Assert.Equal(Junk(1), Junk(1));
        Assert.NotEqual(Junk(1), Junk(2));
        Assert.InRange(Junk(0).Distinct().Count(), 8, 16);
    }

    [Theory]
    [InlineData(Bench.SysEn + Bench.LedOn, null)]
    [InlineData(Bench.SysEn, "the display is off")]
    [InlineData(Bench.LedOn, "the oscillator is off")]
    [InlineData(Bench.LedOff, "the oscillator and the display are off")]
    public void APictureShowsOnlyWithOscillatorAndDisplayOn(string commands, string? cause)
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Send(Bench.Blank(64));
        bench.Send("101 0000111 0100");

        bench.Send("100" + commands);

        Assert.Equal(cause is null ? [(3, 5)] : [], bench.Hardware.Picture.LitPixels());
        string[] expected = cause is null ? [] : [$"A picture was written but never lit: {cause}."];
        Assert.Equal(expected, bench.Hardware.Findings.Select(finding => finding.Message));
    }

    [Fact]
    public void ADisplayThatWasSwitchedOffAgainIsNoFindingButIsCounted()
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Send(Bench.Blank(63) + "1111");

        bench.Send("100" + Bench.SysEn + Bench.LedOn + Bench.LedOff + Bench.LedOn + Bench.SysDis);

        Assert.Equal(2, bench.Chip.TimesWentDark);
        Assert.Empty(bench.Hardware.Findings);
    }

    [Fact]
    public void LightingUnwrittenRamShowsJunkAndIsAFinding()
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Send(Bench.Blank(48));

        bench.Send("100" + Bench.SysEn + Bench.LedOn);

        Assert.Contains("16 words, from 0x30", bench.Hardware.OnlyFinding(FindingKind.LitBeforeWritten).Message, StringComparison.Ordinal);
        Assert.Equal(24, bench.Hardware.Picture.LitPixels().Min(pixel => pixel.X));
    }

    [Fact]
    public void JunkInWordsThatNoLedShowsIsNoFinding()
    {
        using var bench = new Bench(SixDigitLcd.Description);
        bench.Send("100 001010010");

        bench.Send("101 000000" + new string('0', 4 * 12));
        bench.Send("100" + Bench.SysEn + Bench.LedOn);

        Assert.True(bench.Chip.IsLit);
        Assert.Empty(bench.Hardware.Findings);
    }

    [Fact]
    public void ABareChipsPictureFollowsTheModeThatTheTrafficChose()
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Send("100" + NMos16Coms);
        bench.Send(Bench.Blank(95) + "0010");

        bench.Send("100" + Bench.SysEn + Bench.LedOn);

        Picture picture = bench.Hardware.Picture;
        Assert.Equal((24, 16), (picture.Width, picture.Height));
        Assert.Equal([(23, 14)], picture.LitPixels());
    }

    [Fact]
    public void AChipInTheWrongModeLightsTheLedsOnItsPins()
    {
        using var bench = new Bench(Sure2416.Description);
        bench.Send(Bench.Blank(64));

        // In the board's mode this would be ROW 1, COM 8.
        bench.Send("101 0000110 1000");
        bench.Send("100" + Bench.SysEn + Bench.LedOn);

        Assert.Equal([(3, 0)], bench.Hardware.Picture.LitPixels());
        Assert.Equal(
            "The chip is in its 32 ROW × 8 COM mode, but the board is wired for 24 ROW × 16 COM.",
            bench.Hardware.OnlyFinding(FindingKind.WrongMode).Message);
    }

    [Theory]
    [InlineData("", "The RAM mode was never set")]
    [InlineData(" 001001010", "The chip is in its 32 SEG × 3 COM mode")]
    public void APictureThatAWrongModeWouldShowByAccidentIsHidden(string biasCom, string message)
    {
        using var bench = new Bench(SixDigitLcd.Description);
        bench.Send("101 000000 0100" + new string('0', 4 * 31));

        bench.Send("100" + biasCom + Bench.SysEn + Bench.LedOn);
        Assert.StartsWith(message, bench.Hardware.OnlyFinding(FindingKind.WrongMode).Message, StringComparison.Ordinal);
        Assert.Equal(Segments.None, bench.Hardware.Picture.GetSegments("Digits", 5));

        bench.Send("100 001010010");
        Assert.Equal(Segments.C, bench.Hardware.Picture.GetSegments("Digits", 5));
    }

    [Theory]
    [InlineData(" 011000000 000010010" + Bench.SysEn, 2000)]
    [InlineData(" 010000000 000010010" + Bench.SysEn, 4000)]
    [InlineData(" 010000000 000010010", 0)]
    [InlineData(" 010000000" + Bench.SysEn, 0)]
    [InlineData(" 010000000 000010010 000010000" + Bench.SysEn, 0)]
    public void TheBuzzerSoundsWhileTheToneAndTheOscillatorAreOn(string commands, int hertz)
    {
        using var bench = new Bench(Ht1621.Description);

        bench.Send("100" + commands);

        Assert.Equal(hertz, bench.Chip.ToneFrequency);
        Assert.Equal(hertz > 0, bench.Chip.Roles.HasFlag(Role.ToneOn | Role.OscillatorOn));
    }

    [Fact]
    public void TheWrongDriveForTheBoardIsAFinding()
    {
        using var bench = new Bench(Sure3208.Description);

        bench.Send("100" + PMos8Coms);
        bench.Send(Bench.Blank(64));

        Assert.Contains("are P-MOS outputs, but the board needs N-MOS", bench.Hardware.OnlyFinding(FindingKind.WrongDrive).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ASlaveIsLitOnlyWhileAMasterRuns()
    {
        using var bench = new Bench(Ht1632C.Description, Ht1632C.Description);
        VirtualChip slave = bench.Hardware.Chips[1];
        bench.Send(Bench.Blank(64), 0, 1);

        bench.Send("100" + Slave + Bench.SysEn + Bench.LedOn, 1);
        Assert.False(slave.IsLit);
        Assert.Equal(1, bench.Hardware.OnlyFinding(FindingKind.SlaveWithoutMaster).Chip);

        bench.Send("100" + Bench.SysEn, 0);
        Assert.True(slave.IsLit);
        Assert.Empty(bench.Hardware.Findings);

        bench.Hardware.Faults.BrownOut(0);
        Assert.Equal((false, 1), (slave.IsLit, slave.TimesWentDark));
    }

    [Fact]
    public void TwoMastersAreAFindingOnlyWhereTheBoardJoinsTheirClocks()
    {
        const string RunAsMaster = "100 000110000" + Bench.SysEn;
        using var cascade = new Bench(CascadedChain.Description);
        using var apart = new Bench(Chain3.Description);

        cascade.Send(RunAsMaster, 1);
        Assert.Empty(cascade.Hardware.Findings);
        cascade.Send(RunAsMaster, 0);
        apart.Send(RunAsMaster, 0, 1);

        Assert.Equal(1, cascade.Hardware.OnlyFinding(FindingKind.TwoMasters).Chip);
        Assert.Empty(apart.Hardware.Findings);
        cascade.Send("100" + Slave, 1);
        Assert.Empty(cascade.Hardware.Findings);
    }

    [Theory]
    [InlineData(" 000110000", false)]
    [InlineData(" 000110100", true)]
    public void AnHt1635ClocksSlavesOnlyInItsMasterMode1(string masterMode, bool isLit)
    {
        using var bench = new Bench(Ht1635C.Description, Ht1635C.Description);

        bench.Send("100" + masterMode + Bench.SysEn, 0);
        bench.Send("100" + Slave + Bench.SysEn + Bench.LedOn, 1);

        Assert.Equal(isLit, bench.Hardware.Chips[1].IsLit);
    }
}
