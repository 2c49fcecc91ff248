using System.Globalization;
using ChipSdk.Generator.Reading.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ChipSdk.Generator.Reading.Chips.Attributes;

/// <summary>
/// Turns attribute arguments into the values that JSON would have. It works from syntax, which knows
/// where each argument stands and which ones were left out.
/// </summary>
internal sealed class ArgumentReader(SemanticModel model, List<SourceSpan> spans, ProblemList problems)
{
    public WrittenAttribute Read(AttributeSyntax attribute, INamedTypeSymbol attributeClass)
    {
        string[] parameters =
            [.. attributeClass.InstanceConstructors.SelectMany(constructor => constructor.Parameters).Select(parameter => parameter.Name)];
        var arguments = new List<Member>();
        foreach (AttributeArgumentSyntax argument in attribute.ArgumentList?.Arguments ?? default)
        {
            IdentifierNameSyntax? label = argument.NameEquals?.Name ?? argument.NameColon?.Name;
            string name = label?.Identifier.ValueText ?? parameters.ElementAtOrDefault(arguments.Count) ?? "";
            arguments.Add(new Member(PlaceOf(argument), name, ReadValue(argument.Expression)));
        }

        IEnumerable<string> properties = attributeClass.GetMembers().Concat(attributeClass.BaseType!.GetMembers())
            .OfType<IPropertySymbol>()
            .Where(property => !property.IsReadOnly)
            .Select(property => property.Name);
        return new WrittenAttribute(attributeClass.Name.Replace("Attribute", ""), PlaceOf(attribute.Name), [.. parameters, .. properties], arguments);
    }

    private static IEnumerable<SyntaxNode>? ItemsOf(SyntaxNode value) => value switch
    {
        CollectionExpressionSyntax list => list.Elements.Select(item => item is ExpressionElementSyntax plain ? plain.Expression : (SyntaxNode)item),
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
        ArrayCreationExpressionSyntax array => array.Initializer?.Expressions,
        _ => null,
    };

    /// <summary>Reads <c>nameof</c> by its spelling, since it may name something that is not generated yet.</summary>
    private static string? NameIn(SyntaxNode value) =>
        value is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" }, ArgumentList.Arguments: [var named] }
            ? named.GetLastToken().ValueText
            : null;

    /// <summary>A value that only a cast can make is spelled as its number, which no key accepts.</summary>
    private static Node ReadEnum(int place, int value, ITypeSymbol type)
    {
        IFieldSymbol[] members = [.. type.GetMembers().OfType<IFieldSymbol>()];
        TextNode Spell(int bits) =>
            new(place, DefinitionValue.KeyOf(members.FirstOrDefault(member => Equals(member.ConstantValue, bits))?.Name ?? Digits(bits)));
        if (type.Name != nameof(Role))
        {
            return Spell(value);
        }

        IEnumerable<int> flags = Enumerable.Range(0, 32).Select(shift => 1 << shift).Where(flag => (value & flag) != 0);
        return new ListNode(place, [.. flags.Select(Spell)]);
    }

    private static string Digits(object number) => Convert.ToString(number, CultureInfo.InvariantCulture);

    private Node ReadValue(SyntaxNode value) =>
        ItemsOf(value) is IEnumerable<SyntaxNode> items ? new ListNode(PlaceOf(value), [.. items.Select(ReadConstant)]) : ReadConstant(value);

    private Node ReadConstant(SyntaxNode value)
    {
        int place = PlaceOf(value);
        if (NameIn(value) is string name)
        {
            return new TextNode(place, name);
        }

        Optional<object?> constant = model.GetConstantValue(value);
        if (!constant.HasValue)
        {
            problems.Add(
                DefinitionRules.WrongValue,
                place,
                "This is not a constant that the generator can see. Write the value out, or use a const from your own source.");
        }

        return constant.Value switch
        {
            null => new NullNode(place),
            string text => new TextNode(place, text),
            bool flag => new FlagNode(place, flag),
            int number when model.GetTypeInfo(value).ConvertedType is { TypeKind: TypeKind.Enum } type => ReadEnum(place, number, type),
            object number => new NumberNode(place, Digits(number)),
        };
    }

    private int PlaceOf(SyntaxNode node)
    {
        spans.Add(SourceSpan.Of(node.GetLocation()));
        return spans.Count - 1;
    }
}
