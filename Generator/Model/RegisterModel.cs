namespace ChipSdk.Generator.Model;

/// <summary>Something other than display RAM that a chip lets the host read.</summary>
internal sealed record RegisterModel(string Name, BitPattern Code, RegisterKind Kind, int Bytes, int Lines, int KeysPerLine, string Summary)
{
    /// <summary>The datasheet's number for the first scan line.</summary>
    public int FirstLine { get; init; }

    /// <summary>The datasheet's number for the first key of a line.</summary>
    public int FirstKey { get; init; } = 1;

    /// <summary>Each key's bit within its line; empty if they count up from bit 0.</summary>
    public EquatableArray<int> KeyBits { get; init; }

    /// <summary>Whether presses are kept until they are read.</summary>
    public bool ClearsOnRead { get; init; } = true;

    /// <summary>The ROW that is lost while the key interrupt is on, because they share a pin.</summary>
    public int? InterruptRow { get; init; }

    /// <summary>The key input that is lost in the same way.</summary>
    public int? InterruptKey { get; init; }

    public string MethodName => "Read" + Name;
}
