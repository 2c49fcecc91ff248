using System.Device.Gpio;

namespace ChipSdk;

/// <summary>A serial bus on any GPIO pins, paced to each chip's timing limits however fast the pins are.</summary>
public sealed class GpioBus : SerialBus
{
    /// <summary>How often a frame is sent before the bus gives up on a chip's longest WR pulse.</summary>
    internal const int MaxAttempts = 10;

    private readonly GpioPins _pins;
    private readonly ClockLines _lines;
    private readonly int _data;

    /// <summary>Opens the pins, with every chip deselected. Nothing is sent.</summary>
    /// <param name="gpio">The controller, which stays yours to dispose.</param>
    /// <param name="wr">The GPIO number of WR, the clock, which some chips call CLK.</param>
    /// <param name="data">The GPIO number of DATA, which some chips call DIO or DI.</param>
    /// <param name="select">How CS is wired.</param>
    /// <param name="rd">The GPIO number of RD, which only reading a chip with that pin needs.</param>
    /// <exception cref="ArgumentException">A pin is negative, given twice or already open.</exception>
    public GpioBus(GpioController gpio, int wr, int data, ChipSelect select, int? rd = null)
        : this(OpenPins(gpio, wr, data, select, rd), wr, data, select, rd)
    {
    }

    private GpioBus(GpioPins pins, int wr, int data, ChipSelect select, int? rd)
        : base(pins, select)
    {
        _pins = pins;
        _data = data;
        _lines = new ClockLines(pins, wr, data, rd);
        HasReadClock = rd is not null;
    }

    /// <summary>
    /// The GPIO number of DO, for chips that answer on a pin of their own. It is opened as an input with the bus's first chip or panel.
    /// If it is not set, such a chip is read on DATA, and its DO must be tied to its DI.
    /// </summary>
    public int? DataOut { get; init; }

    private protected override bool HasReadClock { get; }

    internal override bool SendsWholeBytes => false;

    internal override void CheckSpeed(int select, SerialTiming timing, string chipName)
    {
        // A low pulse can hold two waits, when DATA turns round after a read. The other half is for the pin writes.
        double slowest = timing.MaxWritePulse / 4.0;
        if (timing.MaxWritePulse > 0 && MinimumPulse.TotalNanoseconds > slowest)
        {
            throw new ArgumentException(FormattableString.Invariant(
                $"The bus's MinimumPulse is {MinimumPulse.TotalMicroseconds} µs, too slow for {chipName}. Set it to {slowest / 1000} µs or less."));
        }
    }

    private protected override void Prepare()
    {
        if (DataOut is int pin && pin != _data && _lines.DataOut is null)
        {
            _pins.OpenInput(new PinUse(pin, "DO", nameof(DataOut)));
            _lines.DataOut = pin;
        }
    }

    private protected override void Transmit(ReadOnlySpan<int> chips, Pace pace, in SerialFrame frame)
    {
        for (int attempt = 1; attempt <= MaxAttempts; attempt++)
        {
            // A limit that the chip may not have is worth one more attempt, and no error: the pins may always be that slow.
            bool isLimitInDoubt = pace.MaxWritePulse == 0 && attempt == 1;
            Select(chips, pace);
            if (_lines.TryClock(frame, pace, isLimitInDoubt ? pace.ResendAfter : pace.MaxWritePulse))
            {
                EndFrame(chips, pace);
                return;
            }

            // Most likely another process took the core. After a sleep this one starts a fresh time slice.
            ResetLines(pace);
            Thread.Sleep(1);
        }

        throw new TimeoutException(
            $"A WR pulse outlasted the chip's limit in each of {MaxAttempts} attempts. The GPIO driver is too slow or the machine too busy; an SpiBus has no such pauses.");
    }

    private protected override void ResetClocks(Pace pace) => _lines.Reset(pace);

    private static GpioPins OpenPins(GpioController gpio, int wr, int data, ChipSelect select, int? rd)
    {
        ArgumentNullException.ThrowIfNull(select);
        List<PinUse> pins = [.. select.PinUses, new(wr, "WR", nameof(wr)), new(data, "DATA", nameof(data))];
        if (rd is int readPin)
        {
            pins.Add(new PinUse(readPin, "RD", nameof(rd)));
        }

        return new GpioPins(gpio, pins);
    }
}
