namespace ChipSdk.Tool.Probing;

/// <summary>What was seen while one pin was lit: LEDs of the matrix, and perhaps others, such as segments.</summary>
internal sealed record Sighting(Pin Pin, HashSet<Lamp> Lamps, bool HasOthers);
