using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips;

internal static class RamReader
{
    private const int MaxModes = 64;

    /// <summary>Returns <paramref name="chip"/> with its RAM filled in.</summary>
    public static ChipModel Read(DefinitionValue? value, ChipModel chip, CallReader calls)
    {
        string[] keys = ["wordBits", "bitOrder", "wordOrder", "order", "wraps", "mirrored", "skipsGaps", "needsOscillator", "before", "modes"];
        if (value?.Object(keys) is not DefinitionObject ram)
        {
            return chip;
        }

        DefinitionValue? size = chip.Bus is { Framing.HasPointers: true } ? ram.Require("wordBits", "8") : ram["wordBits"];
        int wordBits = size?.WholeNumber is 4 or 8 ? size.WholeNumber.Value : size?.Expected<int?>("4 or 8") ?? 4;
        if (chip.Bus is { Framing.HasPointers: false } || wordBits == 8)
        {
            ram.Refuse("matters only where a byte on I2C or SPI holds two 4-bit words", "wordOrder");
        }

        chip = chip with
        {
            WordBits = wordBits,
            MsbFirst = ram["bitOrder"]?.OneOf("lsbFirst", "msbFirst") is string order ? order == "msbFirst" : wordBits == 8,
            LowWordFirst = ram["wordOrder"]?.OneOf("highFirst", "lowFirst") == "lowFirst",
            ByCom = ram["order"]?.OneOf("byRow", "byCom") == "byCom",
            Wraps = ram["wraps"]?.Flag() ?? false,
            Mirrored = ram["mirrored"]?.Flag() ?? false,
            SkipsGaps = ram["skipsGaps"]?.Flag() ?? false,
            RamNeedsOscillator = ram["needsOscillator"]?.Flag() ?? false,
            BeforeRam = calls.ReadList(ram["before"]),
        };
        if (chip.SkipsGaps && wordBits != 8)
        {
            ram["skipsGaps"]!.Report(DefinitionRules.BadMode, "Only RAM of 8-bit words can have gaps. Set `wordBits` to 8, or remove `skipsGaps`.");
        }

        DefinitionValue? modes = ram.Require("modes", "[{ \"rows\": 20, \"coms\": 4 }]");
        if (modes?.Node is ListNode { Items.Count: 0 })
        {
            modes.Expected<object>("a list of one or more modes");
        }

        return chip with { Modes = [.. (modes?.Items(MaxModes) ?? []).Select(mode => ModeReader.Read(mode, chip, calls)).OfType<ModeModel>()] };
    }
}
