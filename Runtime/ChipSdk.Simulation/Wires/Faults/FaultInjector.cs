using System.Device.Gpio;

namespace ChipSdk.Simulation;

/// <summary>Breaks virtual hardware on purpose. Any thread may use it.</summary>
public sealed class FaultInjector
{
    private readonly LiveBus _bus;

    internal FaultInjector(LiveBus bus) => _bus = bus;

    /// <summary>Whether an exception from <see cref="FailPinWrite"/> or <see cref="FailTransfer"/> is still to come.</summary>
    public bool IsFailurePending => _bus.Circuit.Read(() => _bus.PinWrites.IsArmed || _bus.Transfers.IsArmed);

    /// <summary>Resets one chip as a dip in its supply would: power-on settings, new junk in RAM, and the open frame lost.</summary>
    public void BrownOut(int chip)
    {
        ChipState state = ChipAt(chip);
        using (_bus.Circuit.Hold())
        {
            _bus.Clock.Read();
            state.LoseEverything();
            state.Journal.Log(chip, "brown-out");
        }
    }

    /// <summary>
    /// Makes one chip dead until <see cref="RestorePower"/> or <see cref="Clear"/>: it is dark, and takes no part in the bus.
    /// On I2C each transfer to it throws; on a select line the host learns of it only by reading.
    /// </summary>
    public void CutPower(int chip) => SetPower(chip, isPowered: false);

    /// <summary>Brings a dead chip back as from power-on, with its first settings and junk in RAM.</summary>
    public void RestorePower(int chip) => SetPower(chip, isPowered: true);

    /// <summary>Changes one RAM word behind the driver's back, as interference might.</summary>
    public void CorruptRam(int chip, int address, int word)
    {
        ChipState state = ChipAt(chip);
        Argument.CheckRange(address, 0, state.Description.Words - 1);
        Argument.CheckRange(word, 0, (1 << state.Description.WordBits) - 1);
        using (_bus.Circuit.Hold())
        {
            state.Ram[address] = (byte)word;
        }
    }

    /// <summary>Holds a line at one level until <see cref="Clear"/>. On I2C every transfer then fails.</summary>
    /// <param name="line">The line.</param>
    /// <param name="level">Its level, whoever drives it.</param>
    /// <param name="chip">For <see cref="BusLine.Select"/>, whose.</param>
    public void Stick(BusLine line, PinValue level, int chip = 0)
    {
        Argument.CheckRange(chip, 0, line == BusLine.Select ? _bus.Circuit.Chips.Length - 1 : 0);
        if (!_bus.Has(line))
        {
            throw Argument.NotAllowed(line, $"a line of this bus: {string.Join(", ", Enum.GetValues<BusLine>().Where(_bus.Has))}");
        }

        using (_bus.Circuit.Hold())
        {
            _bus.Stick(_bus.LineOf(line, chip), level == PinValue.High);
        }
    }

    /// <summary>
    /// Makes one I2C chip deaf until <see cref="Clear"/>: each transfer to it throws an <see cref="IOException"/> with errno 121.
    /// </summary>
    /// <exception cref="InvalidOperationException">The chips are serial.</exception>
    public void DropAcknowledge(int chip)
    {
        int number = ChipAt(chip).Number;
        LiveI2cBus i2c = _bus as LiveI2cBus
            ?? throw new InvalidOperationException("Serial chips acknowledge nothing. To make one deaf, stick its select high.");
        using (_bus.Circuit.Hold())
        {
            i2c.DropAcknowledge(number);
        }
    }

    /// <summary>Makes a coming write to a GPIO pin throw.</summary>
    /// <param name="nth">Which one; 1 is the next.</param>
    /// <param name="moment">Whether it takes effect first.</param>
    /// <param name="times">How many in a row fail.</param>
    /// <param name="exception">What to throw; by default an <see cref="IOException"/>.</param>
    public void FailPinWrite(int nth = 1, FaultMoment moment = FaultMoment.Before, int times = 1, Exception? exception = null)
    {
        using (_bus.Circuit.Hold())
        {
            _bus.PinWrites.Arm(nth, moment, times, exception);
        }
    }

    /// <summary>Makes a coming SPI or I2C transfer throw.</summary>
    /// <inheritdoc cref="FailPinWrite"/>
    public void FailTransfer(int nth = 1, FaultMoment moment = FaultMoment.Before, int times = 1, Exception? exception = null)
    {
        using (_bus.Circuit.Hold())
        {
            _bus.Transfers.Arm(nth, moment, times, exception);
        }
    }

    /// <summary>
    /// Holds pin writes back until <see cref="Clear"/>, as a Raspberry Pi 4 or 5 can. They reach the pins together when any pin is read
    /// or changes its mode, or when <paramref name="depth"/> of them wait. A pulse that begins and ends within one such bunch is lost.
    /// </summary>
    /// <param name="depth">The most writes that wait.</param>
    public void PostPinWrites(int depth = 4)
    {
        Argument.CheckRange(depth, 1, int.MaxValue);
        using (_bus.Circuit.Hold())
        {
            _bus.Posted.Depth = depth;
        }
    }

    /// <summary>
    /// Frees stuck lines, lands posted writes, makes every chip powered and acknowledge again, and cancels exceptions that are still to
    /// come.
    /// </summary>
    public void Clear()
    {
        using (_bus.Circuit.Hold())
        {
            _bus.ClearFaults();
        }
    }

    private void SetPower(int chip, bool isPowered)
    {
        ChipState state = ChipAt(chip);
        using (_bus.Circuit.Hold())
        {
            _bus.Clock.Read();
            state.SetPower(isPowered);
        }
    }

    private ChipState ChipAt(int chip)
    {
        Argument.CheckRange(chip, 0, _bus.Circuit.Chips.Length - 1);
        return _bus.Circuit.Chips[chip];
    }
}
