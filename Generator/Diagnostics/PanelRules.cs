using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>Mistakes in declaring a panel (CHIP1nn) and in using generated code (CHIP2nn).</summary>
internal static class PanelRules
{
    public static readonly DiagnosticDescriptor Overlap =
        new("CHIP101", "Two things cover one pixel", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BitUsedTwice =
        new("CHIP102", "Two things are on one RAM bit", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor OutsidePanel =
        new("CHIP103", "A tile or block is outside its panel", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor PinOutsideChip =
        new("CHIP104", "A pin is outside its chip", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ModeMissing =
        new("CHIP105", "The chip lacks that number of COMs", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor DriveMissing =
        new("CHIP106", "The chip lacks that drive", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnknownEnumValue =
        new("CHIP107", "An enum value does not exist", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NothingPlaced =
        new("CHIP108", "A panel has no tiles, or nothing is wired to a chip", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ContainsItself =
        new("CHIP109", "A panel contains itself", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MixedBuses =
        new("CHIP110", "A panel mixes serial and I2C chips", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor TooManyI2cChips =
        new("CHIP111", "A panel has more I2C chips than there are addresses", Rule.Message, Rule.Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ClockingMissing =
        new("CHIP112", "A chip cannot take that clocking", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotPartial =
        new("CHIP113", "A panel, or a type around it, is not partial", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnsuitableClass =
        new("CHIP114", "This kind of class cannot be a panel", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NameClash =
        new("CHIP115", "A member name is taken, or is no identifier", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor SizeOutOfRange =
        new("CHIP116", "A size or count is out of range", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotTileable =
        new("CHIP117", "The type is not a chip or a panel", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor WouldBeIgnored =
        new("CHIP118", "A setting would be ignored", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadList =
        new("CHIP119", "A list of pins or segments cannot be read", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadChipNumber =
        new("CHIP120", "A chip number is wrong", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor RoleMissing =
        new("CHIP121", "The chip lacks a command that a panel needs", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadSetup =
        new("CHIP122", "A start-up setting is wrong", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor IncompleteDigit =
        new("CHIP123", "A digit lacks segments, or has one twice", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor PanelMissing =
        new("CHIP124", "A layout attribute is on a class that is no panel", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnreadableArgument =
        new("CHIP125", "An argument cannot be read", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MostlyEmpty =
        new("CHIP126", "Most of a panel's pixels are not wired", Rule.Message, Rule.Category, Rule.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor PinIsInterrupt =
        new("CHIP127", "Some pixels are on the interrupt's pin", Rule.Message, Rule.Category, Rule.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ConstantOutOfRange =
        new("CHIP201", "A constant is out of range", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor TooOld =
        new("CHIP202", "The project's .NET or C# is too old", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor OtherRelease =
        new("CHIP203", "A library was built with another version of ChipSdk", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);
}
