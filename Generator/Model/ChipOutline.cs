namespace ChipSdk.Generator.Model;

/// <summary>The names in a refused definition. A stand-in class declares them, so that code which uses the chip adds no errors of its own.</summary>
internal sealed record ChipOutline(
    TypeDeclaration Type,
    string Access,
    EquatableArray<string> UsedNames,
    EquatableArray<OutlineEntry> Commands,
    EquatableArray<OutlineEntry> Registers,
    EquatableArray<OutlineEntry> Memories);

/// <summary>A command, a register or a memory. If its code has letters, it takes arguments even where its fields are missing.</summary>
internal sealed record OutlineEntry(string Name, RegisterKind Kind, bool HasLetters, EquatableArray<OutlineField> Fields);

/// <summary>A field, with the name and the members of its enum if it has named values.</summary>
internal sealed record OutlineField(string Name, FieldKind Kind, string TypeName, EquatableArray<string> Values);
