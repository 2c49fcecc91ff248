using System.Globalization;

namespace ChipSdk.Generator.Model;

internal enum FieldKind
{
    Flag,
    Number,
    Choice,
}

/// <summary>A run of bits in a command that the caller chooses.</summary>
internal sealed record FieldModel
{
    public required string Name { get; init; }

    public required FieldKind Kind { get; init; }

    public required int Shift { get; init; }

    public required int Width { get; init; }

    /// <summary>For a number, the value that is sent as 0.</summary>
    public int From { get; init; }

    public int To { get; init; }

    public bool IsBrightness { get; init; }

    /// <summary>The named values; <c>false</c> and <c>true</c> for a flag; empty for a number.</summary>
    public EquatableArray<ChoiceModel> Choices { get; init; }

    public string Summary { get; init; } = "";

    /// <summary>Its letters in the code, which are its key in the definition.</summary>
    public string Letters { get; init; } = "";

    /// <summary>The name of its generated enum; empty if it has none.</summary>
    public string TypeName { get; init; } = "";

    /// <summary>Its bits in the code.</summary>
    public uint Mask => BitPattern.Ones(Width) << Shift;

    /// <summary>Whether its values are those of <c>ChipSdk.ComDrive</c>, which then is its type.</summary>
    public bool IsComDrive => Choices.Count == 2 && Choices.All(choice => choice.Name is nameof(Role.NMos) or nameof(Role.PMos));

    /// <summary>Spells a value of this field as a definition would.</summary>
    public string Describe(uint bits) => Kind == FieldKind.Number
        ? (From + bits).ToString(CultureInfo.InvariantCulture)
        : Choices.First(choice => choice.Bits == bits).Name;
}

internal sealed record ChoiceModel(string Name, uint Bits, Role Roles, string Summary);
