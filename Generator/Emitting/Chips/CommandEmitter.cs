using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes a chip's <c>Command</c> struct.</summary>
internal static class CommandEmitter
{
    public static void Write(CodeWriter code, ChipClassModel model)
    {
        code.Line();
        code.Doc("summary", "A row of the chip's command table. Bits marked X are sent as 0.");
        code.Open("public readonly record struct Command");
        code.Line("// Send reads a span of commands as a span of codes, so this is the only field.");
        code.Line($"private readonly {Services}.CommandCode _code;");
        code.Line();
        code.Line($"private Command({Services}.CommandCode code) => _code = code;");
        code.Line();
        code.Line("private Command(ulong bits, int length, int wait = 0) => _code = new(bits, length, wait);");
        foreach (CommandModel command in model.Chip.Commands)
        {
            code.Line();
            code.Doc("summary", Doc(command.Summary, $"The {command.Name} command."));
            code.Doc("remarks", RemarksOn(command));
            if (command.Fields.Count == 0)
            {
                code.Line($"public static Command {CSharpText.Identifier(command.Name)} => {Code(Binary(command.Bits, command.Length), command)};");
            }
            else
            {
                string bits = new FieldEmitter(code, command, model.Type).OpenEncoder($"public static Command {CSharpText.Identifier(command.Name)}");
                code.Line($"return {Code(bits, command)};");
                code.Close();
            }
        }

        WriteRaw(code, model);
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

    private static void WriteRaw(CodeWriter code, ChipClassModel model)
    {
        EquatableArray<int> lengths = model.Chip.Bus.Framing.CommandLengths;
        string parameters = lengths switch
        {
            [< 32 and int only] => $"[{Services}.ValidRangeAttribute(0, {BitPattern.Ones(only)})] int code",
            _ => lengths.Max() > 32 ? "ulong code" : "uint code",
        };
        string arguments = $"code, {lengths[0]}";

        code.Line();
        code.Doc("summary", "Any code, for a command that the table lacks.");
        code.Param("code", "The code, with its last bit in bit 0.");
        if (lengths.Count > 1)
        {
            string counts = Alternatives([.. lengths.Select(bits => CSharpText.Number(bits / 8))]);
            string refusal = $"throw {Services}.Argument.NotAllowed(bytes, \"{counts}\")";
            code.Param("bytes", $"How many bytes it has: {counts}.");
            parameters += ", int bytes";
            arguments = $"code, bytes is {counts.Replace(",", " or")} ? 8 * bytes : {refusal}";
        }
        else if (lengths[0] % 8 != 0)
        {
            // Datasheets print the ignored bits at the end of a code, and most drivers leave them out. No number tells which is meant.
            (int all, int inBytes) = (lengths[0], lengths[0] / 8 * 8);
            string refusal = $"throw {Services}.Argument.NotAllowed(bits, \"{inBytes} or {all}\")";
            code.Param("bits", $"{all} if the code is whole, or {inBytes} if it lacks the ignored end, which is then 0.");
            parameters += ", int bits";
            arguments += $", bits is {inBytes} or {all} ? {all} - bits : {refusal}";
        }

        code.Line($"public static Command Raw({parameters}) =>");
        code.Line($"    new({model.Type.FullName}.Description.Raw({arguments}));");
    }
}
