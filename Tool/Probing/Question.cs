namespace ChipSdk.Tool.Probing;

/// <summary>A question about what the board shows now.</summary>
/// <param name="Topic">What it wants to know.</param>
/// <param name="Text">How it is put.</param>
/// <param name="Guess">The answer that Enter gives; null if there is none.</param>
internal sealed record Question(Topic Topic, string Text, string? Guess = null);
