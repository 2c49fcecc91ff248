using System.Collections.Immutable;
using System.ComponentModel;
using System.Device.I2c;

namespace ChipSdk.CompilerServices;

/// <summary>A panel's layout at run time, with nesting flattened. The generator writes one for each panel.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PanelDescription
{
    /// <summary>The name of the panel's class.</summary>
    public required string Name { get; init; }

    /// <summary>The width of the matrix; 0 if there is none.</summary>
    public required int Width { get; init; }

    /// <summary>The height of the matrix; 0 if there is none.</summary>
    public required int Height { get; init; }

    /// <summary>The chips, in bus order.</summary>
    public required ImmutableArray<ChipSetup> Chips { get; init; }

    /// <summary>The matrix's LEDs. A pixel with several LEDs lies in one block for each.</summary>
    public ImmutableArray<PixelBlock> Blocks { get; init; } = [];

    /// <summary>What the pixels of the panel's frame hold.</summary>
    public FrameFormat Format { get; init; }

    /// <summary>Whether <see cref="Format"/> is <see cref="FrameFormat.TwoColor"/>.</summary>
    public bool IsTwoColor
    {
        get => Format == FrameFormat.TwoColor;
        init => Format = value ? FrameFormat.TwoColor : Format;
    }

    /// <summary>The rows of digits.</summary>
    public ImmutableArray<DigitsDescription> Digits { get; init; } = [];

    /// <summary>The bar graphs.</summary>
    public ImmutableArray<BarDescription> Bars { get; init; } = [];

    /// <summary>The named indicators.</summary>
    public ImmutableArray<LedDescription> Leds { get; init; } = [];

    /// <summary>The named keys.</summary>
    public ImmutableArray<KeyDescription> Keys { get; init; } = [];

    /// <summary>Returns a started panel's row of digits at an index of <see cref="Digits"/>; null if it has none, or was built by release 1.0.</summary>
    public Func<IPanel, int, SegmentDisplay>? GetDigits { get; init; }

    /// <summary>Starts the panel on a serial bus, from the given select; null for an I2C panel.</summary>
    public Func<SerialBus, int, IPanel>? CreateOnSerialBus { get; init; }

    /// <summary>Starts the panel on one I2C device for each chip; null for a serial panel.</summary>
    public Func<I2cDevice[], IPanel>? CreateOnI2c { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
