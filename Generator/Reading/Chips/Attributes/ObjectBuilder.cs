using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips.Attributes;

/// <summary>An object of a definition's tree while attributes are still adding to it. A missing key is reported at its place.</summary>
internal sealed class ObjectBuilder(int place, ProblemList problems)
{
    private readonly List<Member> _values = [];
    private readonly List<(string Key, int Place, ObjectBuilder Builder)> _children = [];
    private readonly List<(string Key, string Title)> _titles = [];

    public IEnumerable<string> ChildKeys => _children.Select(child => child.Key);

    private bool IsEmpty => _values.Count == 0 && _children.All(child => child.Builder.IsEmpty);

    public ObjectBuilder? Find(string key) => _children.Find(child => child.Key == key).Builder;

    /// <summary>Returns the object under a key, which is made at <paramref name="childPlace"/> if it is not there yet.</summary>
    public ObjectBuilder Child(string key, int childPlace)
    {
        if (Find(key) is not ObjectBuilder child)
        {
            child = new ObjectBuilder(childPlace, problems);
            _children.Add((key, childPlace, child));
        }

        return child;
    }

    /// <summary>Returns the object under a key that stands for an attribute, or for some of its arguments.</summary>
    public ObjectBuilder Child(string key, WrittenAttribute attribute)
    {
        Title(key, attribute.Title);
        return Child(key, attribute.Place);
    }

    /// <summary>Says what messages call a key, unless that is settled.</summary>
    public void Title(string key, string title)
    {
        if (!_titles.Exists(known => known.Key == key))
        {
            _titles.Add((key, title));
        }
    }

    public void Set(string key, Node value) => _values.Add(new Member(value.Place, key, value));

    /// <summary>Copies all arguments but some to the keys of the same names, so that a new key needs only its property on the attribute.</summary>
    public void Copy(WrittenAttribute attribute, params string[] except)
    {
        foreach (string name in attribute.Parameters.Except(except))
        {
            CopyAs(DefinitionValue.KeyOf(name), attribute, name);
        }
    }

    public void CopyAs(string key, WrittenAttribute attribute, string name)
    {
        Title(key, name);
        if (attribute.Find(name) is Member argument)
        {
            _values.Add(argument with { Key = key });
        }
    }

    /// <summary>Does what <c>null</c> does in JSON to the last key of a path.</summary>
    public void Remove(TextNode path, string[] keys)
    {
        string key = keys[0];
        bool isLast = keys.Length == 1;
        if (_values.Exists(value => value.Key == key) || (isLast && Find(key) is { IsEmpty: false }))
        {
            problems.Add(
                DefinitionRules.RepeatedKey,
                path.Place,
                $"{Spelling.Quote(path.Value)} is removed twice, or is also given by an attribute. Keep one of the two.");
        }
        else if (isLast)
        {
            _children.RemoveAll(child => child.Key == key);
            Set(key, new NullNode(path.Place));
        }
        else
        {
            Child(key, path.Place).Remove(path, [.. keys.Skip(1)]);
        }
    }

    public ObjectNode Build()
    {
        IEnumerable<Member> children = _children.Select(child => new Member(child.Place, child.Key, child.Builder.Build()));
        return new ObjectNode(place, [.. _values, .. children]) { Titles = [.. _titles] };
    }
}
