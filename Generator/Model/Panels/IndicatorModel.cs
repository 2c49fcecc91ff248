namespace ChipSdk.Generator.Model.Panels;

internal enum IndicatorKind
{
    Digits,
    Bar,
    Led,
    Key,
}

/// <summary>A row of digits, a bar graph, a single LED or a key, which becomes a property.</summary>
internal sealed record IndicatorModel(IndicatorKind Kind, string Name, EquatableArray<IndicatorLed> Leds)
{
    /// <summary>What a symbol looks like, if that is not its name.</summary>
    public string? Text { get; init; }

    public KeyModel? Key { get; init; }

    /// <summary>The attribute of the panel that brings it, for a message about its name.</summary>
    public int Attribute { get; init; }

    /// <summary>How to give it another name.</summary>
    public string FixForClash { get; init; } = "Choose another name.";

    public int DigitCount => Leds.Max(led => led.Digit) + 1;

    public bool IsTwoColor => Leds.Any(led => led.IsGreen);
}

/// <summary>One LED or electrode of an indicator.</summary>
/// <param name="Bit">The bit that lights it.</param>
/// <param name="Digit">In a row of digits, its digit's position.</param>
/// <param name="Segment">In a row of digits, the segments that it lights.</param>
/// <param name="IsGreen">Whether it is the green half of a two-colour bar's LED.</param>
/// <param name="Cell">What its glass table calls it, if it is from one.</param>
internal readonly record struct IndicatorLed(
    RamBit Bit, int Digit = 0, Segments Segment = Segments.None, bool IsGreen = false, string? Cell = null);

/// <summary>Where a key is in a chip's key matrix, in the datasheet's numbers.</summary>
internal readonly record struct KeyModel(int Chip, int Line, int Input);
