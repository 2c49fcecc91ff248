using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Model;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>A serial chip can tell from the first bits of a frame which kind it is.</summary>
internal static class FramesAreDistinct
{
    public static void Check(ChipUnderCheck check)
    {
        if (check.Chip.Bus is not SerialBusModel bus)
        {
            return;
        }

        Compare(check, "write", bus.WriteId, "command", bus.CommandId);
        if (bus.ReadId is not null)
        {
            Compare(check, "read", bus.ReadId, "command", bus.CommandId);
            Compare(check, "read", bus.ReadId, "write", bus.WriteId);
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
