using System.Text.Json.Nodes;

namespace ChipSdk.Generator.Tests.Chips;

/// <summary>An invented command: its entry in the definition, and one call of it with the bits that this must send.</summary>
internal sealed record RandomCommand(JsonObject Entry, string Call, string Bits)
{
    /// <summary>Fills the code after <paramref name="opcode"/> with runs of fixed bits, don't-cares and fields.</summary>
    public static RandomCommand Invent(Random random, string name, string opcode, int length)
    {
        (string code, string bits) = (opcode, opcode);
        var fields = new JsonObject();
        var arguments = new List<string>();
        while (code.Length < length)
        {
            int width = random.Next(1, Math.Min(length - code.Length, 10) + 1);
            int value = random.Next(1 << width);
            char letter = (char)('a' + fields.Count);
            (string runCode, string runBits) = (random.Next(5), fields.Count) switch
            {
                (0, _) => (Binary(value, width), Binary(value, width)),
                (1, _) or (_, 10) => (new string('X', width), Binary(0, width)),
                _ => (new string(letter, width), Binary(value, width)),
            };
            if (runCode[0] == letter)
            {
                var field = new JsonObject { ["name"] = $"{letter}Of{name}" };
                fields[letter.ToString()] = field;
                arguments.Add(DescribeField(random, field, width, value));
            }

            (code, bits) = (code + runCode, bits + runBits);
        }

        string call = arguments.Count == 0 ? name : $"{name}({string.Join(", ", arguments)})";
        return new RandomCommand(new JsonObject { ["code"] = code, ["fields"] = fields }, call, bits);
    }

    public static string Binary(int value, int width) => Convert.ToString(value, 2).PadLeft(width, '0');

    /// <summary>Makes the field a flag, a range or an enum, and returns the argument that is sent as <paramref name="value"/>.</summary>
    private static string DescribeField(Random random, JsonObject field, int width, int value)
    {
        int kind = random.Next(3);
        if (kind == 0 && width == 1)
        {
            return value == 1 ? "true" : "false";
        }

        if (kind == 1)
        {
            IEnumerable<int> values = new[] { random.Next(1 << width), value, random.Next(1 << width) }.Distinct();
            field["values"] = new JsonObject(values.Select(each => KeyValuePair.Create($"V{each}", (JsonNode?)Binary(each, width))));
            return $"V{value}";
        }

        int from = random.Next(-20, 20);
        field["from"] = from;
        field["to"] = from + random.Next(value, 1 << width);
        return FormattableString.Invariant($"{from + value}");
    }
}
