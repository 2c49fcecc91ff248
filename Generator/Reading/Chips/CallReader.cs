namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads the values of a definition that call its commands.</summary>
/// <param name="commands">The commands; null if some could not be read, when a call to one of those is no second mistake.</param>
internal sealed class CallReader(IReadOnlyList<CommandModel>? commands)
{
    private const int MaxCalls = 64;

    public EquatableArray<CommandCall> ReadList(DefinitionValue? value) =>
        [.. (value?.Items(MaxCalls) ?? []).Select(item => Parse(item.Text(), item)).OfType<CommandCall>()];

    /// <summary>Reads one text with semicolons between its calls.</summary>
    public EquatableArray<CommandCall> ReadJoined(DefinitionValue? value) =>
        [.. (value?.Text()?.Split([';'], MaxCalls) ?? []).Select(text => Parse(text, value!)).OfType<CommandCall>()];

    private CommandCall? Parse(string? text, DefinitionValue source)
    {
        if (text is null || commands is null)
        {
            return null;
        }

        CommandCall? call = CommandCallParser.Parse(text, commands, out Explanation? error);
        if (error is not null)
        {
            source.Report(DefinitionRules.BadCall, error);
        }

        return call;
    }
}
