namespace ChipSdk.Tool;

/// <summary>What a script can tell from a run.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The command did its work, and found mistakes in the traffic or the definition.</summary>
    public const int FoundMistakes = 1;

    /// <summary>The command could not do its work.</summary>
    public const int Failed = 2;
}
