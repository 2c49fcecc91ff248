using System.Security.Cryptography;
using System.Text.Json.Nodes;
using static ChipSdk.Generator.Tests.Emitting.Chips.RandomCommand;

namespace ChipSdk.Generator.Tests.Emitting.Chips;

/// <summary>An invented chip, which works out for itself what must go over the wire. Its pointers start with 0, and its commands with 1.</summary>
internal sealed class RandomChip
{
    private readonly Random _random;
    private readonly JsonObject _definition;
    private readonly int _length;
    private readonly int _addressBits;
    private readonly bool _lowWordFirst;
    private readonly bool _lsbFirst;
    private readonly string _commandId = "";
    private readonly string _writeStart;

    public RandomChip(int seed)
    {
        // Random gives related draws for seeds that are close together.
        _random = new Random(BitConverter.ToInt32(SHA256.HashData(BitConverter.GetBytes(seed))));
        (Name, Kind, Ram) = ($"Chip{seed}", (seed % 3) switch { 0 => "serial", 1 => "i2c", _ => "spi" }, new RandomRam(_random));
        _addressBits = _random.Next(Binary(Ram.Addresses[^1], 1).Length, 9);
        _length = HasPointers ? 8 * _random.Next(1, 9) : _random.Next(8, 33);
        (_lowWordFirst, _lsbFirst) = (HasPointers && Ram.WordBits == 4 && Toss(), Kind == "spi" && Toss());

        // Half a byte can be written only if the other half can be read.
        CanRead = (HasPointers && Ram.WordBits == 4) || _random.Next(4) > 0;
        JsonObject bus = HasPointers ? InventByteBus(out _writeStart) : InventSerialBus(out _commandId, out _writeStart);
        Commands = [.. Enumerable.Range(0, _random.Next(1, 5)).Select(index => Invent(_random, $"Row{index}", "11" + Binary(index, 2), _length))];
        var table = new JsonObject(Commands.Select((command, index) => KeyValuePair.Create($"Row{index}", (JsonNode?)command.Entry)));
        _definition = new JsonObject { ["format"] = 1, ["name"] = Name, ["display"] = Toss() ? "led" : "vfd", ["bus"] = bus, ["ram"] = Ram.Entry, ["commands"] = table };
        AddPanelCommands();
        if (HasPointers)
        {
            AddKeysAndMemory();
        }

        Text = _definition.ToJsonString();
    }

    public string Name { get; }

    public string Text { get; }

    public string Kind { get; }

    public bool IsI2c => Kind == "i2c";

    public bool HasPointers => Kind != "serial";

    public bool CanRead { get; }

    public RandomRam Ram { get; }

    public RandomCommand[] Commands { get; }

    public bool HasContrast => _definition["commands"]!["Contrast"] is not null;

    /// <summary>The commands that a panel must have sent once it has started, besides those for power.</summary>
    public IEnumerable<string> StartUpCommands => _definition["commands"]!.AsObject().Select(row => row.Key).Intersect(["Restart", "Pump", "Access"]);

    /// <summary>The number of the last scan line and of its last key, and that key's bit in the register.</summary>
    public (int Line, int Key, int Bit) LastKey { get; private set; }

    public string FrameOf(RandomCommand command) => OnTheWire(_commandId + command.Bits);

    /// <summary>The frames of a write. With pointers it must start and end on a whole byte.</summary>
    public IEnumerable<string> FramesOfWrite(int address, byte[] words)
    {
        IEnumerable<string> bits = words.Select(word => Binary(word, Ram.WordBits)).Select(word => Ram.MsbFirst ? word : string.Concat(word.Reverse()));
        bits = _lowWordFirst ? bits.Chunk(2).Select(pair => pair[1] + pair[0]) : bits;
        string write = OnTheWire(_writeStart + Binary(address, _addressBits) + string.Concat(bits));
        return Ram.Entry["before"] is null ? [write] : [OnTheWire(_commandId + "10010".PadRight(_length, '0')), write];
    }

    private bool Toss() => _random.Next(2) == 0;

    private string OnTheWire(string bits) => _lsbFirst ? string.Concat(bits.Chunk(8).SelectMany(Enumerable.Reverse)) : bits;

    private JsonObject WithRead(JsonObject openings, string read)
    {
        if (CanRead)
        {
            openings["read"] = read;
        }

        return openings;
    }

