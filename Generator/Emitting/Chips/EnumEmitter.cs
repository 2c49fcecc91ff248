namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes an enum for each field with named values. Fields with one type name share one.</summary>
internal static class EnumEmitter
{
    public static void Write(CodeWriter code, ChipModel chip)
    {
        IEnumerable<CommandModel> codes = chip.Commands.Concat(chip.Memories.Select(memory => memory.Word).OfType<CommandModel>());
        IEnumerable<FieldModel> fields = codes.SelectMany(command => command.Fields).Where(field => field.TypeName.Length > 0);
        foreach (FieldModel field in fields.GroupBy(field => field.TypeName).Select(group => group.First()))
        {
            code.Line();
            code.Doc("summary", SdkText.Doc(field.Summary, $"The values of {field.Name}."));
            code.Open($"public enum {TypeDeclaration.Escape(field.TypeName)}");
            foreach (ChoiceModel choice in field.Choices)
            {
                if (choice != field.Choices[0])
                {
                    code.Line();
                }

                code.Doc("summary", SdkText.Doc(choice.Summary, $"{choice.Name}."));
                code.Line($"{CSharpText.Identifier(choice.Name)} = {SdkText.Binary(choice.Bits, field.Width)},");
            }

            code.Close();
        }
    }
}
