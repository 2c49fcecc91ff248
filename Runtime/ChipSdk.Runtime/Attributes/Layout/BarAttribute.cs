namespace ChipSdk;

/// <summary>
/// Wires a bar graph, which becomes a <see cref="BarGraph"/> property. Give
/// <see cref="Rows"/> and <see cref="Coms"/>, or <see cref="Leds"/>.
/// </summary>
/// <param name="name">The name of the property.</param>
public sealed class BarAttribute(string name) : WiringAttribute
{
    /// <summary>The name of the property.</summary>
    public string Name { get; } = name;

    /// <summary>The ROW pins from the low end, such as <c>"20-21"</c>. The bar runs through all the COMs of one ROW, and then the next.</summary>
    public string? Rows { get; set; }

    /// <summary>The COM pins from the low end, such as <c>"0-4"</c>.</summary>
    public string? Coms { get; set; }

    /// <summary>Each LED's ROW and COM from the low end, such as <c>"6/0 8/0 10/1"</c>.</summary>
    public string? Leds { get; set; }

    /// <summary><see cref="Ink.Red"/> or <see cref="Ink.Green"/>. A red bar and a green one with one name make a two-colour bar.</summary>
    public Ink Color { get; set; } = Ink.On;
}
