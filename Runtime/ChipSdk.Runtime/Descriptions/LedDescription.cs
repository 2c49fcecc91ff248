using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A named indicator.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record LedDescription(string Name, RamBit Bit)
{
    /// <summary>What the symbol looks like, such as <c>°C</c>. The default is its name.</summary>
    public string Text
    {
        get => field ?? Name;
        init;
    }
}
