namespace ChipSdk.Generator.Model.Panels;

/// <summary>
/// What a glass maker's table says, whichever way round it was saved. <c>Pins</c> leaves out the commons' own.
/// The cells are those that name something, by pin and then by common.
/// </summary>
internal sealed record GlassTable(int Pins, int Commons, EquatableArray<GlassCell> Cells);

/// <summary>One electrode of a glass. Its pin and its common count from 0. In a compiled library it has no place.</summary>
internal sealed record GlassCell(string Text, int Pin, int Common, SourceSpan? Place = null);
