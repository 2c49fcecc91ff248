namespace ChipSdk.Tool.Probing;

/// <summary>One ROW, SEG or COM of one chip.</summary>
internal readonly record struct Pin(int Chip, string Kind, int Number)
{
    public const string Com = "COM";

    public bool IsRow => Kind != Com;

    public override string ToString() => $"{Kind} {Number}{(Chip > 0 ? $" of chip {Chip}" : "")}";
}
