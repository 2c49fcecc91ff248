using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A key, with its scan line and its input numbered as in the chip's datasheet.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record KeyDescription(string Name, int Chip, int Line, int Key);
