using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes the <c>Description</c> that panels, the simulator and the tool work from.</summary>
internal static class DescriptionEmitter
{
    public static void Write(CodeWriter code, ChipModel chip)
    {
        code.Doc("summary", "The chip's bus, RAM and commands.");
        code.Open($"public static {Services}.ChipDescription Description {{ get; }} = new()");
        WriteName(code, chip.Name, chip.Summary);
        code.LineIf(chip.Display != DisplayTechnology.Led, $"Display = {Sdk}.DisplayTechnology.{chip.Display},");
        BusEmitter.WriteDescription(code, chip);
        code.Line($"WordBits = {chip.WordBits},");
        code.Line($"BitOrder = {Sdk}.BitOrder.{(chip.MsbFirst ? "MsbFirst" : "LsbFirst")},");
        code.LineIf(chip.Wraps, "Wraps = true,");
        code.LineIf(chip.NeedsOscillator, "NeedsOscillator = true,");
        code.LineIf(chip.SlavesFirst, "SlavesFirst = true,");
        code.LineIf(chip.RamNeedsOscillator, "RamNeedsOscillator = true,");
        code.LineIf(chip.CascadeNeedsStandby, "CascadeNeedsStandby = true,");
        code.List("BeforeRam", chip.BeforeRam.Select(CodeLine));
        code.List("Modes", chip.Modes.Select(Mode));
        code.List("Commands", chip.Commands, command => WriteCommand(code, command));
        code.List("Registers", chip.Registers, register => WriteRegister(code, register));
        code.List("Memories", chip.Memories, memory => WriteMemory(code, memory, chip));
        code.List("PowerOn", chip.PowerOn.Select(CodeLine));
        code.Close("};");
    }

    private static string Mode(ModeModel mode)
    {
        (string Name, int Value, int Usual)[] figures =
        [
            ("Rows", mode.Rows, 0), ("Coms", mode.Coms, 0), ("FirstRow", mode.FirstRow, 0), ("PixelBits", mode.PixelBits, 1),
            ("Words", mode.Words, 0), ("RunWords", mode.RunWords, 0), ("GapWords", mode.GapWords, 0),
            ("FirstBit", mode.FirstBit, 0), ("RowStep", mode.RowStep, 0), ("ComStep", mode.ComStep, 0), ("BitFlip", mode.BitFlip, 0),
        ];
        string setup = mode.Setup.Count == 0 ? "" : $", Setup = [{Patterns(mode.Setup)}]";
        IEnumerable<string> given = figures.Where(each => each.Value != each.Usual).Select(each => $"{each.Name} = {each.Value}");
        return $"new() {{ {string.Join(", ", given)}{setup} }},";
    }

    private static void WriteCommand(CodeWriter code, CommandModel command)
    {
        code.Open("new()");
        WriteName(code, command.Name, command.Summary);
        code.Line($"Spelling = \"{command.Spelling}\",");
        code.Line($"Pattern = {Pattern(command.Bits, command.Mask, command.Length)},");
        code.LineIf(command.Roles != Role.None, $"Roles = {Roles(command.Roles)},");
        code.LineIf(command.Wait > 0, $"Wait = {command.Wait},");
        code.LineIf(command.Needs.Count > 0, $"Needs = [{Patterns(command.Needs)}],");
        code.List("Fields", command.Fields, field => code.Line(Field(field, command.Length)));
        code.Close("},");
    }

    private static string Field(FieldModel field, int length)
    {
        string steps = field.Steps.Count > 0 ? $", Steps = [{Numbers(field.Steps)}]" : "";
        string role = field.LevelRole == Role.None ? "" : $", Role = {Roles(field.LevelRole)}";
        string enables = field.Enables is null ? "" : $", Enables = {Sdk}.ChipPins.{field.Enables}";
        string values = field.Kind == FieldKind.Number
            ? $"From = {CSharpText.Number(field.From)}, To = {CSharpText.Number(field.To)}{steps}{role}{enables}"
            : $"Choices = [{string.Join(", ", field.Choices.Select(choice => Choice(choice, field.Width)))}]";
        return $"new() {{ Name = {CSharpText.Literal(field.Name)}, Mask = {Binary(field.Mask, length)}, {values} }},";
    }

    private static string Choice(ChoiceModel choice, int width)
    {
        string roles = choice.Roles == Role.None ? "" : $", {Roles(choice.Roles)}";
        string ignored = choice.Ignored == 0 ? "" : $" {{ Ignored = {Binary(choice.Ignored, width)} }}";
        return $"new({CSharpText.Literal(choice.Name)}, {Binary(choice.Bits, width)}{roles}){ignored}";
    }

    private static void WriteRegister(CodeWriter code, RegisterModel register)
    {
        code.Open("new()");
        WriteName(code, register.Name, register.Summary);
        code.Line($"Code = {Pattern(register.Code)},");
        code.Line($"Kind = {Sdk}.RegisterKind.{register.Kind},");
        code.Line($"Bytes = {register.Bytes},");
        if (register.Kind == RegisterKind.Keys)
        {
            code.Line($"Lines = {register.Lines},");
            code.Line($"KeysPerLine = {register.KeysPerLine},");
            code.Line($"FirstLine = {register.FirstLine},");
            code.Line($"FirstKey = {register.FirstKey},");
            code.Line($"KeyBits = [{Numbers(register.KeyBits)}],");
        }

        code.LineIf(!register.ClearsOnRead, "ClearsOnRead = false,");
        code.LineIf(register.InterruptRow is not null, $"InterruptRow = {register.InterruptRow},");
        code.LineIf(register.InterruptKey is not null, $"InterruptKey = {register.InterruptKey},");
        code.Close("},");
    }

    private static void WriteMemory(CodeWriter code, MemoryModel memory, ChipModel chip)
    {
        code.Open("new()");
        WriteName(code, memory.Name, memory.Summary);
        BusEmitter.WritePointers(code, memory.Write, memory.Read);
        code.LineIf(memory.Words is not null, $"Words = {memory.Words},");
        code.LineIf(memory.Fill is not null, $"Fill = {memory.Fill},");
        code.LineIf(memory.EnablesByCom is not null, $"Enables = {memory.EnableStepsIn(chip)},");
        code.List("Before", memory.Before.Select(CodeLine));
        code.Close("},");
    }

    private static void WriteName(CodeWriter code, string name, string summary)
    {
        code.Line($"Name = {CSharpText.Literal(name)},");
        code.LineIf(summary.Length > 0, $"Summary = {CSharpText.Literal(summary)},");
    }

    private static string Patterns(EquatableArray<CommandCall> calls) =>
        string.Join(", ", calls.Select(call => Pattern(call.Bits, call.Mask, call.Command.Length)));
}
