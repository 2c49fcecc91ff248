using System.Collections.Immutable;
using System.Numerics;

namespace ChipSdk.Simulation;

/// <summary>
/// Follows the commands that must be in force for an access to one RAM. Each is, from when it is sent until another
/// code begins with the same fixed bits: a chip keeps the last of such a family, as a VFD keeps its data setting.
/// </summary>
internal sealed class RamPrerequisites(ChipDescription chip, ImmutableArray<CommandCode> codes)
{
    private readonly CommandDescription[] _commands = [.. codes.Select(code => chip.FindCommand(code)!)];

    // In a capture they count as sent before it began.
    private readonly CommandCode[] _lastOfFamily = [.. codes];

    public void Reset()
    {
        Array.Clear(_lastOfFamily);
        foreach (CommandCode code in chip.PowerOn)
        {
            See(code);
        }
    }

    /// <summary>Takes the code of a command or a register.</summary>
    public void See(CommandCode code)
    {
        for (int index = 0; index < codes.Length; index++)
        {
            if (Means(code, index))
            {
                _lastOfFamily[index] = code;
                return;
            }
        }

        for (int index = 0; index < codes.Length; index++)
        {
            if (BeginsLike(code, _commands[index].Pattern))
            {
                _lastOfFamily[index] = code;
            }
        }
    }

    /// <summary>Returns a command that is not in force; null if all are.</summary>
    /// <param name="withAnyValues">Whether the right command with other values in its fields will do.</param>
    public CommandCode? FindMissing(bool withAnyValues = false)
    {
        for (int index = 0; index < codes.Length; index++)
        {
            CommandCode last = _lastOfFamily[index];
            if (!Means(last, index) && !(withAnyValues && chip.FindCommand(last) == _commands[index]))
            {
                return codes[index];
            }
        }

        return null;
    }

    private static bool BeginsLike(CommandCode code, CodePattern pattern)
    {
        int bits = BitOperations.LeadingZeroCount(~(pattern.Mask << (64 - pattern.Length)));
        return bits > 0 && code.Length >= bits && code.Bits >> (code.Length - bits) == pattern.Bits >> (pattern.Length - bits);
    }

    /// <summary>Whether a code is one of the commands, whatever its don't-cares hold.</summary>
    private bool Means(CommandCode code, int index)
    {
        CommandDescription command = _commands[index];
        ulong mask = command.Pattern.Mask;
        foreach (FieldDescription field in command.Fields)
        {
            mask |= field.Mask;
        }

        return code.Length == command.Pattern.Length && ((code.Bits ^ codes[index].Bits) & mask) == 0;
    }
}
