using System.Collections.Immutable;
using System.ComponentModel;
using System.Globalization;
using System.Numerics;

namespace ChipSdk.CompilerServices;

/// <summary>Bits of a command that the caller chooses: one of <see cref="Choices"/>, or else a number.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FieldDescription
{
    public required string Name { get; init; }

    /// <summary>The field's bits in the code. They need not be side by side.</summary>
    public required ulong Mask { get; init; }

    /// <summary>For a number, the value that is sent as 0.</summary>
    public int From { get; init; }

    /// <summary>For a number, the value that is sent as the highest code. It is below <see cref="From"/> if the number counts down.</summary>
    public int To { get; init; }

    /// <summary>For a number that moves in uneven steps, the value of each code from 0 on; otherwise empty.</summary>
    public ImmutableArray<int> Steps { get; init; } = [];

    /// <summary>For a number, brightness or contrast if it sets one. Its lowest value is the weakest.</summary>
    public Role Role { get; init; }

    /// <summary>For a number, the pins that its bits turn on, if any.</summary>
    public ChipPins? Enables { get; init; }

    /// <summary>The named values; <c>false</c> and <c>true</c> for a flag; empty for a number.</summary>
    public ImmutableArray<FieldChoice> Choices { get; init; } = [];

    internal uint BitsIn(CommandCode code)
    {
        uint bits = 0;
        int place = 0;
        for (ulong left = Mask; left != 0; left &= left - 1)
        {
            bits |= (uint)((code.Bits >> BitOperations.TrailingZeroCount(left)) & 1) << place++;
        }

        return bits;
    }

    /// <summary>For a number, returns its value in <paramref name="code"/>, or null if the chip defines none for those bits.</summary>
    internal int? NumberIn(CommandCode code)
    {
        long bits = BitsIn(code);
        if (!Steps.IsEmpty)
        {
            return bits < Steps.Length ? Steps[(int)bits] : null;
        }

        if (bits > Math.Abs((long)To - From))
        {
            return null;
        }

        return (int)(From <= To ? From + bits : From - bits);
    }

    /// <summary>Returns the field's value as C# would spell it, or null if the chip defines no such value.</summary>
    internal string? Describe(CommandCode code) => Choices.IsEmpty ? NumberIn(code)?.ToString(CultureInfo.InvariantCulture) : ChoiceIn(code)?.Name;

    internal bool IsDefinedIn(CommandCode code) => Choices.IsEmpty ? NumberIn(code) is not null : ChoiceIn(code) is not null;

    internal FieldChoice? ChoiceIn(CommandCode code)
    {
        foreach (FieldChoice choice in Choices)
        {
            if (choice.Bits == (BitsIn(code) & ~choice.Ignored))
            {
                return choice;
            }
        }

        return null;
    }
}
