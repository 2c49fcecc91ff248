namespace ChipSdk.Tool.Probing;

/// <summary>A question about what the board shows now. <paramref name="Parse"/> refuses an answer with a <see cref="FormatException"/>.</summary>
internal sealed record Question<T>(string Text, Func<string, T> Parse, Func<SimulatedBoard, string> SimulatedAnswer)
{
    /// <summary>The answer that Enter gives.</summary>
    public string? Guess { get; init; }
}
