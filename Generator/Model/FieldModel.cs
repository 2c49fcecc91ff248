namespace ChipSdk.Generator.Model;

internal enum FieldKind
{
    Flag,
    Number,
    Choice,
}

/// <summary>The bits of a command that the caller chooses. Its own bits are counted as if they stood side by side.</summary>
internal sealed record FieldModel
{
    /// <summary>A panel's brightness and contrast run from 1 to this.</summary>
    public const int PanelLevels = 16;

    public required string Name { get; init; }

    public required FieldKind Kind { get; init; }

    /// <summary>Its places in the code.</summary>
    public required ulong Mask { get; init; }

    /// <summary>For a number, the value that is sent as 0.</summary>
    public int From { get; init; }

    /// <summary>For a number, the value with the highest code. It is below <see cref="From"/> if the field counts down.</summary>
    public int To { get; init; }

    /// <summary>The number for each code, if they are not one apart.</summary>
    public EquatableArray<int> Steps { get; init; }

    /// <summary>Brightness, contrast or none. The lowest number is the weakest.</summary>
    public Role LevelRole { get; init; }

    /// <summary>The named values; <c>false</c> and <c>true</c> for a flag; empty for a number.</summary>
    public EquatableArray<ChoiceModel> Choices { get; init; }

    public string Summary { get; init; } = "";

    /// <summary>Its letters in the code, which are its key in the definition.</summary>
    public string Letters { get; init; } = "";

    /// <summary>The name of its generated enum; empty if it has none.</summary>
    public string TypeName { get; init; } = "";

    /// <summary>The flag whose value it takes where a tile's <c>Setup</c> gives that one alone.</summary>
    public string? Follows { get; init; }

    /// <summary>The pins that its bits turn on, if any.</summary>
    public ChipPins? Enables { get; init; }

    public int Width => BitPattern.CountOnes(Mask);

    /// <summary>How many numbers it takes.</summary>
    public int Count => Steps.Count > 0 ? Steps.Count : Math.Abs(To - From) + 1;

    /// <summary>Whether its values are those of <c>ChipSdk.ComDrive</c>, which then is its type.</summary>
    public bool IsComDrive => Choices.Count == 2 && Choices.All(choice => choice.Name is nameof(Role.NMos) or nameof(Role.PMos));

    /// <summary>Moves the field's bits to their places in the code.</summary>
    public ulong Place(uint bits)
    {
        ulong placed = 0;
        for (ulong free = Mask; bits != 0; bits >>= 1, free &= free - 1)
        {
            ulong lowestFree = free & ~(free - 1);
            placed |= (bits & 1) == 0 ? 0 : lowestFree;
        }

        return placed;
    }

    /// <summary>Returns where in the code one of the field's bits is. Both count from the right.</summary>
    public int PositionOf(int bit) => BitPattern.CountOnes(Place(1u << bit) - 1);

    /// <summary>Returns the places that a value settles: all but its don't-cares.</summary>
    public ulong MaskFor(uint bits) => Mask & ~Place(Choices.FirstOrDefault(choice => choice.Bits == bits)?.Ignored ?? 0);

    public int NumberOf(uint bits) => Steps.Count > 0 ? Steps[(int)bits] : From + (Math.Sign(To - From) * (int)bits);

    /// <summary>Returns the bits for a number, or null if the field does not take it.</summary>
    public uint? BitsOf(int number)
    {
        long bits = Steps.Count > 0 ? Steps.ToList().IndexOf(number) : ((long)number - From) * (To < From ? -1 : 1);
        return bits >= 0 && bits < Count ? (uint)bits : null;
    }

    /// <summary>Spreads the field's numbers, however many it has, over a panel's levels.</summary>
    public uint BitsForLevel(int level)
    {
        if (Steps.Count > 0)
        {
            double wanted = (double)level * Steps.Max() / PanelLevels;
            int nearest = Steps.OrderBy(step => step <= 0).ThenBy(step => Math.Abs(step - wanted)).ThenByDescending(step => step).First();
            return BitsOf(nearest)!.Value;
        }

        long rank = (((long)level * Count) + PanelLevels - 1) / PanelLevels;
        return (uint)(To < From ? Count - rank : rank - 1);
    }

    /// <summary>Spells a value of this field as a definition would.</summary>
    public string Describe(uint bits) =>
        Kind == FieldKind.Number ? CSharpText.Number(NumberOf(bits)) : Choices.First(choice => choice.Bits == bits).Name;
}

internal sealed record ChoiceModel(string Name, uint Bits, Role Roles, string Summary)
{
    /// <summary>Its bits that do not matter, which are sent as 0.</summary>
    public uint Ignored { get; init; }

    public BitPattern PatternIn(FieldModel field)
    {
        string ignored = BitPattern.Of(Ignored, field.Width).Symbols;
        return new(string.Concat(BitPattern.Of(Bits, field.Width).Symbols.Select((bit, index) => ignored[index] == '1' ? BitPattern.DontCare : bit)));
    }
}
