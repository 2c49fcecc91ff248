namespace ChipSdk.Generator.Tests;

/// <summary>Definitions of a small serial chip, with only the commands that a test gives it.</summary>
internal static class MadeUpChip
{
    public const string DisplayOn = """ "On": { "code": "0000-0011-X", "role": "displayOn" } """;

    public static string Json(string name = "Tiny", string commands = DisplayOn, string modes = """{ "rows": 8, "coms": 4 }""") => $$"""
        {
          "format": 1,
          "name": "{{name}}",
          "bus": {
            "kind": "serial",
            "ids": { "command": "100", "write": "101" },
            "addressBits": 6,
            "commandBits": 9,
            "timing": { "writePulse": "100ns" }
          },
          "ram": { "wordBits": 4, "bitOrder": "lsbFirst", "order": "byRow", "modes": [{{modes}}] },
          "commands": { {{commands}} }
        }
        """;
}
