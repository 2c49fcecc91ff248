namespace ChipSdk;

/// <summary>A pin that a bus needs, with the words for an error about it.</summary>
internal readonly record struct PinUse(int Number, string Purpose, string Parameter, bool IdlesHigh = true);
