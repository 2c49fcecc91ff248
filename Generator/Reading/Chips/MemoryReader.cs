namespace ChipSdk.Generator.Reading.Chips;

internal static class MemoryReader
{
    private const int MaxMemories = 16;
    private const int MaxWords = 256;
    private const int WordBits = 8;

    public static EquatableArray<MemoryModel> Read(DefinitionValue? value, CallReader calls)
    {
        IEnumerable<MemoryModel?> memories = (value?.Entries("memory", MaxMemories) ?? []).Select(entry => ReadMemory(entry.Key, entry.Value, calls));
        return [.. memories.OfType<MemoryModel>().OrderBy(memory => memory.Write.Symbols, StringComparer.Ordinal)];
    }

    private static MemoryModel? ReadMemory(DefinitionValue key, DefinitionValue value, CallReader calls)
    {
        string? name = key.Name();
        DefinitionObject? memory = value.Object("write", "read", "words", "fill", "enables", "before", "word", "fields", "summary");
        (BitPattern? write, BitPattern? read) = FramingReader.ReadPointers(memory);
        if (name is null || memory is null || write is null)
        {
            return null;
        }

        string? enables = memory["enables"]?.OneOf("byRow", "byCom");
        if (enables is not null)
        {
            memory.Refuse("would undo `enables`, whose bits come from the panel's layout", "fill");
        }

        int? words = (enables is null ? memory["words"] : memory.Require("words", "32"))?.Number(1, MaxWords);
        int? fill = memory["fill"]?.Number(0, byte.MaxValue);
        return new MemoryModel(name, write, read, words, fill, calls.ReadList(memory["before"]), ReadWord(memory, name), memory.Summary())
        {
            EnablesByCom = enables is null ? null : enables == "byCom",
        };
    }

    private static CommandModel? ReadWord(DefinitionObject memory, string name)
    {
        DefinitionValue? word = memory["fields"] is null ? memory["word"] : memory.Require("word", "\"XXXX-llll\"");
        if (word?.Code(WordBits) is not BitPattern code || CommandReader.ReadFields(memory, word, code) is not List<FieldModel> fields)
        {
            return null;
        }

        if (code.Length != WordBits || fields.Count == 0)
        {
            Codes.Refuse(word, $"The word \"{code}\" must have {WordBits} bits, with the letters of one field or more. For plain bytes, remove it.");
        }
        else if (fields.Find(field => field.LevelRole != Role.None || field.Choices.Any(choice => choice.Roles != Role.None)) is FieldModel player)
        {
            word.Report(DefinitionRules.BadRole, $"The field {player.Name} plays a role, but only commands can. Remove the role.");
        }

        return new CommandModel(name + "Word", code.ToString(), code.Bits, code.Mask, code.Length, Role.None, [.. fields], "");
    }
}
