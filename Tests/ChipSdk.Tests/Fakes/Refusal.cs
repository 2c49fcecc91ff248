namespace ChipSdk.Tests.Fakes;

internal static class Refusal
{
    /// <summary>Fails unless the action throws an <see cref="ArgumentException"/> whose message holds the given words.</summary>
    public static void Assert(string words, Action action) =>
        Xunit.Assert.Contains(words, Xunit.Assert.ThrowsAny<ArgumentException>(action).Message, StringComparison.Ordinal);
}
