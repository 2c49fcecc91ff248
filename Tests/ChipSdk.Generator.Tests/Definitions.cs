namespace ChipSdk.Generator.Tests;

/// <summary>The definitions that tests start from, each as a path and its text.</summary>
internal static class Definitions
{
    public const string Serial = """
        {
          "format": 1,
          "name": "Lamp",
          "bus": {
            "kind": "serial",
            "ids": { "command": "100", "write": "101", "read": "110" },
            "addressBits": 5,
            "timing": { "writePulse": "1us" }
          },
          "ram": { "modes": [{ "rows": 8, "coms": 4 }] },
          "commands": {
            "Off": { "code": "0000-0010-X", "role": "displayOff" },
            "On": { "code": "0000-0011-X", "role": "displayOn" },
            "Dim": { "code": "101X-dddd-X", "fields": { "d": { "name": "level", "from": 1, "to": 16 } } },
            "Bias": { "code": "0010-bbXX-X", "fields": { "b": { "name": "ratio", "values": { "Half": "00", "Third": "01" } } } }
          },
          "powerOn": ["Off"]
        }
        """;

    public const string I2c = """
        {
          "format": 1,
          "name": "Pad",
          "bus": { "kind": "i2c", "addresses": "0x70-0x71", "commandBytes": 1, "pointers": { "write": "0000-aaaa", "read": "0000-aaaa" } },
          "ram": { "wordBits": 8, "modes": [{ "rows": 8, "coms": 8 }] },
          "commands": { "Show": { "code": "1000-000d", "fields": { "d": { "name": "on", "role": "displayOn" } } } },
          "registers": { "Keys": { "code": "0100-0000", "kind": "keys", "bytes": 2, "lines": 2, "keysPerLine": 8 } }
        }
        """;

    public const string Spi = """
        {
          "format": 1,
          "name": "Tube",
          "bus": { "kind": "spi", "commandBytes": 1, "pointers": { "write": "110a-aaaa", "read": "111a-aaaa" } },
          "ram": { "wordBits": 8, "before": ["Access(false)"], "modes": [{ "rows": 4, "coms": 2, "pixelBits": 4 }] },
          "commands": {
            "Restart": { "code": "0000-0000", "role": "reset" },
            "Access": { "code": "0100-0f00", "fields": { "f": { "name": "fixedAddress" } } },
            "Scan": { "code": "0001-00gg", "fields": { "g": { "name": "grids", "values": { "Two": "01", "Four": "1X" } } } },
            "On": { "code": "1000-1ppp", "role": "displayOn", "needs": ["Scan(Two)"], "fields": { "p": { "name": "width", "steps": [1, 2, 4] } } }
          },
          "registers": { "Keys": { "code": "0100-0010", "kind": "keys", "bytes": 1, "lines": 2, "keysPerLine": 3, "keyBits": [2, 1, 0] } },
          "memories": { "Fade": { "write": "0010-0aaa", "words": 8, "word": "XXXX-XXtt", "fields": { "t": { "name": "time" } } } }
        }
        """;

    private const string FrozenFolder = "Tests/ChipSdk.Generator.Tests/Reading/Chips/Frozen";

    public static (string Path, string Text)[] Frozen { get; } = ReadFolder(FrozenFolder);

    public static string FrozenAttributes { get; } = File.ReadAllText(Repository.PathOf($"{FrozenFolder}/FrozenChips.cs"));

    public static (string Path, string Text)[] Frozen11 { get; } = ReadFolder(FrozenFolder + "1.1");

    public static string FrozenAttributes11 { get; } = File.ReadAllText(Repository.PathOf($"{FrozenFolder}1.1/FrozenChips.cs"));

    public static (string Path, string Text)[] Frozen20 { get; } = ReadFolder(FrozenFolder + "2.0");

    public static string FrozenAttributes20 { get; } = File.ReadAllText(Repository.PathOf($"{FrozenFolder}2.0/FrozenChips.cs"));

    public static string FrozenHexAttributes { get; } = File.ReadAllText(Repository.PathOf($"{FrozenFolder}2.0/FrozenHex.cs"));

    /// <summary>The frozen definitions of every release, which between them use every key.</summary>
    public static (string Path, string Text)[] AllFrozen { get; } = [.. Frozen, .. Frozen11, .. Frozen20];

    public static string[] AllFrozenAttributes { get; } = [FrozenAttributes, FrozenAttributes11, FrozenAttributes20, FrozenHexAttributes];

    public static (string Path, string Text)[] Shipped { get; } = ReadFolder("Definitions/Chips");

    /// <summary>Runs the generator on files called Chip0.chip.json, Chip1.chip.json and so on.</summary>
    public static GeneratorRun Run(params string[] texts) => GeneratorRun.Of(definitions: Files(texts));

    public static (string Path, string Text)[] Files(params string[] texts) => [.. texts.Select((text, index) => ($"Chip{index}.chip.json", text))];

    /// <summary>Compiles the run, and returns the description of one of its chips.</summary>
    public static ChipDescription Describe(this GeneratorRun run, string type) =>
        (ChipDescription)run.Load().GetType(type, throwOnError: true)!.GetProperty("Description")!.GetValue(null)!;

    /// <summary>A definition that only extends another, with any further keys.</summary>
    public static string Twin(string name, string extends, string more = "") => $$"""{ "format": 1, "name": "{{name}}", "extends": "{{extends}}", {{more}} }""";

    /// <summary>Replaces text that must be there, so that a test cannot pass by changing nothing.</summary>
    public static string With(this string text, string old, string replacement)
    {
        Assert.Contains(old, text);
        return text.Replace(old, replacement);
    }

    private static (string, string)[] ReadFolder(string folder) =>
        [.. Directory.GetFiles(Repository.PathOf(folder), "*.chip.json").Order(StringComparer.Ordinal).Select(path => (Path.GetFileName(path), File.ReadAllText(path)))];
}
