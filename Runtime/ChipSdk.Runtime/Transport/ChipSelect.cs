namespace ChipSdk;

/// <summary>How the CS lines of a serial bus are wired. Chip <i>n</i> is on select <i>n</i>.</summary>
public sealed class ChipSelect
{
    private readonly Func<GpioPins, SelectLines> _drive;

    private ChipSelect(int count, IReadOnlyList<PinUse> pins, Func<GpioPins, SelectLines> drive)
    {
        Count = count;
        PinUses = pins;
        _drive = drive;
    }

    /// <summary>The number of selects.</summary>
    public int Count { get; }

    internal IReadOnlyList<PinUse> PinUses { get; }

    /// <summary>One GPIO pin for each chip, in the order of the chips.</summary>
    /// <param name="pins">The pins' GPIO numbers.</param>
    public static ChipSelect Pins(params int[] pins)
    {
        ArgumentNullException.ThrowIfNull(pins);
        if (pins.Length == 0)
        {
            throw new ArgumentException("No pin is given. Give one select pin for each chip.", nameof(pins));
        }

        int[] numbers = [.. pins];
        PinUse[] uses = [.. numbers.Select((pin, chip) => new PinUse(pin, $"select {chip}", "select"))];
        return new ChipSelect(numbers.Length, uses, gpio => new DirectSelectLines(gpio, numbers));
    }

    /// <summary>The outputs of a shift register such as the 74HC164, where a low output selects its chip.</summary>
    /// <param name="input">The GPIO pin on the register's serial input, often labelled CS.</param>
    /// <param name="clock">The GPIO pin on its clock, often labelled CLK.</param>
    /// <param name="outputs">The number of chips on the whole chain, those that you do not use included.</param>
    public static ChipSelect ShiftRegister(int input, int clock, int outputs)
    {
        Argument.CheckRange(outputs, 1, ushort.MaxValue);
        PinUse[] uses =
        [
            new(clock, "the shift register's clock", "select", IdlesHigh: false),
            new(input, "the shift register's input", "select"),
        ];
        return new ChipSelect(outputs, uses, gpio => new ShiftRegisterSelectLines(gpio, input, clock, outputs));
    }

    internal SelectLines Drive(GpioPins gpio) => _drive(gpio);
}
