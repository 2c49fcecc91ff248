namespace ChipSdk;

/// <summary>Names a key that a chip scans, which becomes a <see cref="PanelKey"/> property.</summary>
/// <param name="name">The name of the property.</param>
/// <param name="line">The scan line, numbered as in the chip's datasheet: KS0 is 0.</param>
/// <param name="key">The key input, likewise: K3 is 3.</param>
public sealed class PanelKeyAttribute(string name, int line, int key) : WiringAttribute
{
    /// <summary>The name of the property.</summary>
    public string Name { get; } = name;

    /// <summary>The scan line.</summary>
    public int Line { get; } = line;

    /// <summary>The key input.</summary>
    public int Key { get; } = key;
}
