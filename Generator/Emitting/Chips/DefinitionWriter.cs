using ChipSdk.Generator.Reading.Chips;
using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes a chip back as JSON. Definitions that mean the same give the same text, however they were spelled.</summary>
internal static class DefinitionWriter
{
    public static string Write(ChipModel chip) => JsonWriter.Write(TreeOf(chip));

    public static ObjectNode TreeOf(ChipModel chip) => Map(
        ("format", Number(ChipReader.Format)),
        ("name", Text(chip.Name)),
        ("summary", Text(chip.Summary)),
        ("notes", List(chip.Notes.Select(Text))),
        ("display", Text(chip.Display == DisplayTechnology.Led ? null : DefinitionValue.KeyOf(chip.Display))),
        ("bus", Bus(chip.Bus)),
        ("ram", Ram(chip)),
        ("commands", Map([.. chip.Commands.Select(command => (command.Name, Command(command)))])),
        ("registers", IfAny(Map([.. chip.Registers.Select(register => (register.Name, Register(register)))]))),
        ("memories", IfAny(Map([.. chip.Memories.Select(memory => (memory.Name, Memory(memory)))]))),
        ("powerOn", List(chip.PowerOn.Select(Text))),
        ("startUp", List(chip.StartUp.Select(Text))),
        ("needsOscillator", Flag(chip.NeedsOscillator)),
        ("slavesFirst", Flag(chip.SlavesFirst)),
        ("cascadeNeedsStandby", Flag(chip.CascadeNeedsStandby)));

    private static ObjectNode Bus(BusModel bus)
    {
        (string, Node?) delay = ("powerOnDelay", Delay(bus.PowerOnDelay));
        (string, Node?)[] wires = bus.Wires switch
        {
            SelectWiresModel select =>
            [
                ("bitOrder", Text(select.LsbFirst ? "lsbFirst" : null)),
                ("separateDataOut", Flag(select.SeparateDataOut)),
                ("timing", IfAny(Map([.. select.Timing.Given.Select(limit => (limit.Key, Text(Quantities.SpellTime(limit.Time)))), delay]))),
            ],
            I2cWiresModel i2c =>
            [
                ("addresses", Text(Quantities.SpellAddresses(i2c.FirstAddress, i2c.LastAddress))),
                ("timing", IfAny(Map(("maxClock", Frequency(i2c.MaxClock)), delay))),
            ],
            _ => [],
        };
        (string, Node?)[] openings = [("write", Text(bus.Framing.Write)), ("read", Text(bus.Framing.Read))];
        (string, Node?)[] framing = bus.Framing switch
        {
            IdFramingModel ids =>
            [
                ("ids", Map([("command", Text(ids.CommandId)), .. openings])),
                ("addressBits", Number(ids.AddressBits)),
                ("commandBits", Number(ids.CommandBits)),
            ],
            ByteFramingModel bytes =>
            [
                ("commandBytes", Numbers(bytes.CommandLengths.Select(bits => bits / 8))),
                ("pointers", Map(openings)),
                ("dummyBytes", Number(bytes.DummyBytes, usual: 0)),
            ],
            _ => [],
        };
        return Map([("kind", Text(bus.Kind)), .. framing, .. wires]);
    }

    private static ObjectNode Ram(ChipModel chip) => Map(
        ("wordBits", Number(chip.WordBits)),
        ("bitOrder", Text(chip.MsbFirst ? "msbFirst" : "lsbFirst")),
        ("wordOrder", Text(chip.LowWordFirst ? "lowFirst" : null)),
        ("order", Order(chip.ByCom)),
        ("wraps", Flag(chip.Wraps)),
        ("mirrored", Flag(chip.Mirrored)),
        ("skipsGaps", Flag(chip.SkipsGaps)),
        ("needsOscillator", Flag(chip.RamNeedsOscillator)),
        ("before", List(chip.BeforeRam.Select(Text))),
        ("modes", List(chip.Modes.Select(mode => Mode(mode, chip)))));

    private static ObjectNode Mode(ModeModel mode, ChipModel chip) => Map(
        ("rows", Number(mode.Rows)),
        ("coms", Number(mode.Coms)),
        ("firstRow", Number(mode.FirstRow, usual: 0)),
        ("firstAddress", Number(mode.FirstBit / chip.WordBits, usual: 0)),
        ("pixelBits", Number(mode.PixelBits, usual: 1)),
        ("order", mode.ByCom is bool byCom ? Order(byCom) : null),
        ("stride", Number(mode.Stride)),
        ("setup", Text(string.Join("; ", mode.Setup))));

    private static TextNode? Order(bool byCom) => Text(byCom ? "byCom" : "byRow");

