using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Descriptions;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Simulation.Wires;

public class I2cAddressTests
{
    [Fact]
    public void EachKindOfChipCountsUpFromItsOwnLowestAddress()
    {
        Assert.Equal([0x70, 0x68, 0x71], I2cAddressPlan.ForChips([Ht16K33.Description, Ht1635D.Description, Ht16K33.Description]));
        Assert.Equal([0x70], I2cAddressPlan.ForChips([Adafruit7Segment.Description.Chips[0].Chip]));
        Assert.Equal([0x75], I2cAddressPlan.ForChips([Adafruit7Segment.Description.Chips[0].Chip], [0x75]));
    }

    [Fact]
    public void AnAddressThatCannotBeIsRefused()
    {
        Refusal.Assert("Ht1632C is not an I2C chip", () => I2cAddressPlan.ForChips([Sure3208.Description.Chips[0].Chip]));
        Refusal.Assert("Chip 1 cannot have the I2C address 0x70", () => I2cAddressPlan.ForChips([Ht16K33.Description, Ht16K33.Description], [0x70, 0x70]));
    }

    [Fact]
    public void ChipsBehindAMultiplexerMayShareAnAddress()
    {
        ChipDescription[] chips = [Ht16K33.Description, Ht16K33.Description, Ht16K33.Description];
        using var hardware = new VirtualHardware(chips, new SimulatorOptions { I2cBuses = [22, 23, 22] });

        hardware.I2cDevices[1].WriteByte(0x21);

        Assert.Equal([(22, 0x70), (23, 0x70), (22, 0x71)], hardware.I2cDevices.Select(device => (device.ConnectionSettings.BusId, device.ConnectionSettings.DeviceAddress)));
        Assert.Equal(["chip 1: SystemSetup(true)"], hardware.LogLines());
        Refusal.Assert("or one for each chip: 3, not 2", () => new VirtualHardware(chips, new SimulatorOptions { I2cBuses = [22, 23] }).Dispose());
    }
}
