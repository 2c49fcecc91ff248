namespace ChipSdk.Generator.Model.Panels;

internal enum IndicatorKind
{
    Digits,
    Bar,
    Led,
}

/// <summary>A row of digits, a bar graph or a single LED, which becomes a property.</summary>
internal sealed record IndicatorModel(IndicatorKind Kind, string Name, EquatableArray<IndicatorLed> Leds)
{
    public int DigitCount => Leds.Max(led => led.Digit) + 1;
}

/// <summary>One LED of an indicator. For digits it has a position, and the name of a <c>ChipSdk.Segments</c> value.</summary>
internal readonly record struct IndicatorLed(RamBit Bit, int Digit = 0, string Segment = "");
