using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Panels;
using ChipSdk.Tests.Simulation;

namespace ChipSdk.Tests.Transport;

public class SharedBusTests
{
    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.ShiftRegister)]
    [InlineData(Wiring.SpiWithGpioSelects)]
    public async Task PanelsAndChipsOfDifferentKindsShareABusBetweenThreads(Wiring wiring)
    {
        using var hardware = new VirtualHardware(
            [Ht1632C.Description, Ht1635C.Description, Ht1621.Description],
            new SimulatorOptions { Wiring = wiring, LogCapacity = 0 });
        using var narrow = new Sure3208(hardware.Bus);
        using var wide = new WideSerial(hardware.Bus, firstChip: 1);
        var lcd = new Ht1621(hardware.Bus, chip: 2);
        lcd.Write(0, new byte[32]);
        lcd.Send([Ht1621.Command.SysEn, Ht1621.Command.LcdOn]);
        using var together = new Barrier(4);

        await Task.WhenAll(
            Repeat(together, round => ToggleAndFlush(narrow, round)),
            Repeat(together, round => ToggleAndFlush(wide, round)),
            Repeat(together, _ => narrow.Refresh()),
            Repeat(together, round => lcd.Write(round, [0b1111])));

        var expected = new Frame(32 + 44 + 32, 8);
        expected.DrawBitmap(0, 0, narrow.Frame);
        expected.DrawBitmap(32, 0, wide.Frame);
        expected.FillRectangle(76, 0, 32, 4);
        hardware.Picture.AssertShows(expected.ToString());
        Assert.Empty(hardware.Findings);
    }

    [Fact]
    public void AFlushLeavesNoChipSelectedBehindAShiftRegister()
    {
        using var sim = Simulator.Start<Chain3>(new SimulatorOptions { Wiring = Wiring.ShiftRegister });
        sim.Panel.Frame[0, 0] = Ink.On;
        sim.Panel.Flush();

        Bench.Pulse(sim, VirtualPins.Wr, VirtualPins.Data, "100" + Bench.LedOff);

        Assert.All(sim.Chips, chip => Assert.True(chip.DisplayOn));
    }

    private static void ToggleAndFlush(IPanel panel, int round)
    {
        panel.Frame.TogglePixels(new Random(round), count: 12);
        panel.Flush();
    }

    private static Task Repeat(Barrier together, Action<int> work) => Task.Factory.StartNew(
        () =>
        {
            try
            {
                for (int round = 0; round < 32; round++)
                {
                    together.SignalAndWait();
                    work(round);
                }
            }
            finally
            {
                together.RemoveParticipant();
            }
        },
        TaskCreationOptions.LongRunning);
}
