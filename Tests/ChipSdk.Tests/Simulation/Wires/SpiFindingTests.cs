using System.Device.Spi;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Wires;

public class SpiFindingTests
{
    // The datasheet's 2 µs run from the request's last rising edge to the next falling one, which is half a period in any mode.
    [Theory]
    [InlineData(SpiMode.Mode0, 250_000, false)]
    [InlineData(SpiMode.Mode0, 500_000, true)]
    [InlineData(SpiMode.Mode3, 500_000, true)]
    public void TheReadPauseEndsWhenTheClockFalls(SpiMode mode, int hertz, bool isFinding)
    {
        var options = new SimulatorOptions { Wiring = Wiring.Spi, SpiMode = mode, SpiClock = hertz };
        using var hardware = new VirtualHardware([Ht16515.Description], options);
        hardware.Spi.ConnectionSettings.DataFlow = DataFlow.LsbFirst;

        hardware.Spi.TransferFullDuplex([0x42, 0xFF], new byte[2]);

        const string Message = "The answer to a read was clocked only 1 µs after the request, but the chip needs 2 µs.";
        Assert.Equal(isFinding ? [Message] : [], hardware.Findings.Select(finding => finding.Message));
    }

    [Theory]
    [InlineData("1111 1111", false)]
    [InlineData("0 1111 1111", false)]
    [InlineData("1 1111 1111", false)]
    [InlineData("1111 1110", true)]
    [InlineData("0111 1111", true)]
    [InlineData("1111 1111 11", true)]
    public void OnlyAFrameOfEightOnesWithAStrayBitBeforeItIsNoFinding(string bits, bool isFinding)
    {
        foreach (ChipDescription chip in new[] { Ht1632C.Description, Ht1621.Description, Ht16D35A.Description, Ht16515.Description })
        {
            using var bench = new Bench(chip);
            byte[] ram = bench.Chip.GetRam();

            bench.Send(bits);

            Assert.True(isFinding == bench.Hardware.Findings.Any(), $"{chip.Name}: {string.Join(' ', bench.Hardware.Findings)}");
            Assert.Equal(ram, bench.Chip.GetRam());
        }
    }
}
