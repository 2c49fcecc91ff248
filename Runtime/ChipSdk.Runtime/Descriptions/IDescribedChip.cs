using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A generated chip class, whose definition can be had without an instance.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDescribedChip
{
    static abstract ChipDescription Description { get; }
}
