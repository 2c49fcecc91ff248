using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>One character cell of the terminal. With no colours it has a label's, on the ground.</summary>
internal readonly record struct Symbol(char Character, Color? Fore = null, Color? Back = null)
{
    public static Symbol Blank { get; } = new(' ');

    public static IEnumerable<Symbol> Text(string text) => Excerpt.Printable(text).Select(character => new Symbol(character));
}
