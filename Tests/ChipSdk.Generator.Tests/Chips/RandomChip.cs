using System.Text.Json.Nodes;
using static ChipSdk.Generator.Tests.Chips.RandomCommand;

namespace ChipSdk.Generator.Tests.Chips;

/// <summary>An invented chip, which works out for itself what must go over the wire and where each pixel lies.</summary>
internal sealed class RandomChip
{
    private readonly Random _random;
    private readonly bool _msbFirst;
    private readonly bool _lowWordFirst;
    private readonly bool _byCom;
    private readonly int _stride;
    private readonly int _addressBits;
    private readonly string _writeStart;

    public RandomChip(int seed)
    {
        _random = new Random(seed);
        (Name, IsI2c, WordBits) = ($"Chip{seed}", Toss(), Toss() ? 4 : 8);
        (_msbFirst, _lowWordFirst, _byCom) = (Toss(), Toss(), Toss());
        (Rows, Coms) = (_random.Next(1, 25), _random.Next(1, 17));
        _stride = (_byCom ? Rows : Coms) + _random.Next(3);
        Words = (((_byCom ? Coms : Rows) * _stride) + WordBits - 1) / WordBits;
        _addressBits = _random.Next(Binary(Words - 1, 1).Length, 9);

        int length = IsI2c ? 8 * _random.Next(1, 5) : _random.Next(8, 33);
        JsonObject bus = IsI2c ? InventI2cBus(length, out _writeStart) : InventSerialBus(length, out _writeStart);
        Commands = [.. Enumerable.Range(0, _random.Next(1, 5)).Select(index => Invent(_random, $"Row{index}", "11" + Binary(index, 2), length))];
        Text = new JsonObject { ["format"] = 1, ["name"] = Name, ["bus"] = bus, ["ram"] = DescribeRam(), ["commands"] = DescribeCommands(length) }.ToJsonString();
    }

    public string Name { get; }

    public string Text { get; }

    public bool IsI2c { get; }

    public int WordBits { get; }

    public int Rows { get; }

    public int Coms { get; }

    public int Words { get; }

    /// <summary>The bits before a command; none on I2C.</summary>
    public string CommandId { get; private set; } = "";

    public RandomCommand[] Commands { get; }

    /// <summary>The bits of a write. On I2C it must start and end on a whole byte.</summary>
    public string BitsOfWrite(int address, byte[] words)
    {
        IEnumerable<string> bits = words.Select(word => Binary(word, WordBits)).Select(word => _msbFirst ? word : string.Concat(word.Reverse()));
        if (IsI2c && WordBits == 4 && _lowWordFirst)
        {
            bits = bits.Chunk(2).Select(pair => pair[1] + pair[0]);
        }

        return _writeStart + Binary(address, _addressBits) + string.Concat(bits);
    }

    public (int Address, int Bit) Locate(int row, int com) => Math.DivRem(_byCom ? (com * _stride) + row : (row * _stride) + com, WordBits);

    private bool Toss() => _random.Next(2) == 0;

    private JsonObject InventSerialBus(int length, out string writeId)
    {
        int idBits = _random.Next(2, 9);
        int[] ids = [.. Enumerable.Range(0, 1 << idBits)];
        _random.Shuffle(ids);
        (CommandId, writeId) = (Binary(ids[0], idBits), Binary(ids[1], idBits));
        return new JsonObject
        {
            ["kind"] = "serial",
            ["ids"] = new JsonObject { ["command"] = CommandId, ["write"] = writeId, ["read"] = Binary(ids[2], idBits) },
            ["addressBits"] = _addressBits,
            ["commandBits"] = length,
            ["timing"] = new JsonObject { ["writePulse"] = $"{_random.Next(50, 500)}ns" },
        };
    }

    /// <summary>Pointers start with 0, and commands with 1.</summary>
    private JsonObject InventI2cBus(int length, out string writeStart)
    {
        int fixedBits = (_addressBits == 8 || Toss() ? 16 : 8) - _addressBits;
        writeStart = Binary(_random.Next(1 << (fixedBits - 1)), fixedBits);
        string pointer = writeStart + new string('a', _addressBits);
        return new JsonObject
        {
            ["kind"] = "i2c",
            ["addresses"] = "0x20-0x27",
            ["commandBytes"] = length / 8,
            ["pointers"] = new JsonObject { ["write"] = pointer, ["read"] = pointer },
        };
    }

    private JsonObject DescribeRam()
    {
        var ram = new JsonObject
        {
            ["wordBits"] = WordBits,
            ["bitOrder"] = _msbFirst ? "msbFirst" : "lsbFirst",
            ["order"] = _byCom ? "byCom" : "byRow",
            ["wraps"] = Toss(),
            ["modes"] = new JsonArray(new JsonObject { ["rows"] = Rows, ["coms"] = Coms, ["stride"] = _stride, ["firstRow"] = _random.Next(5) }),
        };
        if (IsI2c && WordBits == 4)
        {
            ram["wordOrder"] = _lowWordFirst ? "lowFirst" : "highFirst";
        }

        return ram;
    }

    /// <summary>Adds to the invented commands those that a panel needs, as one command or as several.</summary>
    private JsonObject DescribeCommands(int length)
    {
        var table = new JsonObject(Commands.Select((command, index) => KeyValuePair.Create($"Row{index}", (JsonNode?)command.Entry)));
        JsonObject Row(string start, string key, JsonNode value) => new() { ["code"] = start.PadRight(length, 'X'), [key] = value };
        if (Toss())
        {
            table["Power"] = Row("1000sd", "fields", JsonNode.Parse("""{ "s": { "name": "s", "role": "oscillatorOn" }, "d": { "name": "d", "role": "displayOn" } }""")!);
        }
        else
        {
            table["On"] = Row("10000", "role", "displayOn");
            table["Off"] = Row("10001", "role", "displayOff");
        }

        return table;
    }
}
