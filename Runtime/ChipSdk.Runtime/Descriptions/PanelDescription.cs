using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A panel's layout at run time, with nesting flattened. The generator writes one for each panel.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class PanelDescription
{
    public required string Name { get; init; }

    /// <summary>The width of the matrix; 0 if there is none.</summary>
    public required int Width { get; init; }

    /// <summary>The height of the matrix; 0 if there is none.</summary>
    public required int Height { get; init; }

    /// <summary>The chips, in bus order.</summary>
    public required ImmutableArray<ChipSetup> Chips { get; init; }

    /// <summary>The matrix's LEDs. A pixel with several LEDs lies in one block for each.</summary>
    public ImmutableArray<PixelBlock> Blocks { get; init; } = [];

    public FrameFormat Format { get; init; }

    internal bool IsTwoColor => Format == FrameFormat.TwoColor;

    public ImmutableArray<DigitsDescription> Digits { get; init; } = [];

    public ImmutableArray<BarDescription> Bars { get; init; } = [];

    public ImmutableArray<LedDescription> Leds { get; init; } = [];

    /// <summary>The electrodes of digits and bars that come from a glass table, each under the name of its cell.</summary>
    public ImmutableArray<LedDescription> Cells { get; init; } = [];

    public ImmutableArray<KeyDescription> Keys { get; init; } = [];

    public override string ToString() => Name;
}
