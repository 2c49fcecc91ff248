namespace ChipSdk.Generator.Checking.Chips;

/// <summary>The longest WR pulse leaves room for everything that must happen during one.</summary>
internal static class TimingCanBeMet
{
    public static void Check(ChipUnderCheck check)
    {
        if (check.Chip.Bus.Wires is not SelectWiresModel { Timing: TimingModel timing } || timing[TimingModel.MaxWritePulse] == 0)
        {
            return;
        }

        int most = timing[TimingModel.MaxWritePulse];
        string[] keys = [TimingModel.WritePulse, TimingModel.DataSetup, TimingModel.DataHold];
        if (keys.FirstOrDefault(key => timing[key] >= most) is string key)
        {
            string message = $"`{TimingModel.MaxWritePulse}` is {most}ns, but must be longer than `{key}`, which is {timing[key]}ns. "
                + "Check the units.";
            check.Report(DefinitionRules.WrongValue, message, "bus", "timing", TimingModel.MaxWritePulse);
        }
    }
}
