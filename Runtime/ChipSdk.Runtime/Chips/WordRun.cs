namespace ChipSdk;

/// <summary>RAM words that go out in one frame. Past the mode's last address they go on from 0.</summary>
internal readonly record struct WordRun(int Address, int Count);
