using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes the methods for a chip's further RAMs, and the structs for their words.</summary>
internal static class MemoryEmitter
{
    public static void WriteMethods(CodeWriter code, ChipClassModel model)
    {
        for (int index = 0; index < model.Chip.Memories.Count; index++)
        {
            MemoryModel memory = model.Chip.Memories[index];
            WriteMethod(code, model, index, "Write", memory.Write, "ReadOnlySpan");
            WriteMethod(code, model, index, "Read", memory.Read, "Span");
        }
    }

    public static void WriteWords(CodeWriter code, ChipClassModel model)
    {
        foreach (MemoryModel memory in model.Chip.Memories)
        {
            if (memory.Word is CommandModel word)
            {
                WriteWord(code, memory.Name, word, model.Type);
            }
        }
    }

    private static void WriteMethod(CodeWriter code, ChipClassModel model, int index, string verb, BitPattern? pointer, string span)
    {
        MemoryModel memory = model.Chip.Memories[index];
        if (pointer is null)
        {
            return;
        }

        int last = (memory.Words ?? model.Chip.Words) - 1;
        string word = memory.Word is null ? "byte" : $"{model.Type.FullName}.{memory.Word.Name}";
        string bytes = memory.Word is null ? "words" : "global::System.Runtime.InteropServices.MemoryMarshal.AsBytes(words)";
        code.Line();
        code.Doc("summary", $"{verb}s the {memory.Name} memory. {CSharpText.Xml(memory.Summary)}".TrimEnd());
        code.Doc("remarks", $"Pointer <c>{pointer}</c>, then one byte for each word.");
        code.Param("address", $"The address of the first word, from 0 to 0x{last:X2}.");
        code.Param("words", "The words, in the order of their addresses.");
        code.Line(
            $"public void {verb}{memory.Name}([{Services}.ValidRangeAttribute(0, {last})] int address, "
                + $"global::System.{span}<{word}> words) =>");
        code.Line($"    _link.{verb}Memory({index}, address, {bytes});");
    }

    private static void WriteWord(CodeWriter code, string memory, CommandModel word, TypeDeclaration chip)
    {
        var fields = new FieldEmitter(code, word, chip);
        code.Line();
        code.Doc("summary", $"One word of the {memory} memory: <c>{word.Spelling}</c>.");
        code.Open($"public readonly record struct {word.Name}");
        code.Doc("summary", "Makes a word from its fields.");
        code.Line($"Bits = (byte){fields.OpenEncoder($"public {word.Name}")};");
        code.Close();
        code.Line();
        code.Doc("summary", "The word as the chip holds it.");
        code.Line("public byte Bits { get; init; }");
        foreach (FieldModel field in word.Fields)
        {
            code.Line();
            code.Doc("summary", Doc(field.Summary, $"The field {field.Name}."));
            WriteProperty(code, field, fields);
        }

        code.Close();
    }

    private static void WriteProperty(CodeWriter code, FieldModel field, FieldEmitter fields)
    {
        static string Masked(ulong mask) => $"(Bits & {Binary(mask, 8)})";

        string start = $"public {fields.TypeOf(field)} {CSharpText.Capitalised(field.Name)} =>";
        if (field.Kind == FieldKind.Flag)
        {
            code.Line($"{start} {Masked(field.Mask)} != 0;");
        }
        else if (field is { Kind: FieldKind.Number, Steps.Count: 0 })
        {
            string bits = string.Join(" | ", FieldEmitter.RunsOf(field).Select(run => $"({Masked(run.Places)} >> {run.Shift})"));
            code.Line($"{start} {CSharpText.Number(field.From)} {(field.To < field.From ? '-' : '+')} ({bits});");
        }
        else
        {
            code.Open($"{start} Bits switch");
            foreach ((string value, uint bits) in fields.ListedValuesOf(field))
            {
                code.Line($"_ when {Masked(field.MaskFor(bits))} == {Binary(field.Place(bits), 8)} => {value},");
            }

            code.Line("_ => default,");
            code.Close("};");
        }
    }
}
