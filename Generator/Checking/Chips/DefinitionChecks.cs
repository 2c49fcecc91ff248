namespace ChipSdk.Generator.Checking.Chips;

/// <summary>The rules that relate one part of a definition to another, in the order in which they are reported.</summary>
internal static class DefinitionChecks
{
    public static void Run(ChipUnderCheck check)
    {
        // If a code has the wrong length, the chip's calls have not been read, and the other rules need them.
        if (!CodesHaveTheBusLength.Check(check))
        {
            return;
        }

        NamesAreFree.Check(check);
        FramesAreDistinct.Check(check);
        TimingCanBeMet.Check(check);
        CommandsAreDistinct.Check(check);
        PointersAreDistinct.Check(check);
        RolesAgree.Check(check);
        RolesPickOneCommand.Check(check);
        RamIsReachable.Check(check);
        EnablesCoverEveryLed.Check(check);
        ModesAreDistinct.Check(check);
        PowerOnIsOneState.Check(check);
        StartUpLeavesLiveSettingsAlone.Check(check);
        PreparingCallsAreHarmless.Check(check);
    }
}