    private static ObjectNode Command(CommandModel command) => Map(
        ("code", Text(command.Spelling)),
        ("role", Roles(command.Roles)),
        ("summary", Text(command.Summary)),
        ("wait", Delay(command.Wait)),
        ("needs", List(command.Needs.Select(Text))),
        ("fields", Fields(command)));

    private static ObjectNode? Fields(CommandModel? command) =>
        IfAny(Map([.. (command?.Fields ?? []).Select(field => (field.Letters, Field(field)))]));

    private static ObjectNode Field(FieldModel field)
    {
        (string, Node?)[] details = field.Kind switch
        {
            FieldKind.Flag => [("role", Roles(field.Choices[1].Roles))],
            FieldKind.Number when field.Steps.Count > 0 => [("steps", Numbers(field.Steps)), ("role", Roles(field.LevelRole))],
            FieldKind.Number => [("from", Number(field.From)), ("to", Number(field.To)), ("role", Roles(field.LevelRole))],
            _ => [("type", Text(field.TypeName)), ("values", Map([.. field.Choices.Select(choice => (choice.Name, Choice(choice, field)))]))],
        };
        (string, Node?) enables = ("enables", Text(field.Enables is ChipPins pins ? DefinitionValue.KeyOf(pins) : null));
        return Map([("name", Text(field.Name)), ("summary", Text(field.Summary)), .. details, ("follows", Text(field.Follows)), enables]);
    }

    private static ObjectNode Choice(ChoiceModel choice, FieldModel field) =>
        Map(("code", Text(choice.PatternIn(field))), ("role", Roles(choice.Roles)), ("summary", Text(choice.Summary)));

    private static ObjectNode Register(RegisterModel register) => Map(
        ("code", Text(register.Code)),
        ("kind", Text(DefinitionValue.KeyOf(register.Kind))),
        ("bytes", Number(register.Bytes)),
        ("lines", Number(register.Lines, usual: 0)),
        ("keysPerLine", Number(register.KeysPerLine, usual: 0)),
        ("firstLine", Number(register.FirstLine, usual: 0)),
        ("firstKey", Number(register.FirstKey, usual: 1)),
        ("keyBits", Numbers(register.KeyBits)),
        ("clearsOnRead", Flag(register.ClearsOnRead, usual: true)),
        ("interruptRow", Number(register.InterruptRow)),
        ("interruptKey", Number(register.InterruptKey)),
        ("summary", Text(register.Summary)));

    private static ObjectNode Memory(MemoryModel memory) => Map(
        ("write", Text(memory.Write)),
        ("read", Text(memory.Read)),
        ("words", Number(memory.Words)),
        ("fill", Number(memory.Fill)),
        ("enables", memory.EnablesByCom is bool byCom ? Order(byCom) : null),
        ("before", List(memory.Before.Select(Text))),
        ("summary", Text(memory.Summary)),
        ("word", Text(memory.Word?.Spelling)),
        ("fields", Fields(memory.Word)));

    // Each of these gives null for a value that is not there, and Map leaves its key out.
    private static ObjectNode Map(params (string Key, Node? Value)[] members) =>
        new(
            Node.Elsewhere,
            [.. members.Where(member => member.Value is not null).Select(member => new Member(Node.Elsewhere, member.Key, member.Value!))]);

    private static ObjectNode? IfAny(ObjectNode map) => map.Members.Count == 0 ? null : map;

    private static ListNode? List(IEnumerable<Node?> items)
    {
        EquatableArray<Node> present = [.. items.OfType<Node>()];
        return present.Count == 0 ? null : new ListNode(Node.Elsewhere, present);
    }

    private static Node? Roles(Role roles)
    {
        ListNode? list = List(RoleNames.Split(roles).Select(role => Text(DefinitionValue.KeyOf(role))));
        return list is { Items: [Node only] } ? only : list;
    }

    private static TextNode? Text(object? value) => value?.ToString() is { Length: > 0 } text ? new TextNode(Node.Elsewhere, text) : null;

    private static TextNode? Delay(int time) => Text(time == 0 ? null : Quantities.SpellTime(time));

    private static TextNode? Frequency(int hertz) => Text(hertz == 0 ? null : Quantities.SpellFrequency(hertz));

    private static NumberNode? Number(int? value, int? usual = null) =>
        value is null || value == usual ? null : new NumberNode(Node.Elsewhere, CSharpText.Number(value.Value));

    private static ListNode? Numbers(IEnumerable<int> values) => List(values.Select(value => Number(value)));

    private static FlagNode? Flag(bool value, bool usual = false) => value == usual ? null : new FlagNode(Node.Elsewhere, value);
}
