namespace ChipSdk;

/// <summary>Adds a chip that is wired piece by piece, by the blocks, digits, bars and LEDs that follow this attribute.</summary>
/// <typeparam name="TChip">A chip.</typeparam>
public sealed class UsesAttribute<TChip> : ChipUseAttribute;
