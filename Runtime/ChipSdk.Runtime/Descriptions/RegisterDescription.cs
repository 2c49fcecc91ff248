using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>Something other than display RAM that a chip lets the host read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RegisterDescription
{
    public required string Name { get; init; }

    /// <summary>What the host writes before it reads.</summary>
    public required CodePattern Code { get; init; }

    /// <summary>How many bytes one read takes.</summary>
    public required int Bytes { get; init; }

    public RegisterKind Kind { get; init; }

    public int Lines { get; init; }

    public int KeysPerLine { get; init; }

    /// <summary>For keys, the datasheet's number for the first scan line.</summary>
    public int FirstLine { get; init; }

    /// <summary>For keys, the datasheet's number for the first key of a line.</summary>
    public int FirstKey { get; init; } = 1;

    /// <summary>For keys, the bit of each key in its line, from the first key on; empty if they follow one another from bit 0.</summary>
    public ImmutableArray<int> KeyBits { get; init; } = [];

    /// <summary>For keys, whether a press is kept until it is read. If not, the register shows the keys that are down.</summary>
    public bool ClearsOnRead { get; init; } = true;

    /// <summary>The ROW that is lost while the key interrupt is on, because they share a pin.</summary>
    public int? InterruptRow { get; init; }

    /// <summary>The key input that is lost in the same way.</summary>
    public int? InterruptKey { get; init; }

    public string Summary { get; init; } = "";

    /// <summary>Returns the bit of a key, given by the datasheet's numbers. Bit <i>n</i> is bit <i>n</i> % 8 of byte <i>n</i> / 8.</summary>
    internal int BitOfKey(int line, int key)
    {
        Argument.CheckRange(line, FirstLine, FirstLine + Lines - 1);
        Argument.CheckRange(key, FirstKey, FirstKey + KeysPerLine - 1);
        return ((line - FirstLine) * (8 * Bytes / Lines)) + (KeyBits.IsEmpty ? key - FirstKey : KeyBits[key - FirstKey]);
    }
}
