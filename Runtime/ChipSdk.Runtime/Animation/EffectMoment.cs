namespace ChipSdk;

/// <summary>A moment of an effect, from its start to just before its end.</summary>
internal readonly record struct EffectMoment(TimeSpan Elapsed, TimeSpan Duration, bool IsExit)
{
    /// <summary>Returns the part of <paramref name="whole"/> that is done, rounded down.</summary>
    public long Share(long whole) => (long)((Int128)whole * Elapsed.Ticks / Duration.Ticks);

    /// <summary>Returns how far something that travels <paramref name="distance"/> is past its place: negative on its way in.</summary>
    public int Offset(int distance) => (int)Share(distance) - (IsExit ? 0 : distance);
}
