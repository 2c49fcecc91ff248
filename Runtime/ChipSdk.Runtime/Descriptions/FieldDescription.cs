using System.Collections.Immutable;
using System.Globalization;

namespace ChipSdk.Descriptions;

/// <summary>A run of bits in a command that the caller chooses: one of <see cref="Choices"/>, or else a number.</summary>
public sealed class FieldDescription
{
    /// <summary>The name of the parameter.</summary>
    public required string Name { get; init; }

    /// <summary>The position of the field's lowest bit in the code.</summary>
    public required int Shift { get; init; }

    /// <summary>The number of bits.</summary>
    public required int Width { get; init; }

    /// <summary>For a number, the value that is sent as 0.</summary>
    public int From { get; init; }

    /// <summary>For a number, the highest value.</summary>
    public int To { get; init; }

    /// <summary>Whether this number is the brightness, dimmest at <see cref="From"/>.</summary>
    public bool IsBrightness { get; init; }

    /// <summary>The named values; <c>false</c> and <c>true</c> for a flag; empty for a number.</summary>
    public ImmutableArray<FieldChoice> Choices { get; init; } = [];

    /// <summary>Returns this field's bits in <paramref name="code"/>.</summary>
    public uint BitsIn(CommandCode code) => (code.Bits >> Shift) & (uint)((1UL << Width) - 1);

    /// <summary>Returns the field's value as C# would spell it, or null if the chip defines no such value.</summary>
    internal string? Describe(CommandCode code)
    {
        if (!Choices.IsEmpty)
        {
            return ChoiceIn(code)?.Name;
        }

        return IsDefinedIn(code) ? (From + (long)BitsIn(code)).ToString(CultureInfo.InvariantCulture) : null;
    }

    internal bool IsDefinedIn(CommandCode code) =>
        Choices.IsEmpty ? From + (long)BitsIn(code) <= To : ChoiceIn(code) is not null;

    internal FieldChoice? ChoiceIn(CommandCode code)
    {
        foreach (FieldChoice choice in Choices)
        {
            if (choice.Bits == BitsIn(code))
            {
                return choice;
            }
        }

        return null;
    }
}
