using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes a chip's class.</summary>
internal static class ChipEmitter
{
    public static string Emit(ChipClassModel model)
    {
        ChipModel chip = model.Chip;
        var code = new CodeWriter(model.Type);
        WriteHeader(code, model);
        code.Line($"private readonly {Services}.ChipLink _link;");
        BusEmitter.WriteConstructor(code, chip);
        WriteSend(code, chip);
        RamAccessEmitter.Write(code, chip);
        MemoryEmitter.WriteMethods(code, model);
        for (int index = 0; index < chip.Registers.Count; index++)
        {
            WriteRegister(code, chip.Registers[index], index);
        }

        CommandEmitter.Write(code, model);
        MemoryEmitter.WriteWords(code, model);
        EnumEmitter.Write(code, chip);
        code.Close();
        OpenPartForTheSdk(code, model);
        DescriptionEmitter.Write(code, chip);
        return code.Finish();
    }

    /// <summary>Declares the class and nothing in it, for C# to find its name.</summary>
    public static string EmitStub(TypeDeclaration type)
    {
        var code = new CodeWriter(type);
        code.Open($"public sealed partial class {type.Identifier}");
        return code.Finish();
    }

    private static void WriteHeader(CodeWriter code, ChipClassModel model)
    {
        code.Doc("summary", Doc(model.Chip.Summary, $"The {model.Chip.Name} display driver."));
        string[] notes = [.. model.Chip.Notes.Where(note => note.Length > 0)];
        if (notes.Length > 0)
        {
            code.Line("/// <remarks>");
            foreach (string note in notes)
            {
                code.Doc("para", CSharpText.Xml(note));
            }

            code.Line("/// </remarks>");
        }

        code.Open($"{model.Access} sealed partial class {model.Type.Identifier}");
    }

    private static void OpenPartForTheSdk(CodeWriter code, ChipClassModel model)
    {
        code.Line();
        code.Line("// The rest is for the SDK: the definition for projects that tile or extend this chip, and its description for run time.");

        // JSON escapes its quotes, so three never stand together.
        code.Line($"[{Services}.CompiledChipAttribute(\"\"\"");
        foreach (string line in DefinitionWriter.Write(model.Chip).Split('\n'))
        {
            code.Line("    " + line);
        }

        code.Line("    \"\"\")]");
        code.Open($"partial class {model.Type.Identifier} : {Services}.IDescribedChip");
    }

    private static void WriteSend(CodeWriter code, ChipModel chip)
    {
        code.Line();
        string how = chip.Bus.Framing is IdFramingModel ids
            ? $"chained in one frame after the id <c>{ids.CommandId}</c>"
            : "each in a frame of its own";
        code.Doc("summary", $"Sends commands, {how}.");
        code.Param("commands", "The commands, in order. None may be <c>default</c>.");
        code.Line("public void Send(params global::System.ReadOnlySpan<Command> commands) =>");
        code.Line($"    _link.Send(global::System.Runtime.InteropServices.MemoryMarshal.Cast<Command, {Services}.CommandCode>(commands));");
    }

    private static void WriteRegister(CodeWriter code, RegisterModel register, int index)
    {
        code.Line();
        code.Doc("summary", Doc(register.Summary, $"Reads the register {register.Name}."));
        code.Doc("remarks", $"Pointer <c>{register.Code}</c>, then {register.Bytes} {(register.Bytes == 1 ? "byte" : "bytes")} read.");
        if (register.Kind == RegisterKind.Bytes)
        {
            code.Param("bytes", "Receives the whole register.");
        }

        code.Line(register.Kind switch
        {
            RegisterKind.Keys => $"public {Sdk}.KeyScan {register.MethodName}() => _link.ReadKeys({index});",
            RegisterKind.Flag => $"public bool {register.MethodName}() => _link.ReadFlag({index});",
            _ => $"public void {register.MethodName}({Bytes} bytes) => _link.ReadRegister({index}, bytes);",
        });
    }
}
