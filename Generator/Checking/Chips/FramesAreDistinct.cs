namespace ChipSdk.Generator.Checking.Chips;

/// <summary>A serial chip can tell from the first bits of a frame which kind it is.</summary>
internal static class FramesAreDistinct
{
    public static void Check(ChipUnderCheck check)
    {
        if (check.Chip.Bus.Framing is not IdFramingModel ids)
        {
            return;
        }

        Compare(check, "write", ids.Write, "command", ids.CommandId);
        if (ids.Read is not null)
        {
            Compare(check, "read", ids.Read, "command", ids.CommandId);
            Compare(check, "read", ids.Read, "write", ids.Write);
        }
    }

    private static void Compare(ChipUnderCheck check, string key, BitPattern id, string otherKey, BitPattern other)
    {
        if (CodeSet.Accepted(id).FindShared(CodeSet.Accepted(other)) is not null)
        {
            string message = $"The {key} id \"{id}\" cannot be told from the {otherKey} id \"{other}\". No id may equal another, or start with it.";
            check.Report(DefinitionRules.AmbiguousFrame, message, "bus", "ids", key);
        }
    }
}
