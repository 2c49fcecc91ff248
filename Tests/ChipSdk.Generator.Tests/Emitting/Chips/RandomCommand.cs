using System.Text.Json.Nodes;

namespace ChipSdk.Generator.Tests.Emitting.Chips;

/// <summary>An invented command: its entry in the definition, and one call of it with the bits that this must send.</summary>
internal sealed record RandomCommand(JsonObject Entry, string Call, string Bits)
{
    private const int MostFields = 10;

    /// <summary>Fills the code after <paramref name="opcode"/> with runs of fixed bits, don't-cares and fields. A run may go on with an earlier field.</summary>
    public static RandomCommand Invent(Random random, string name, string opcode, int length)
    {
        string code = opcode;
        var letters = new List<char>();
        while (code.Length < length)
        {
            int width = random.Next(1, Math.Min(length - code.Length, 10) + 1);
            char letter = (char)('a' + (random.Next(3) == 0 ? random.Next(letters.Count + 1) : letters.Count));
            bool hasRoom = letter < 'a' + MostFields && code.Count(symbol => symbol == letter) + width <= 28;
            code += random.Next(5) switch
            {
                0 => Binary(random.Next(1 << width), width),
                > 1 when hasRoom => new string(letter, width),
                _ => new string('X', width),
            };
            letters = [.. code.Where(char.IsLower).Distinct()];
        }

        var fields = new JsonObject();
        var arguments = new List<string>();
        var bitsOf = new Dictionary<char, Queue<char>>();
        foreach (char letter in letters)
        {
            int width = code.Count(symbol => symbol == letter);
            int value = random.Next(1 << width);
            var field = new JsonObject { ["name"] = $"{letter}Of{name}" };
            fields[letter.ToString()] = field;
            arguments.Add(DescribeField(random, field, width, value));
            bitsOf[letter] = new Queue<char>(Binary(value, width));
        }

        string bits = string.Concat(code.Select(symbol => char.IsLower(symbol) ? bitsOf[symbol].Dequeue() : symbol)).Replace('X', '0');
        string call = arguments.Count == 0 ? name : $"{name}({string.Join(", ", arguments)})";
        return new RandomCommand(new JsonObject { ["code"] = code, ["fields"] = fields }, call, bits);
    }

    public static string Binary(int value, int width) => Convert.ToString(value, 2).PadLeft(width, '0');

    /// <summary>Makes the field a flag, an enum, steps or a range, and returns the argument that is sent as <paramref name="value"/>.</summary>
    private static string DescribeField(Random random, JsonObject field, int width, int value)
    {
        int kind = random.Next(4);
        if (kind == 0 && width == 1)
        {
            return value == 1 ? "true" : "false";
        }

        if (kind == 1)
        {
            // Values differ above their last bit, so where that is 0 it can be a don't-care.
            IEnumerable<int> values = new[] { value, random.Next(1 << width), random.Next(1 << width) }.DistinctBy(each => each / 2);
            string Spell(int each) => each % 2 == 0 && random.Next(2) == 0 ? Binary(each, width)[..^1] + "X" : Binary(each, width);
            field["values"] = new JsonObject(values.Select(each => KeyValuePair.Create($"V{each}", (JsonNode?)Spell(each))));
            return $"V{value}";
        }

        int from = random.Next(-20, 20);
        int direction = random.Next(2) == 0 ? 1 : -1;
        int last = random.Next(value, 1 << width);
        if (kind == 2 && width <= 5)
        {
            field["steps"] = new JsonArray([.. Enumerable.Range(0, last + 1).Select(code => (JsonNode)(from + (direction * code * code)))]);
            return FormattableString.Invariant($"{from + (direction * value * value)}");
        }

        field["from"] = from;
        field["to"] = from + (direction * last);
        return FormattableString.Invariant($"{from + (direction * value)}");
    }
}
