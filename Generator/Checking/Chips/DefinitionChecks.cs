namespace ChipSdk.Generator.Checking.Chips;

/// <summary>The rules that relate one part of a definition to another, in the order in which they are reported.</summary>
internal static class DefinitionChecks
{
    private static readonly Action<ChipUnderCheck>[] s_rules =
    [
        NamesAreFree.Check,
        FramesAreDistinct.Check,
        TimingCanBeMet.Check,
        CommandsAreDistinct.Check,
        PointersAreDistinct.Check,
        RolesAgree.Check,
        RolesPickOneCommand.Check,
        RamIsReachable.Check,
        EnablesCoverEveryLed.Check,
        ModesAreDistinct.Check,
        PowerOnIsOneState.Check,
        StartUpLeavesLiveSettingsAlone.Check,
        PreparingCallsAreHarmless.Check,
    ];

    public static void Run(ChipUnderCheck check)
    {
        // If a code has the wrong length, the chip's calls have not been read, and the other rules need them.
        if (!CodesHaveTheBusLength.Check(check))
        {
            return;
        }

        foreach (Action<ChipUnderCheck> rule in s_rules)
        {
            rule(check);
        }
    }
}
