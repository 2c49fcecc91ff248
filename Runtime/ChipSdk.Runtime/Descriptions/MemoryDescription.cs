using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A RAM of 8-bit words beside the display's, such as one for fading.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MemoryDescription
{
    public required string Name { get; init; }

    public string Summary { get; init; } = "";

    public required CodePattern WritePointer { get; init; }

    /// <summary>The bytes written before a read, in the same form; null if the memory cannot be read.</summary>
    public CodePattern? ReadPointer { get; init; }

    public required int AddressBits { get; init; }

    /// <summary>The number of words; null if the memory has the addresses that display RAM has in the chip's mode.</summary>
    public int? Words { get; init; }

    /// <summary>What a panel writes to every word when it starts; null if it leaves the memory alone.</summary>
    public byte? Fill { get; init; }

    /// <summary>If its bits say which LEDs may light, how many lie between one ROW and the next, and one COM and the next.</summary>
    public (int RowStep, int ComStep)? Enables { get; init; }

    /// <summary>The commands that must be sent before the memory is written or read.</summary>
    public ImmutableArray<CommandCode> Before { get; init; } = [];
}
