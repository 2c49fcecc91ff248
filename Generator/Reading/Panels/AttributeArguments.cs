using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>One layout attribute's arguments by name, whether they were given to the constructor or to a property.</summary>
internal sealed class AttributeArguments
{
    private readonly Dictionary<string, TypedConstant> _values = new(StringComparer.OrdinalIgnoreCase);
    private readonly PanelProblems _problems;

    public AttributeArguments(AttributeData attribute, int index, PanelProblems problems)
    {
        Index = index;
        Syntax = attribute.ApplicationSyntaxReference;
        _problems = problems;
        for (int position = 0; position < attribute.ConstructorArguments.Length && attribute.AttributeConstructor is not null; position++)
        {
            _values[attribute.AttributeConstructor.Parameters[position].Name] = attribute.ConstructorArguments[position];
        }

        foreach (KeyValuePair<string, TypedConstant> named in attribute.NamedArguments)
        {
            _values[named.Key] = named.Value;
        }

        // The compiler may have nothing to say here: a constant in generated code is an error only while generators run.
        string? unreadable = _values.FirstOrDefault(argument => argument.Value.Kind == TypedConstantKind.Error).Key;
        if (unreadable is not null || attribute.AttributeConstructor is null)
        {
            const string Message = "An argument cannot be read. Fix the compiler's error in it, or, if it names generated code, write its value out.";
            problems.Add(PanelRules.UnreadableArgument, index, unreadable, Message);
        }
    }

    public int Index { get; }

    /// <summary>Null for an attribute in a compiled library.</summary>
    public SyntaxReference? Syntax { get; }

    public int? Number(string name) => ValueOf(name) as int?;

    public bool Flag(string name) => ValueOf(name) is true;

    public string? Text(string name) => ValueOf(name) as string;

    /// <summary>Returns an enum's value, or null after a report if a cast made one that does not exist.</summary>
    public int? Enum(string name)
    {
        if (ValueOf(name) is not int value || _values[name].Type is not { TypeKind: TypeKind.Enum } type)
        {
            return null;
        }

        IFieldSymbol[] members = [.. type.GetMembers().OfType<IFieldSymbol>().Where(member => member.HasConstantValue)];
        if (members.Any(member => Equals(member.ConstantValue, value)))
        {
            return value;
        }

        string names = string.Join(", ", members.Select(member => $"{type.Name}.{member.Name}"));
        _problems.Add(PanelRules.UnknownEnumValue, Index, name, $"{type.Name} has no value {value}. Use one of {names}.");
        return null;
    }

    public Orientation Orientation() => new(Flag("Mirror"), Enum("Rotation") ?? 0);

    private object? ValueOf(string name) =>
        _values.TryGetValue(name, out TypedConstant value) && value.Kind != TypedConstantKind.Array ? value.Value : null;
}
