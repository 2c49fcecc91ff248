namespace ChipSdk.Generator.Checking.Chips;

/// <summary>
/// The codes that a pattern stands for. There can be billions, so each field is kept as a few patterns of its own, and no code is listed.
/// </summary>
internal sealed class CodeSet
{
    /// <summary>Far more than real fields give. It keeps a definition with many interleaved fields from stalling the build.</summary>
    private const int MostTrials = 4096;

    private readonly int _length;
    private readonly Pattern _fixed;
    private readonly FieldPatterns[] _fields;

    private CodeSet(ulong bits, ulong mask, int length, IEnumerable<FieldPatterns> fields)
    {
        _length = length;
        _fixed = Aligned(new Pattern(bits, mask));
        _fields = [.. fields.Select(field => new FieldPatterns(field.Mask << (BitPattern.MaxLength - length), [.. field.Patterns.Select(Aligned)]))];
    }

    /// <summary>The codes that the driver sends for a command, with don't-cares as 0.</summary>
    public static CodeSet Sent(CommandModel command)
    {
        ulong open = command.Fields.Aggregate(0UL, (mask, field) => mask | field.Mask);
        return new CodeSet(
            command.Bits,
            BitPattern.Ones(command.Length) & ~open,
            command.Length,
            command.Fields.Select(field => PatternsOf(field, isSent: true)));
    }

    /// <summary>The codes that the driver sends for a pointer, with any address.</summary>
    public static CodeSet Sent(BitPattern pointer) => new(pointer.Bits, pointer.MaskOf("01X"), pointer.Length, []);

    /// <summary>The codes that the chip takes for a command.</summary>
    public static CodeSet Accepted(CommandModel command) =>
        new(command.Bits, command.Mask, command.Length, command.Fields.Select(field => PatternsOf(field, isSent: false)));

    public static CodeSet Accepted(BitPattern pattern) => new(pattern.Bits, pattern.Mask, pattern.Length, []);

    /// <summary>Returns bits that a code of each set starts with, as long as the shorter one; null if there are none.</summary>
    public BitPattern? FindShared(CodeSet other)
    {
        if (!_fixed.Fits(other._fixed))
        {
            return null;
        }

        FieldPatterns[] fields = [.. _fields.Concat(other._fields).OrderByDescending(field => field.Mask)];
        Pattern[] trials = [_fixed.With(other._fixed)];
        for (int index = 0; index < fields.Length; index++)
        {
            // Trials that agree wherever a later field lies have the same outcome, so the lowest of them is enough.
            ulong later = fields.Skip(index + 1).Aggregate(0UL, (mask, field) => mask | field.Mask);
            Pattern[] patterns = fields[index].Patterns;
            IEnumerable<Pattern> longer = trials.SelectMany(trial => patterns.Where(trial.Fits).Select(trial.With));
            trials =
            [
                .. longer.GroupBy(trial => (trial.Bits & later, trial.Mask & later))
                    .Take(MostTrials)
                    .Select(alike => alike.OrderBy(trial => trial.Bits).First()),
            ];
        }

        int shared = Math.Min(_length, other._length);
        return trials.Length == 0 ? null : BitPattern.Of(trials[0].Bits >> (BitPattern.MaxLength - shared), shared);
    }

    private static FieldPatterns PatternsOf(FieldModel field, bool isSent)
    {
        IEnumerable<Pattern> named =
            field.Choices.Select(choice => new Pattern(field.Place(choice.Bits), isSent ? field.Mask : field.MaskFor(choice.Bits)));
        return new FieldPatterns(field.Mask, [.. field.Kind == FieldKind.Number ? PatternsOfRange(field) : named]);
    }

    /// <summary>Splits a range into blocks whose sizes are powers of two: 12 codes are 0XXX and 10XX.</summary>
    private static IEnumerable<Pattern> PatternsOfRange(FieldModel field)
    {
        uint start = 0;
        for (uint size = 1u << field.Width; size > 0; size /= 2)
        {
            if ((field.Count & size) != 0)
            {
                yield return new Pattern(field.Place(start), field.Mask & ~field.Place(size - 1));
                start += size;
            }
        }
    }

    /// <summary>Puts the first bit at the top, so that codes of two lengths can be compared.</summary>
    private Pattern Aligned(Pattern pattern) =>
        new(pattern.Bits << (BitPattern.MaxLength - _length), pattern.Mask << (BitPattern.MaxLength - _length));

    private readonly record struct Pattern(ulong Bits, ulong Mask)
    {
        public bool Fits(Pattern other) => ((Bits ^ other.Bits) & Mask & other.Mask) == 0;

        public Pattern With(Pattern other) => new(Bits | other.Bits, Mask | other.Mask);
    }

    private sealed record FieldPatterns(ulong Mask, Pattern[] Patterns);
}
