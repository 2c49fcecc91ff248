using Microsoft.CodeAnalysis;
using static ChipSdk.Generator.Diagnostics.DiagnosticDescriptorHelper;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>Mistakes in declaring a panel (CHIP1nn) and in using generated code (CHIP2nn).</summary>
internal static class PanelRules
{
    public static readonly DiagnosticDescriptor Overlap = Create("CHIP101", "Two things cover one pixel");
    public static readonly DiagnosticDescriptor BitUsedTwice = Create("CHIP102", "Two things are on one RAM bit");
    public static readonly DiagnosticDescriptor OutsidePanel = Create("CHIP103", "A tile or block is outside its panel");
    public static readonly DiagnosticDescriptor PinOutsideChip = Create("CHIP104", "A pin is outside its chip");
    public static readonly DiagnosticDescriptor ModeMissing = Create("CHIP105", "The chip lacks that number of COMs");
    public static readonly DiagnosticDescriptor DriveMissing = Create("CHIP106", "The chip lacks that drive");
    public static readonly DiagnosticDescriptor UnknownEnumValue = Create("CHIP107", "An enum value does not exist");
    public static readonly DiagnosticDescriptor NothingPlaced = Create("CHIP108", "A panel has no tiles, or nothing is wired to a chip");
    public static readonly DiagnosticDescriptor ContainsItself = Create("CHIP109", "A panel contains itself");
    public static readonly DiagnosticDescriptor MixedBuses = Create("CHIP110", "A panel mixes serial and I2C chips");
    public static readonly DiagnosticDescriptor TooManyI2cChips =
        Create("CHIP111", "A panel has more I2C chips than there are addresses", DiagnosticSeverity.Info);
    public static readonly DiagnosticDescriptor ClockingMissing = Create("CHIP112", "A chip cannot take that clocking");
    public static readonly DiagnosticDescriptor NotPartial = Create("CHIP113", "A panel, or a type around it, is not partial");
    public static readonly DiagnosticDescriptor UnsuitableClass = Create("CHIP114", "This kind of class cannot be a panel");
    public static readonly DiagnosticDescriptor NameClash = Create("CHIP115", "A member name is taken, or is no identifier");
    public static readonly DiagnosticDescriptor SizeOutOfRange = Create("CHIP116", "A size or count is out of range");
    public static readonly DiagnosticDescriptor NotTileable = Create("CHIP117", "The type is not a chip or a panel");
    public static readonly DiagnosticDescriptor WouldBeIgnored = Create("CHIP118", "A setting would be ignored");
    public static readonly DiagnosticDescriptor BadList = Create("CHIP119", "A list of pins or segments cannot be read");
    public static readonly DiagnosticDescriptor BadChipNumber = Create("CHIP120", "A chip number is wrong");
    public static readonly DiagnosticDescriptor RoleMissing = Create("CHIP121", "The chip lacks a command that a panel needs");
    public static readonly DiagnosticDescriptor BadSetup = Create("CHIP122", "A start-up setting is wrong");
    public static readonly DiagnosticDescriptor IncompleteDigit = Create("CHIP123", "A digit lacks segments, or has one twice");
    public static readonly DiagnosticDescriptor PanelMissing = Create("CHIP124", "A layout attribute is on a class that is no panel");
    public static readonly DiagnosticDescriptor UnreadableArgument = Create("CHIP125", "An argument cannot be read");
    public static readonly DiagnosticDescriptor MostlyEmpty =
        Create("CHIP126", "Most of a panel's pixels are not wired", DiagnosticSeverity.Warning);
    public static readonly DiagnosticDescriptor PinIsInterrupt =
        Create("CHIP127", "Some pixels are on the interrupt's pin", DiagnosticSeverity.Warning);
    public static readonly DiagnosticDescriptor ConstantOutOfRange = Create("CHIP201", "A constant is out of range");
    public static readonly DiagnosticDescriptor TooOld = Create("CHIP202", "The project's .NET or C# is too old");
    public static readonly DiagnosticDescriptor OtherRelease = Create("CHIP203", "A library was built with another version of ChipSdk");
}
