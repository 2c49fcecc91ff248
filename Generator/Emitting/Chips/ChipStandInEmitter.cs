using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes the class that stands in for a refused chip, so that one mistake gives one error. None of its members can run.</summary>
internal sealed class ChipStandInEmitter
{
    private const string Refusal = "throw new global::System.InvalidOperationException(\"The chip's definition has errors.\");";

    private readonly ChipOutline _chip;
    private readonly CodeWriter _code;
    private readonly HashSet<string> _taken;

    private ChipStandInEmitter(ChipOutline chip)
    {
        _chip = chip;
        _code = new CodeWriter(chip.Type);
        _taken = [chip.Type.Name, .. chip.UsedNames, .. GeneratedNames.OfEveryObject, "get_Description"];
    }

    public static string Emit(ChipOutline chip) => new ChipStandInEmitter(chip).WriteClass();

    private static string ParametersOf(OutlineEntry entry) =>
        entry.Fields.Count == 0
            ? "params object?[] fields"
            : string.Join(", ", entry.Fields.Select(field => $"object? {CSharpText.Identifier(field.Name)} = null"));

    private string WriteClass()
    {
        string name = _chip.Type.Identifier;
        bool isDescribed = !_taken.Contains("Description");
        _code.Line("// A stand-in. The chip is generated once the CHIP errors in its definition are corrected.");
        _code.Line("#pragma warning disable");
        _code.Open($"{_chip.Access} sealed partial class {name}{(isDescribed ? $" : {Services}.IDescribedChip" : "")}");
        _code.Line($"public {name}({Sdk}.SerialBus bus, int chip = 0) => {Refusal}");
        _code.Line($"public {name}(global::System.Device.I2c.I2cDevice device) => {Refusal}");
        WriteMember("Description", $"static {Services}.ChipDescription", "");
        WriteMember("Write", "void", $"(int address, {ReadOnlyBytes} words)");
        WriteMember("Read", "void", $"(int address, {Bytes} words)");
        WriteMember("ReadModifyWrite", "void", $"(int address, {ReadOnlyBytes} mask, {ReadOnlyBytes} words)");
        WriteCommands();
        WriteEnums();
        foreach (OutlineEntry register in _chip.Registers)
        {
            (string type, string parameters) = register.Kind switch
            {
                RegisterKind.Keys => ($"{Sdk}.KeyScan", "()"),
                RegisterKind.Flag => ("bool", "()"),
                _ => ("void", $"({Bytes} bytes)"),
            };
            WriteMember("Read" + register.Name, type, parameters);
        }

        foreach (OutlineEntry memory in _chip.Memories)
        {
            string word = memory.HasLetters && _taken.Add(memory.Name + "Word") ? WriteWord(memory) : "byte";
            WriteMember("Write" + memory.Name, "void", $"(int address, global::System.ReadOnlySpan<{word}> words)");
            WriteMember("Read" + memory.Name, "void", $"(int address, global::System.Span<{word}> words)");
        }

        return _code.Finish();
    }

    private void WriteMember(string name, string type, string parameters) =>
        _code.LineIf(_taken.Add(name), $"public {type} {name}{parameters} => {Refusal}");

    private void WriteCommands()
    {
        if (!_taken.Add("Command"))
        {
            return;
        }

        // Two overloads, since the mistake may be a C# that has no params spans.
        _code.LineIf(!_taken.Contains("Send"), $"public void Send(params Command[] commands) => {Refusal}");
        WriteMember("Send", "void", "(global::System.ReadOnlySpan<Command> commands)");
        _code.Open("public readonly record struct Command");
        _code.Line($"public static Command Raw(object code, int bytes = 0, int bits = 0) => {Refusal}");
        IEnumerable<string> accessors = GeneratedNames.AccessorsOf(_chip.Commands.Select(command => command.Name));
        HashSet<string> taken = [.. GeneratedNames.OfEveryObject, .. GeneratedNames.OfEveryCommand, .. accessors];
        foreach (OutlineEntry command in _chip.Commands.Where(command => taken.Add(command.Name)))
        {
            string parameters = command.HasLetters || command.Fields.Count > 0 ? $"({ParametersOf(command)})" : "";
            _code.Line($"public static Command {CSharpText.Identifier(command.Name)}{parameters} => {Refusal}");
        }

        _code.Close();
    }

    private void WriteEnums()
    {
        IEnumerable<OutlineField> fields = _chip.Commands.Concat(_chip.Memories)
            .SelectMany(entry => entry.Fields)
            .Where(field => field.Kind == FieldKind.Choice);
        foreach (IGrouping<string, OutlineField> type in fields.GroupBy(field => field.TypeName).Where(type => _taken.Add(type.Key)))
        {
            IEnumerable<string> values = type.SelectMany(field => field.Values).Except(["value__"]).Select(CSharpText.Identifier);
            _code.Line($"public enum {TypeDeclaration.Escape(type.Key)} {{ {string.Join(", ", values)} }}");
        }
    }

    /// <summary>Returns the struct's name.</summary>
    private string WriteWord(OutlineEntry memory)
    {
        string word = memory.Name + "Word";
        _code.Open($"public readonly struct {word}");
        _code.Line($"public {word}({ParametersOf(memory)}) => {Refusal}");
        _code.Line("public byte Bits { get; init; }");
        HashSet<string> taken = [word, "Bits"];
        foreach (OutlineField field in memory.Fields.Where(field => !field.Name.Contains('_') && taken.Add(CSharpText.Capitalised(field.Name))))
        {
            string type = field.Kind switch
            {
                FieldKind.Flag => "bool",
                FieldKind.Number => "int",
                _ => $"{_chip.Type.FullName}.{TypeDeclaration.Escape(field.TypeName)}",
            };
            _code.Line($"public {type} {CSharpText.Capitalised(field.Name)} => {Refusal}");
        }

        _code.Close();
        return word;
    }
}
