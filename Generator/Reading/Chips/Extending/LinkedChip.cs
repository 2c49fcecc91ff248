using ChipSdk.Generator.Reading.Chips.Sources;

namespace ChipSdk.Generator.Reading.Chips.Extending;

/// <summary>A draft with everything that it builds on, and nothing else, so that it changes only when one of those does.</summary>
/// <param name="Draft">The chip itself.</param>
/// <param name="Ancestors">The project's chips that it extends, the furthest first.</param>
/// <param name="Foundation">The compiled definition that the furthest one extends, if any.</param>
internal sealed record LinkedChip(ChipDraft Draft, EquatableArray<ChipDraft> Ancestors, string? Foundation);
