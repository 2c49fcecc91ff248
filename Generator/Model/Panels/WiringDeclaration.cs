namespace ChipSdk.Generator.Model.Panels;

/// <summary>An attribute that wires LEDs to the pins of one chip.</summary>
internal abstract record WiringDeclaration
{
    public int Attribute { get; init; }

    public int? Chip { get; init; }
}

internal sealed record BlockDeclaration(
    int X, int Y, string? Rows, string? Coms, string? Leds, Orientation Orientation, LedChannel Channel) : WiringDeclaration;

/// <summary>Wiring that becomes a member of the panel's class.</summary>
internal abstract record IndicatorDeclaration(string Name) : WiringDeclaration;

internal sealed record DigitsDeclaration(string Name, string? Rows, string? Coms, int? FirstDigit) : IndicatorDeclaration(Name);

internal sealed record DigitDeclaration(string Name, int Position, string Segments) : IndicatorDeclaration(Name);

internal sealed record BarDeclaration(string Name, string? Rows, string? Coms, string? Leds, Ink Color) : IndicatorDeclaration(Name);

internal sealed record LedDeclaration(string Name, int Row, int Com, string? Text) : IndicatorDeclaration(Name);

internal sealed record KeyDeclaration(string Name, int Line, int Key) : IndicatorDeclaration(Name);

/// <summary>A <c>[Glass]</c>. Its table is null only after a report.</summary>
internal sealed record GlassDeclaration(
    string File, GlassTable? Table, string? Digits, string? Bars, string? Rename, string? Segs, string? Coms, string? Letters)
    : WiringDeclaration;
