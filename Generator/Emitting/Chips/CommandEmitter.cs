using ChipSdk.Generator.Model;
using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes a chip's <c>Command</c> struct.</summary>
internal static class CommandEmitter
{
    public static void Write(CodeWriter code, ChipClassModel model)
    {
        EquatableArray<int> lengths = model.Chip.Bus.Framing.CommandLengths;
        (int typeBits, string type) = lengths.Max() > 32 ? (64, "ulong") : (32, "uint");
        code.Line();
        code.Doc("summary", "A row of the chip's command table. Bits marked X are sent as 0.");
        code.Open("public readonly record struct Command");
        code.Line("// Send reads a span of commands as a span of codes, so this is the only field.");
        code.Line($"private readonly {Services}.CommandCode _code;");
        code.Line();
        code.Line($"private Command({type} bits, int length) => _code = new(bits, length);");
        foreach (CommandModel command in model.Chip.Commands)
        {
            code.Line();
            code.Doc("summary", Doc(command.Summary, $"The {command.Name} command."));
            code.Doc("remarks", RemarksOn(command));
            if (command.Fields.Count == 0)
            {
                code.Line($"public static Command {CSharpText.Identifier(command.Name)} => {Code(command.Bits, command.Length)};");
            }
            else
            {
                string bits = new FieldEmitter(code, command, model.Type).OpenEncoder($"public static Command {CSharpText.Identifier(command.Name)}");
                code.Line($"return new({bits}, {command.Length});");
                code.Close();
            }
        }

        WriteRaw(code, lengths, typeBits, type);
        code.Line();
        code.Doc("summary", "Returns the command in the datasheet's words.");
        code.Line($"public override string ToString() => {model.Type.FullName}.Description.Describe(_code);");
        code.Close();
    }

    private static string RemarksOn(CommandModel command)
    {
        string wait = command.Wait == 0 ? "" : $" Send then waits {CSharpText.Number((command.Wait + 999) / 1000)} µs.";
        string needs = command.Needs.Count == 0 ? "" : $" It needs <c>{string.Join("; ", command.Needs)}</c>, which a panel sends before it.";
        return $"Code <c>{command.Spelling}</c>.{wait}{needs}";
    }

    private static void WriteRaw(CodeWriter code, EquatableArray<int> lengths, int typeBits, string type)
    {
        string Checked(int bits) => bits == typeBits
            ? $"new(code, {bits})"
            : $"code <= {BitPattern.Ones(bits)} ? new(code, {bits}) : throw {Services}.Argument.NotAllowed(code, \"from 0 to {BitPattern.Ones(bits)}\")";

        code.Line();
        code.Doc("summary", "Any code, for a command that the table lacks.");
        if (lengths is [int length])
        {
            code.Doc("param", $"All {length} bits, the ignored ones too, with the last one of the code in bit 0.", "name=\"code\"");
            if (length >= 32)
            {
                code.Line($"public static Command Raw({type} code) => {Checked(length)};");
                return;
            }

            code.Open($"public static Command Raw([{Services}.ValidRangeAttribute(0, {BitPattern.Ones(length)})] int code)");
            code.Line($"{Services}.Argument.CheckRange(code, 0, {BitPattern.Ones(length)});");
            code.Line($"return new((uint)code, {length});");
            code.Close();
            return;
        }

        string counts = Alternatives([.. lengths.Select(bits => CSharpText.Number(bits / 8))]);
        code.Doc("param", "The bytes, with the last on the wire in bits 7 to 0.", "name=\"code\"");
        code.Doc("param", $"How many there are: {counts}.", "name=\"bytes\"");
        code.Open($"public static Command Raw({type} code, int bytes) => bytes switch");
        foreach (int bits in lengths)
        {
            code.Line($"{bits / 8} => {Checked(bits)},");
        }

        code.Line($"_ => throw {Services}.Argument.NotAllowed(bytes, \"{counts}\"),");
        code.Close("};");
    }
}
