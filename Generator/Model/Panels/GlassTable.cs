namespace ChipSdk.Generator.Model.Panels;

/// <summary>What a glass maker's table says, whichever way round it was saved.</summary>
/// <param name="Pins">The number of pins that are not commons.</param>
/// <param name="Commons">The number of commons.</param>
/// <param name="Cells">The cells that name something, by pin and then by common.</param>
internal sealed record GlassTable(int Pins, int Commons, EquatableArray<GlassCell> Cells);

/// <summary>One electrode of a glass.</summary>
/// <param name="Text">What the table calls it.</param>
/// <param name="Pin">Its pin's place among those that are not commons, from 0.</param>
/// <param name="Common">Its common's place, from 0.</param>
/// <param name="Place">Where it is written; null in a compiled library.</param>
internal sealed record GlassCell(string Text, int Pin, int Common, SourceSpan? Place = null);
