using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes the code that turns arguments into the bits of a command, or of a memory's word.</summary>
internal sealed class FieldEmitter(CodeWriter code, CommandModel command, TypeDeclaration chip)
{
    /// <summary>
    /// Lists the groups of a field's bits that stand side by side, each with its places in the code and how far it moves to get there.
    /// </summary>
    public static IEnumerable<(ulong Places, int Shift)> RunsOf(FieldModel field) => Enumerable.Range(0, field.Width)
        .GroupBy(bit => field.PositionOf(bit) - bit)
        .Select(run => (BitPattern.Ones(run.Count()) << field.PositionOf(run.First()), run.Key));

    public string TypeOf(FieldModel field) => field.Kind switch
    {
        FieldKind.Flag => "bool",
        FieldKind.Number => "int",
        _ => field.IsComDrive ? $"{Sdk}.ComDrive" : $"{chip.FullName}.{TypeDeclaration.Escape(field.TypeName)}",
    };

    /// <summary>Opens a method or constructor that takes the fields, and returns the name of the variable that then holds the bits.</summary>
    public string OpenEncoder(string header)
    {
        foreach (FieldModel field in command.Fields)
        {
            code.Param(field.Name, $"{CSharpText.Xml(field.Summary)} {DescribeBits(field)}".TrimStart());
        }

        string local = "code";
        while (command.Fields.Any(field => field.Name == local))
        {
            local += "_";
        }

        IEnumerable<string> parameters =
            command.Fields.Select(field => $"{LimitOf(field)}{TypeOf(field)} {CSharpText.Identifier(field.Name)}");
        code.Open($"{header}({string.Join(", ", parameters)})");
        code.Line($"{(command.Length > 32 ? "ulong" : "uint")} {local} = {Binary(command.Bits, command.Length)};");
        foreach (FieldModel field in command.Fields)
        {
            WriteField(field, local);
        }

        return local;
    }

    /// <summary>Lists the values of a field that are not counted off, each with its spelling in C# and its bits.</summary>
    public IEnumerable<(string Value, uint Bits)> ListedValuesOf(FieldModel field) => field.Kind == FieldKind.Number
        ? field.Steps.Select((step, bits) => (CSharpText.Number(step), (uint)bits))
        : field.Choices.Select(choice => ($"{TypeOf(field)}.{CSharpText.Identifier(choice.Name)}", choice.Bits));

    private static string LimitOf(FieldModel field) => field switch
    {
        { Steps.Count: > 0 } => $"[{Services}.ValidValuesAttribute({Numbers(field.Steps)})] ",
        { Kind: FieldKind.Number } => $"[{Services}.ValidRangeAttribute({RangeOf(field)})] ",
        _ => "",
    };

    private static string RangeOf(FieldModel field) => Numbers([Math.Min(field.From, field.To), Math.Max(field.From, field.To)]);

    private static string DescribeBits(FieldModel field)
    {
        string Meaning(int bits) => $"{BitPattern.Of((uint)bits, field.Width).Symbols} for {field.Describe((uint)bits)}";
        string values = field switch
        {
            { Steps.Count: > 0 } => string.Join(", ", Enumerable.Range(0, field.Count).Select(Meaning)),
            { Kind: FieldKind.Number } => $"{Meaning(0)}, up to {Meaning(field.Count - 1)}",
            _ => string.Join(", ", field.Choices.Select(choice => $"{choice.PatternIn(field).Symbols} for {choice.Name}")),
        };
        return $"{(field.Width == 1 ? "Bit" : "Bits")} <c>{field.Letters}</c>: {values}.";
    }

    private void WriteField(FieldModel field, string local)
    {
        string name = CSharpText.Identifier(field.Name);

        // The checks take a parameter's name from the source text, where a keyword has an @.
        string nameArgument = name == field.Name ? "" : $", {CSharpText.Literal(field.Name)}";
        if (field.Kind == FieldKind.Flag)
        {
            code.Line($"{local} |= {name} ? {Binary(field.Mask, command.Length)}u : 0;");
        }
        else if (field is { Kind: FieldKind.Number, Steps.Count: 0 })
        {
            code.Line($"{Services}.Argument.CheckRange({name}, {RangeOf(field)}{nameArgument});");
            WriteNumber(field, local, name);
        }
        else
        {
            (string Value, uint Bits)[] values = [.. ListedValuesOf(field)];
            code.Open($"{local} |= {name} switch");
            foreach ((string value, uint bits) in values)
            {
                code.Line($"{value} => {Binary(field.Place(bits), command.Length)}u,");
            }

            string allowed = CSharpText.Literal(Alternatives([.. values.Select(value => field.Describe(value.Bits))]));
            code.Line($"_ => throw {Services}.Argument.NotAllowed({name}, {allowed}{nameArgument}),");
            code.Close("};");
        }
    }

    private void WriteNumber(FieldModel field, string local, string name)
    {
        string countingUp = field.From == 0 ? name : $"({name} {(field.From > 0 ? '-' : '+')} {CSharpText.Number(Math.Abs(field.From))})";
        string bits = $"{(command.Length > 32 ? "(ulong)" : "")}(uint){(field.To < field.From ? $"({CSharpText.Number(field.From)} - {name})" : countingUp)}";
        foreach ((ulong places, int shift) in RunsOf(field))
        {
            string moved = shift == 0 ? bits : $"{bits} << {shift}";
            code.Line(places == field.Mask ? $"{local} |= {moved};" : $"{local} |= ({moved}) & {Binary(places, command.Length)};");
        }
    }
}
