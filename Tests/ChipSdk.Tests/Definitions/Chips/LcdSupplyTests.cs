using ChipSdk.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Definitions.Chips;

/// <summary>With bit 4 of the voltage setting on, an HT16C2x drives its VLCD pin.</summary>
public partial class LcdSupplyTests
{
    [Fact]
    public void ATileThatFeedsVlcdNeverMakesThePinAnOutput()
    {
        using var device = new RecordingI2c(0x38);
        using var glass = new FedHt16C21(device);
        glass.Contrast = 12;

        Assert.Equal(["8A 00", "8A 04"], device.Transfers.Where(transfer => transfer.StartsWith("8A", StringComparison.Ordinal)));
    }

    [Fact]
    public void NorOnTheChipWhoseAdjustmentIsOnAtPowerOn()
    {
        using var device = new RecordingI2c(0x3F);
        using var glass = new FedHt16C22(device);

        Assert.Equal("40", Assert.Single(device.Transfers, transfer => transfer[0] is >= '4' and <= '7'));
    }

    [Panel(16, 4), Uses<Ht16C21>(Setup = "LcdVoltage(segmentPin: false)"), Block(0, 0, Rows = "0-15")]
    private sealed partial class FedHt16C21;

    [Panel(16, 4), Uses<Ht16C22>(Setup = "LcdVoltage(segmentPin: false)"), Block(0, 0, Rows = "0-15")]
    private sealed partial class FedHt16C22;
}
