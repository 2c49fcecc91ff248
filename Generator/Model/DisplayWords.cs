namespace ChipSdk.Generator.Model;

/// <summary>What messages and generated comments call a chip's pins and what they light, as its datasheet does.</summary>
internal static class DisplayWords
{
    public static string RowName(this DisplayTechnology display) => display == DisplayTechnology.Led ? "ROW" : "SEG";

    public static string LampName(this DisplayTechnology display) => display == DisplayTechnology.Led ? "LED" : "segment";

    /// <summary>What a lamp with a name of its own is called.</summary>
    public static string SingleLampName(this DisplayTechnology display) => display == DisplayTechnology.Led ? "LED" : "symbol";

    /// <summary>Chooses the words for several chips: those for LEDs, unless none of them drives any.</summary>
    public static DisplayTechnology SharedBy(IEnumerable<ChipSlot> chips) =>
        chips.Any(slot => slot.Chip.Display == DisplayTechnology.Led) ? DisplayTechnology.Led : DisplayTechnology.Lcd;
}
