using ChipSdk.Descriptions;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Panels.Faults;

/// <summary>
/// A program that only draws and flushes, and drops the errors, through 30 days with a fault every few hours.
/// The clock runs through each fault and the ten seconds after it, and jumps over the quiet time between.
/// </summary>
public class MonthOfFaultsTests
{
    private static readonly TimeSpan s_second = TimeSpan.FromSeconds(1);

    private readonly TestClock _time = new();
    private readonly Random _random = new(30);

    [Theory]
    [InlineData(typeof(Chain3), Wiring.ShiftRegister)]
    [InlineData(typeof(TwoBackpacks), Wiring.Gpio)]
    public void ThePictureIsRightTenSecondsAfterEveryFault(Type type, Wiring wiring)
    {
        using Simulator<IPanel> sim = Scribble.StartWithNoise(type, new SimulatorOptions { Wiring = wiring, LogCapacity = 0 });
        ((IDescribedPanel)sim.Panel).TimeProvider = _time;
        ((IDimmablePanel)sim.Panel).Brightness = 7;
        bool isOnI2c = type == typeof(TwoBackpacks);
        int damaged = 0;
        while (_time.GetElapsedTime(0) < TimeSpan.FromDays(30))
        {
            _time.Jump(TimeSpan.FromSeconds(_random.Next(12 * 3600)));
            Break(sim, _random.Next(sim.Chips.Count), isOnI2c);
            for (int seconds = _random.Next(12); seconds > 0; seconds--)
            {
                DrawAndFlush(sim.Panel);
                _time.Advance(s_second);
            }

            sim.Faults.Clear();
            damaged += sim.Picture.ToString() == sim.Panel.Frame.ToString() ? 0 : 1;

            // Half of the time the program has nothing new to show.
            bool isStill = _random.Next(2) == 0;
            for (int second = 0; second < 10; second++)
            {
                if (!isStill)
                {
                    Assert.True(DrawAndFlush(sim.Panel));
                }

                _time.Advance(s_second);
            }

            sim.AssertShowsItsFrame();
            Assert.All(sim.Chips, chip => Assert.Equal(7, chip.Brightness));
        }

        Assert.True(damaged > 25, $"Only {damaged} faults spoiled the picture.");
    }

    private bool DrawAndFlush(IPanel panel)
    {
        panel.Frame.TogglePixels(_random, count: 2);
        try
        {
            panel.Flush();
            return true;
        }
        catch (ChipIOException)
        {
            return false;
        }
    }

    private void Break(VirtualHardware hardware, int chip, bool isOnI2c)
    {
        FaultInjector faults = hardware.Faults;
        var moment = (FaultMoment)_random.Next(2);
        Action[] kinds =
        [
            () => faults.BrownOut(chip),
            () => faults.CutPower(chip),
            () => faults.CorruptRam(chip, address: _random.Next(16), word: _random.Next(16)),
            isOnI2c ? () => faults.DropAcknowledge(chip) : () => faults.Stick(BusLine.Data, _random.Next(2) == 0),
            isOnI2c
                ? () => faults.FailTransfer(_random.Next(1, 9), moment, times: _random.Next(1, 30))
                : () => faults.FailPinWrite(_random.Next(1, 200), moment, times: _random.Next(1, 30)),
        ];
        kinds[_random.Next(kinds.Length)]();
    }
}