    private JsonObject InventSerialBus(out string commandId, out string writeId)
    {
        int idBits = _random.Next(2, 9);
        int[] ids = [.. Enumerable.Range(0, 1 << idBits)];
        _random.Shuffle(ids);
        (commandId, writeId) = (Binary(ids[0], idBits), Binary(ids[1], idBits));
        return new JsonObject
        {
            ["kind"] = Kind,
            ["ids"] = WithRead(new JsonObject { ["command"] = commandId, ["write"] = writeId }, Binary(ids[2], idBits)),
            ["addressBits"] = _addressBits,
            ["commandBits"] = _length,
            ["timing"] = new JsonObject { ["writePulse"] = $"{_random.Next(50, 500)}ns" },
        };
    }

    private JsonObject InventByteBus(out string writeStart)
    {
        int fixedBits = (_addressBits > 5 || Toss() ? 16 : 8) - _addressBits;
        writeStart = Binary(_random.Next(1 << (fixedBits - 3)), fixedBits);
        string write = writeStart + new string('a', _addressBits);
        var bus = new JsonObject
        {
            ["kind"] = Kind,
            ["commandBytes"] = _length / 8,
            ["pointers"] = WithRead(new JsonObject { ["write"] = write }, IsI2c && Toss() ? write : "001" + write[3..]),
            ["dummyBytes"] = _random.Next(3),
        };
        if (Ram.WordBits == 4)
        {
            Ram.Entry["wordOrder"] = _lowWordFirst ? "lowFirst" : "highFirst";
        }

        if (IsI2c)
        {
            bus["addresses"] = "0x20-0x27";
            return bus;
        }

        bus["bitOrder"] = _lsbFirst ? "lsbFirst" : "msbFirst";
        bus["separateDataOut"] = Toss();
        bus["timing"] = new JsonObject { ["writePulse"] = $"{_random.Next(50, 500)}ns", ["byteGap"] = $"{_random.Next(3)}us", ["readPause"] = $"{_random.Next(3)}us" };
        return bus;
    }

    private JsonObject AddCommand(string name, string start, string keys)
    {
        JsonObject command = JsonNode.Parse($"{{ 'code': '{start.PadRight(_length, 'X')}', {keys} }}".Replace('\'', '"'))!.AsObject();
        _definition["commands"]![name] = command;
        return command;
    }

    /// <summary>Adds the commands that a panel needs, as one command or as several, and some of those that it can use.</summary>
    private void AddPanelCommands()
    {
        JsonObject on;
        if (Toss())
        {
            on = AddCommand("Power", "1000sd", "'fields': { 's': { 'name': 's', 'role': 'oscillatorOn' }, 'd': { 'name': 'd', 'role': 'displayOn' } }");
        }
        else
        {
            on = AddCommand("On", "10000", "'role': 'displayOn'");
            AddCommand("Off", "10001", "'role': 'displayOff'");
        }

        if (Toss())
        {
            AddCommand("Access", "10010", "'summary': ''");
            Ram.Entry["before"] = new JsonArray("Access");
        }

        if (Toss())
        {
            AddCommand("Pump", "10011", "'summary': ''");
            on["needs"] = new JsonArray("Pump");
        }

        if (Toss())
        {
            AddCommand("Restart", "1010", $"'role': 'reset', 'wait': '{_random.Next(1, 50)}us'");
        }

        if (Toss())
        {
            AddCommand("Contrast", "10110ccc", "'role': 'contrast', 'fields': { 'c': { 'name': 'level', 'from': 8, 'to': 1 } }");
        }
    }

    private void AddKeysAndMemory()
    {
        (int lineBits, int bytes, int firstLine, int firstKey) = (2 << _random.Next(3), _random.Next(1, 5), _random.Next(2), _random.Next(2));
        int[] keyBits = [.. Enumerable.Range(0, lineBits)];
        _random.Shuffle(keyBits);
        keyBits = keyBits[.._random.Next(1, lineBits + 1)];
        int lines = bytes * 8 / lineBits;
        LastKey = (firstLine + lines - 1, firstKey + keyBits.Length - 1, (bytes * 8) - lineBits + keyBits[^1]);
        _definition["registers"] = JsonNode.Parse($$"""
            { "Keys": { "code": "1011-1000", "kind": "keys", "bytes": {{bytes}}, "lines": {{lines}}, "keysPerLine": {{keyBits.Length}}, "firstLine": {{firstLine}},
              "firstKey": {{firstKey}}, "keyBits": [{{string.Join(',', keyBits)}}], "clearsOnRead": {{(Toss() ? "true" : "false")}} } }
            """);
        _definition["memories"] = JsonNode.Parse("""{ "Extra": { "write": "0100-0aaa", "read": "0110-0aaa", "words": 3, "fill": 90 } }""");
    }
}
