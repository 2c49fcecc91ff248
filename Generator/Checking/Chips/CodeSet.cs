using ChipSdk.Generator.Model;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>The codes that a pattern stands for. There can be billions, so they are compared bit by bit and never listed.</summary>
internal sealed class CodeSet(uint bits, uint mask, int length, EquatableArray<FieldModel> fields)
{
    /// <summary>The state of a ranged field that is already below its highest value, whatever bits follow.</summary>
    private const long BelowTheTop = -1;

    /// <summary>Every way in which a named value starts: its bits down to a position in the code.</summary>
    private readonly HashSet<(int Position, long Bits)> _valueStarts = [.. fields.SelectMany(StartsOfValues)];

    private int Length => length;

    private uint AlignedBits => bits << (BitPattern.MaxLength - length);

    private uint AlignedMask => mask << (BitPattern.MaxLength - length);

    /// <summary>The codes that the driver sends for a command, with don't-cares as 0.</summary>
    public static CodeSet Sent(CommandModel command)
    {
        uint open = command.Fields.Aggregate(0u, (mask, field) => mask | field.Mask);
        return new CodeSet(command.Bits, BitPattern.Ones(command.Length) & ~open, command.Length, command.Fields);
    }

    /// <summary>The codes that the chip takes for a command.</summary>
    public static CodeSet Accepted(CommandModel command) => new(command.Bits, command.Mask, command.Length, command.Fields);

    public static CodeSet Accepted(BitPattern pattern) => new(pattern.Bits, pattern.Mask, pattern.Length, []);

    /// <summary>Returns bits that a code of each set starts with, as long as the shorter one; null if there are none.</summary>
    public BitPattern? FindShared(CodeSet other)
    {
        if (((AlignedBits ^ other.AlignedBits) & AlignedMask & other.AlignedMask) != 0)
        {
            return null;
        }

        // Starts that leave both sets in the same state have the same endings, so one example of each is enough.
        int shared = Math.Min(length, other.Length);
        var starts = new Dictionary<(long Mine, long Theirs), uint> { [(0, 0)] = 0 };
        for (int index = 0; index < shared && starts.Count > 0; index++)
        {
            var longer = new Dictionary<(long, long), uint>();
            foreach (KeyValuePair<(long Mine, long Theirs), uint> start in starts)
            {
                for (uint bit = 0; bit <= 1; bit++)
                {
                    if (Step(start.Key.Mine, index, bit) is long mine && other.Step(start.Key.Theirs, index, bit) is long theirs && !longer.ContainsKey((mine, theirs)))
                    {
                        longer[(mine, theirs)] = (start.Value << 1) | bit;
                    }
                }
            }

            starts = longer;
        }

        return starts.Count == 0 ? null : BitPattern.Of(starts.Values.Min(), shared);
    }

    private static IEnumerable<(int Position, long Bits)> StartsOfValues(FieldModel field) =>
        field.Choices.SelectMany(choice => Enumerable.Range(0, field.Width).Select(remaining => (field.Shift + remaining, (long)(choice.Bits >> remaining))));

    /// <summary>Takes one more bit. The state is the current field's bits so far; null means that no code goes on this way.</summary>
    private long? Step(long state, int index, uint bit)
    {
        int position = length - 1 - index;
        if (fields.FirstOrDefault(field => ((field.Mask >> position) & 1) != 0) is not FieldModel field)
        {
            return ((mask >> position) & 1) == 0 || ((bits >> position) & 1) == bit ? 0 : null;
        }

        int remaining = position - field.Shift;
        long next = state == BelowTheTop ? BelowTheTop : (state << 1) | bit;
        if (field.Kind == FieldKind.Number)
        {
            long top = ((long)field.To - field.From) >> remaining;
            if (next > top)
            {
                return null;
            }

            next = next < top ? BelowTheTop : next;
        }
        else if (!_valueStarts.Contains((position, next)))
        {
            return null;
        }

        return remaining == 0 ? 0 : next;
    }
}
