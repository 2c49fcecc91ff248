using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A named key.</summary>
/// <param name="Name">The name of the panel's member.</param>
/// <param name="Chip">The number of the chip that scans it.</param>
/// <param name="Line">The scan line, numbered as in the chip's datasheet.</param>
/// <param name="Key">The key input, likewise.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record KeyDescription(string Name, int Chip, int Line, int Key);
