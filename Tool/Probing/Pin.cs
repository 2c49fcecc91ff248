namespace ChipSdk.Tool.Probing;

/// <summary>One ROW or COM of one chip.</summary>
internal readonly record struct Pin(int Chip, bool IsRow, int Number)
{
    public override string ToString() => $"{(IsRow ? "ROW" : "COM")} {Number}{(Chip > 0 ? $" of chip {Chip}" : "")}";
}
