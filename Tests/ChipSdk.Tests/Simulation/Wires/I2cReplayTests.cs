using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Wires;

public class I2cReplayTests
{
    private const string WriteTo70 = "S 1110000 0 0 ";
    private const string WriteTo71 = "S 1110001 0 0 ";
    private const long SlowStep = 5000;

    [Fact]
    public void ALoneChipIsTheFirstOfItsKindThatAnswers()
    {
        FakeAnalyser capture = OneChip();

        capture.I2c("S 1101000 0 0 00000000 0 11111111 0 P");
        capture.I2c(WriteTo71 + "00000010 0 00000100 0 P");
        capture.I2c(WriteTo70 + "00000000 0 11111111 0 P");

        Assert.Equal(["chip 0: write at 0x02: 04"], capture.Log);
        Assert.Equal([(2, 1)], capture.Replay.Picture.LitPixels());
        Assert.Empty(capture.Replay.Findings);
    }

    [Theory]
    [InlineData(null, "chip 1: write at 0x00: 01")]
    [InlineData(new[] { 0x71, 0x74 }, "chip 0: write at 0x00: 01")]
    public void SeveralChipsAreToldApartByAddress(int[]? addresses, string expected)
    {
        var capture = new FakeAnalyser(new Replay([Ht16K33.Description, Ht16K33.Description], new ReplayOptions { I2cAddresses = addresses }), SlowStep);

        capture.I2c(WriteTo71 + "00000000 0 00000001 0 P");

        Assert.Equal([expected], capture.Log);
    }

    [Fact]
    public void AReadAfterARepeatedStartIsLoggedWithTheBytesOnTheWire()
    {
        FakeAnalyser capture = OneChip();

        capture.I2c(WriteTo70 + "00000011 0 S 1110000 1 0 10100101 0 00001111 1 P");

        Assert.Equal(["chip 0: read at 0x03: A5 0F"], capture.Log);
        Assert.Empty(capture.Replay.Findings);
    }

    [Fact]
    public void TransfersCutByTheEndsOfTheCaptureAreNoFinding()
    {
        FakeAnalyser capture = OneChip();

        capture.I2c("1110000 0 0 00000000 0 11111111 0 P");
        capture.I2c(WriteTo70 + "00000001 0 00000011 0 1111");
        capture.Replay.Finish();

        Assert.Equal(["chip 0: write at 0x01: 03"], capture.Log);
        Assert.Equal(["The capture begins", "The capture ends i"], capture.Replay.Notes.Select(note => note[..18]));
        Assert.Empty(capture.Replay.Findings);
    }

    [Theory]
    [InlineData("S 1110000 0 1 P", FindingKind.NoAcknowledge)]
    [InlineData(WriteTo70 + "00100001 1 P", FindingKind.NoAcknowledge)]
    [InlineData(WriteTo70 + "0010 P", FindingKind.FrameCutShort)]
    public void ABrokenTransferIsAFindingAndDoesNothing(string symbols, FindingKind kind)
    {
        FakeAnalyser capture = OneChip();

        capture.I2c(symbols);
        capture.Replay.Finish();

        Assert.Equal([kind], capture.FindingKinds);
        Assert.Empty(capture.Log);
    }

    [Fact]
    public void AnAddressThatIsNotTheBoardsIsNoFindingButIsNoted()
    {
        var capture = new FakeAnalyser(new Replay([Ht16K33.Description], new ReplayOptions { I2cAddresses = [0x70] }), SlowStep);

        capture.I2c("S 1110001 0 1 P S 1101000 0 0 00000000 0 P" + WriteTo70 + "00100001 0 P");
        capture.Replay.Finish();

        Assert.Equal(["chip 0: SystemSetup(true)"], capture.Log);
        Assert.Empty(capture.Replay.Findings);
        string[] notes =
        [
            "Traffic to other kinds of device, at 0x68, was left out.",
            "Nobody answered at 0x71, where none of these chips is. A scan of the bus looks like that.",
        ];
        Assert.Equal(notes, capture.Replay.Notes);
    }

    [Theory]
    [InlineData("S 1110000 0 1 P", false)]
    [InlineData("S 1110000 0 0 P", false)]
    [InlineData("S 1110001 0 1 P", true)]
    public void AScanDoesNotDecideALoneChipsAddress(string scan, bool isFinding)
    {
        FakeAnalyser capture = OneChip();

        capture.I2c(scan + WriteTo71 + "00100001 0 P");
        capture.Replay.Finish();

        Assert.Equal(["chip 0: SystemSetup(true)"], capture.Log);
        Assert.Equal(isFinding ? [FindingKind.NoAcknowledge] : [], capture.FindingKinds);
    }

    [Fact]
    public void AReadWhosePointerTheCaptureMissedIsLogged()
    {
        FakeAnalyser capture = OneChip();

        capture.I2c("S 1110000 1 0 00000100 1 P");

        Assert.Equal(["chip 0: read at an unknown address: 04"], capture.Log);
        Assert.Empty(capture.Replay.Findings);
    }

    [Theory]
    [InlineData(1250, null)]
    [InlineData(1000, "SCL ran at 500 kHz, but the chip takes at most 400 kHz.")]
    public void TheClockIsMeasuredOverAByte(int halfPeriod, string? message)
    {
        var capture = new FakeAnalyser(new Replay([Ht16K33.Description], new ReplayOptions { SamplePeriod = halfPeriod }), halfPeriod);

        capture.I2c(WriteTo70 + "00100001 0 P");

        Assert.Equal(message, capture.Replay.Findings.SingleOrDefault()?.Message);
    }

    private static FakeAnalyser OneChip() => new(new Replay([Ht16K33.Description], new ReplayOptions()), SlowStep);
}
