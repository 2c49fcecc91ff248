namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads <c>bus</c>, whose <c>kind</c> names a pair of wires and framing.</summary>
internal static class BusReader
{
    private static readonly BusKind[] s_kinds =
    [
        new("serial", "a serial bus", FramingReader.IdKeys, [.. TimingModel.Keys], FramingReader.ReadIds, ReadSelectWires),
        new("i2c", "an I2C bus", ["addresses", .. FramingReader.ByteKeys], ["maxClock"], FramingReader.ReadBytes, ReadI2cWires),
        new(
            "spi",
            "an SPI bus",
            ["bitOrder", "separateDataOut", .. FramingReader.ByteKeys],
            [.. TimingModel.Keys, .. TimingModel.ByteKeys],
            FramingReader.ReadBytes,
            ReadSelectWires),
    ];

    public static IEnumerable<string> TimingKeys => s_kinds.SelectMany(kind => kind.TimingKeys).Distinct().Append("powerOnDelay");

    public static BusModel? Read(DefinitionValue value)
    {
        DefinitionObject? bus = value.Object(["kind", .. s_kinds.SelectMany(kind => kind.Keys).Distinct(), "timing"]);
        string? name = bus?.Require("kind", "\"serial\"")?.OneOf([.. s_kinds.Select(kind => kind.Name)]);
        if (bus is null || Array.Find(s_kinds, kind => kind.Name == name) is not BusKind own)
        {
            return null;
        }

        IEnumerable<string> foreignKeys = s_kinds.SelectMany(kind => kind.Keys).Except(own.Keys);
        foreach (string key in foreignKeys)
        {
            bus.Refuse($"belongs to {s_kinds.First(kind => kind.Keys.Contains(key)).Title}, and this is {own.Title}", key);
        }

        DefinitionObject? timing = bus["timing"]?.Object([.. own.TimingKeys, "powerOnDelay"]);
        FramingModel? framing = own.ReadFraming(bus);
        WiresModel? wires = own.ReadWires(bus, timing);
        int powerOnDelay = timing?["powerOnDelay"]?.Time() ?? 0;
        return wires is null || framing is null ? null : new BusModel(own.Name, wires, framing, powerOnDelay);
    }

    private static SelectWiresModel ReadSelectWires(DefinitionObject bus, DefinitionObject? timing)
    {
        var given = new List<(string, int)>();
        foreach (string key in TimingModel.Keys.Concat(TimingModel.ByteKeys))
        {
            bool isPulse = key is TimingModel.WritePulse or TimingModel.MaxWritePulse or TimingModel.ReadPulse;
            if (timing?[key]?.Time(least: isPulse ? 1 : 0) is int time)
            {
                given.Add((key, time));
            }
        }

        bool lsbFirst = bus["bitOrder"]?.OneOf("lsbFirst", "msbFirst") == "lsbFirst";
        return new SelectWiresModel(new TimingModel([.. given]), lsbFirst, bus["separateDataOut"]?.Flag() ?? false);
    }

    private static I2cWiresModel? ReadI2cWires(DefinitionObject bus, DefinitionObject? timing)
    {
        int maxClock = timing?["maxClock"]?.Frequency() ?? 0;
        return bus.Require("addresses", "\"0x3C-0x3F\"")?.Addresses() is (int first, int last) ? new I2cWiresModel(first, last, maxClock) : null;
    }

    private sealed record BusKind(
        string Name,
        string Title,
        string[] Keys,
        string[] TimingKeys,
        Func<DefinitionObject, FramingModel?> ReadFraming,
        Func<DefinitionObject, DefinitionObject?, WiresModel?> ReadWires);
}
