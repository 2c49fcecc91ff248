namespace ChipSdk.Tool.Probing;

/// <summary>The ROW and the COM between which one LED hangs.</summary>
internal readonly record struct Crossing(int Chip, int Row, int Com)
{
    public override string ToString() => $"ROW {Row}, {new Pin(Chip, IsRow: false, Com)}";
}
