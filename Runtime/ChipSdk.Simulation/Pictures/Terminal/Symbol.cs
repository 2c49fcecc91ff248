using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>One character cell of the terminal.</summary>
internal readonly record struct Symbol(char Character, Color Fore, Color Back)
{
    public Symbol(char character, Color fore)
        : this(character, fore, Colors.Ground)
    {
    }

    public static Symbol Blank { get; } = new(' ', Colors.Ground);

    public static IEnumerable<Symbol> Text(string text) => PictureText.Printable(text).Select(character => new Symbol(character, Colors.Label));
}
