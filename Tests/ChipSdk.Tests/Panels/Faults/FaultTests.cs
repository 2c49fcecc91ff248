using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;
using ChipSdk.Tests.Simulation;

namespace ChipSdk.Tests.Panels.Faults;

public class FaultTests
{
    public static TheoryData<Type, Wiring, FaultMoment, bool> Setups
    {
        get
        {
            var setups = new TheoryData<Type, Wiring, FaultMoment, bool>();
            foreach (FaultMoment moment in Enum.GetValues<FaultMoment>())
            {
                foreach (bool keepsCutShortWords in (bool[])[false, true])
                {
                    setups.Add(typeof(Chain3), Wiring.Gpio, moment, keepsCutShortWords);
                    setups.Add(typeof(Chain3), Wiring.ShiftRegister, moment, keepsCutShortWords);
                    setups.Add(typeof(Chain3), Wiring.SpiWithShiftRegister, moment, keepsCutShortWords);
                }

                setups.Add(typeof(CascadedChain), Wiring.SpiWithGpioSelects, moment, false);
            }

            return setups;
        }
    }

    [Theory]
    [MemberData(nameof(Setups))]
    public void AFaultAtAnyPinWriteOfAFlushIsRepairedByTheNext(Type panel, Wiring wiring, FaultMoment moment, bool keepsCutShortWords)
    {
        var options = new SimulatorOptions { Wiring = wiring, KeepCutShortWords = keepsCutShortWords, LogCapacity = 0 };
        using Simulator<IPanel> sim = Simulator.Start(Scribble.DescriptionOf(panel), options);

        int faults = FailEachStepOfAFlush(sim, nth => sim.Faults.FailPinWrite(nth, moment));

        Assert.True(faults >= 6, $"The flush had only {faults} pin writes.");
    }

    [Theory]
    [InlineData(typeof(I2cChain3), FaultMoment.Before)]
    [InlineData(typeof(I2cChain3), FaultMoment.After)]
    [InlineData(typeof(TwoBackpacks), FaultMoment.Before)]
    [InlineData(typeof(Chain3), FaultMoment.Before)]
    [InlineData(typeof(Chain3), FaultMoment.After)]
    public void AFaultAtAnyTransferOfAFlushIsRepairedByTheNext(Type panel, FaultMoment moment)
    {
        using Simulator<IPanel> sim = Simulator.Start(Scribble.DescriptionOf(panel), new SimulatorOptions { Wiring = Wiring.SpiWithGpioSelects });

        int faults = FailEachStepOfAFlush(sim, nth => sim.Faults.FailTransfer(nth, moment));

        Assert.True(faults >= 2, $"The flush had only {faults} transfers.");
    }

    [Fact]
    public void AFaultAtAnyTransferOfTheRepairIsRepairedToo()
    {
        using var sim = Simulator.Start<I2cChain3>();
        sim.Panel.Frame.DrawText(0, 0, "Every chip has some of this text");
        for (int nth = 1; nth <= 18; nth++)
        {
            sim.Faults.FailTransfer();
            Assert.Throws<ChipIOException>(() => sim.Panel.Brightness = 4);
            sim.Faults.BrownOut(nth % 3);
            sim.Faults.FailTransfer(nth);
            Assert.Throws<ChipIOException>(sim.Panel.Flush);

            sim.Panel.Flush();
            sim.AssertShowsItsFrame();
            Assert.All(sim.Chips, chip => Assert.Equal(4, chip.Brightness));
        }
    }

    [Fact]
    public void OneDeadI2cChipDoesNotFreezeTheOthersAndComesBackLater()
    {
        using var sim = Simulator.Start<I2cChain3>();
        sim.Faults.DropAcknowledge(chip: 0);
        sim.Panel.Frame[1, 1] = sim.Panel.Frame[100, 1] = Ink.On;

        Assert.Equal(0, Assert.Throws<ChipIOException>(sim.Panel.Flush).Chip);
        Assert.Throws<ChipIOException>(() => sim.Panel.Brightness = 2);
        Assert.Equal([(100, 1)], sim.Picture.LitPixels());
        Assert.Equal([16, 2, 2], sim.Chips.Select(chip => chip.Brightness));

        sim.Faults.Clear();
        sim.Panel.Flush();
        sim.AssertShowsItsFrame();
    }

    [Fact]
    public void AnI2cChipThatMissedItsRamIsNotLit()
    {
        using var sim = Simulator.Start<WideI2c>();
        sim.Faults.BrownOut(chip: 0);

        // Four settings go before the RAM.
        sim.Faults.FailTransfer(nth: 5);
        Assert.StartsWith("Writing the RAM", Assert.Throws<ChipIOException>(sim.Panel.Refresh).Message, StringComparison.Ordinal);

        Assert.False(sim.Chips[0].IsLit);
    }

    [Fact]
    public void AWakeThatFailedCanBeTriedAgain()
    {
        using var sim = Simulator.Start<WideI2c>();
        sim.Panel.Sleep();
        sim.Faults.FailTransfer();
        Assert.Throws<ChipIOException>(sim.Panel.Wake);

        sim.Panel.Wake();

        Assert.True(sim.Chips[0].IsLit);
    }

