using Microsoft.CodeAnalysis;
using static ChipSdk.Generator.Diagnostics.DiagnosticDescriptorHelper;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>What can be wrong with a chip definition: CHIP001 to CHIP099.</summary>
internal static class DefinitionRules
{
    public static readonly DiagnosticDescriptor BadJson = Create("CHIP001", "A definition is not valid JSON");
    public static readonly DiagnosticDescriptor TooLarge = Create("CHIP002", "A definition is too large");
    public static readonly DiagnosticDescriptor FutureFormat = Create("CHIP003", "A definition is in a later format");
    public static readonly DiagnosticDescriptor MissingKey = Create("CHIP004", "A key is missing");
    public static readonly DiagnosticDescriptor RepeatedKey = Create("CHIP005", "A key is given twice");
    public static readonly DiagnosticDescriptor UnknownKey = Create("CHIP006", "A key does not belong here");
    public static readonly DiagnosticDescriptor WrongValue = Create("CHIP007", "A value is not allowed");
    public static readonly DiagnosticDescriptor BadCode = Create("CHIP008", "A code is malformed or has the wrong length");
    public static readonly DiagnosticDescriptor SameCode = Create("CHIP009", "Two commands or values encode alike");
    public static readonly DiagnosticDescriptor BadField = Create("CHIP010", "A field does not fit its bits");
    public static readonly DiagnosticDescriptor UnreachableRam = Create("CHIP011", "The address cannot reach all of RAM");
    public static readonly DiagnosticDescriptor InvalidName = Create("CHIP012", "A name is not a C# identifier");
    public static readonly DiagnosticDescriptor NameTaken = Create("CHIP013", "A name is taken");
    public static readonly DiagnosticDescriptor BadBase = Create("CHIP014", "A definition cannot extend that chip");
    public static readonly DiagnosticDescriptor BadRole = Create("CHIP015", "A role cannot be played");
    public static readonly DiagnosticDescriptor BadCall = Create("CHIP016", "A command in text is wrong");
    public static readonly DiagnosticDescriptor AmbiguousFrame = Create("CHIP017", "The chip could not tell two frames apart");
    public static readonly DiagnosticDescriptor BadMode = Create("CHIP018", "A RAM mode cannot work");
    public static readonly DiagnosticDescriptor BadClass = Create("CHIP019", "A class cannot hold a chip");
    public static readonly DiagnosticDescriptor BadNeed =
        Create("CHIP020", "A command cannot be sent ahead of another, or of a RAM access");
    public static readonly DiagnosticDescriptor BadKeyBits = Create("CHIP021", "The keys of a scan line do not each have a bit");
}
