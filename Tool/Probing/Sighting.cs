namespace ChipSdk.Tool.Probing;

/// <summary>What was seen while one pin was lit.</summary>
/// <param name="Pin">The pin.</param>
/// <param name="Lamps">The lit LEDs of the matrix.</param>
/// <param name="HasOthers">Whether a segment or a single LED was lit.</param>
internal sealed record Sighting(Pin Pin, HashSet<Lamp> Lamps, bool HasOthers);