    [Fact]
    public void EverySelectIsReleasedAfterAFaultAtAnyPinWrite()
    {
        var pins = new RecordingPins();
        using var panel = new Chain3(pins.CreateBus(chips: 3));
        pins.Clear();
        panel.Brightness = 1;
        int writes = pins.Writes.Count;

        for (int nth = 1; nth < writes; nth++)
        {
            int left = nth;
            pins.BeforeWrite = (_, _) => ThrowIf(--left == 0);
            Assert.Throws<ChipIOException>(() => panel.Brightness = 1);
            Assert.All(Enumerable.Range(RecordingPins.FirstSelect, 3), pin => Assert.True(pins.IsHigh(pin)));
            panel.Flush();
        }
    }

    [Fact]
    public void OneDeadSelectDoesNotLeaveTheOthersLow()
    {
        var pins = new RecordingPins();
        using var panel = new Chain3(pins.CreateBus(chips: 3));
        pins.BeforeWrite = (pin, high) => ThrowIf(pin == RecordingPins.FirstSelect && high);

        Assert.Throws<ChipIOException>(() => panel.Brightness = 1);

        Assert.Equal([false, true, true], Enumerable.Range(RecordingPins.FirstSelect, 3).Select(pins.IsHigh));
    }

    [Fact]
    public void ASerialFaultNamesTheChipTheOperationAndTheCause()
    {
        using var sim = Simulator.Start<Chain3>();
        var cause = new UnauthorizedAccessException("The line is busy.");
        sim.Panel.Frame[70, 0] = Ink.On;
        sim.Faults.FailPinWrite(5, exception: cause);

        ChipIOException error = Assert.Throws<ChipIOException>(sim.Panel.Flush);

        Assert.Equal("Writing the RAM of chip 2 (Ht1632C) failed: The line is busy.", error.Message);
        Assert.Equal((2, null, cause), (error.Chip, error.I2cAddress, error.InnerException));
    }

    [Fact]
    public void AnI2cFaultNamesTheAddressAndWhatToCheck()
    {
        using var sim = Simulator.Start<I2cChain3>();
        sim.Faults.DropAcknowledge(chip: 1);

        ChipIOException error = Assert.Throws<ChipIOException>(() => sim.Panel.Brightness = 2);

        Assert.StartsWith("Sending a command to chip 1 (Ht1635D at I2C address 0x69 on bus 1) failed:", error.Message, StringComparison.Ordinal);
        Assert.Contains("'i2cdetect -y 1' lists the addresses that answer", error.Message, StringComparison.Ordinal);
        Assert.Contains("errno 121", error.InnerException!.Message, StringComparison.Ordinal);
        Assert.Equal((1, 0x69), (error.Chip, error.I2cAddress));
    }

    [Fact]
    public void ADisposedPanelThrows()
    {
        var pins = new RecordingPins();
        var panel = new Sure3208(pins.CreateBus());
        panel.Dispose();
        pins.Clear();

        Action[] uses = [panel.Flush, panel.Refresh, panel.Sleep, panel.Wake, () => panel.Brightness = 1, () => panel.CheckRam()];

        Assert.All(uses, use => Assert.Throws<ObjectDisposedException>(use));
        Assert.Empty(pins.Writes);
    }

    [Fact]
    public void WhateverStandsOnADisposedBusThrows()
    {
        SerialBus bus = new RecordingPins().CreateBus();
        using var panel = new Sure3208(bus);
        var chip = new Ht1632C(bus);
        bus.Dispose();
        panel.Frame[0, 0] = Ink.On;

        Assert.Throws<ObjectDisposedException>(panel.Flush);
        Assert.Throws<ObjectDisposedException>(panel.Refresh);
        Assert.Throws<ObjectDisposedException>(() => chip.Write(0, [1]));
        Assert.Throws<ObjectDisposedException>(() => new Ht1632C(bus));
    }

    /// <summary>Returns how many steps the flush had. Every second fault also costs a chip its power.</summary>
    private static int FailEachStepOfAFlush(Simulator<IPanel> sim, Action<int> failStep)
    {
        // On a busy machine a refresh could take a fault that is meant for a flush.
        ((Descriptions.IDescribedPanel)sim.Panel).RefreshInterval = Timeout.InfiniteTimeSpan;
        Frame frame = sim.Panel.Frame;
        ((IDimmablePanel)sim.Panel).Brightness = 6;
        for (int nth = 1; ; nth++)
        {
            // Two frames for the first chip, and one for the last. The middle of a chain is left alone.
            frame.Toggle(1, 1);
            frame.Toggle(15, 7);
            frame.Toggle(frame.Width - 1, 4);

            failStep(nth);
            Exception? error = Record.Exception(sim.Panel.Flush);
            if (sim.Faults.IsFailurePending)
            {
                return nth - 1;
            }

            Assert.IsType<ChipIOException>(error);
            if (nth % 2 == 0)
            {
                sim.Faults.BrownOut(chip: 1);
            }

            sim.Panel.Flush();
            sim.AssertShowsItsFrame();
            Assert.All(sim.Chips, chip => Assert.Equal(6, chip.Brightness));
            Assert.Equal(0, sim.Chips[0].TimesWentDark);
        }
    }

    private static void ThrowIf(bool fails)
    {
        if (fails)
        {
            throw new IOException("The pin is dead.");
        }
    }
}
