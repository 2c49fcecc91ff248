using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>One object of a definition, with a fixed set of keys.</summary>
internal sealed class DefinitionObject
{
    private readonly ObjectNode _node;
    private readonly DefinitionValue _whole;
    private readonly HashSet<string> _misspelt = [];

    /// <summary>Reports every key of <paramref name="node"/> that is not one of <paramref name="keys"/>.</summary>
    public DefinitionObject(DefinitionValue whole, ObjectNode node, string[] keys)
    {
        _whole = whole;
        _node = node;
        foreach (Member member in node.Members.Where(member => !keys.Contains(member.Key)).TakeWhile(_ => !whole.Problems.IsFull))
        {
            Explanation message = NearestName.Suggest($"{Spelling.Quote(member.Key)} is not a key of {whole.Title}.", member.Key, keys);
            whole.Problems.Add(DefinitionRules.UnknownKey, member.Place, message);
            _misspelt.Add(message.Meant ?? "");
        }
    }

    public int ProblemCount => _whole.Problems.Count;

    /// <summary>Returns the value of a key, or null if it is left out.</summary>
    public DefinitionValue? this[string key] =>
        _node.Find(key) is Member member ? new DefinitionValue(member.Value, TitleOf(key), _whole.Problems) : null;

    /// <summary>Returns the value of a key, or reports that it is missing, with an example in JSON.</summary>
    public DefinitionValue? Require(string key, string example)
    {
        // A misspelt key has been reported already, and one mistake makes one error.
        if (_node.Find(key) is null && !_misspelt.Contains(key))
        {
            string fix = _node.Titles.Count == 0 ? $"Add it, as in \"{key}\": {example}." : "Add it.";
            _whole.Report(DefinitionRules.MissingKey, $"{TitleOf(key)} is missing from {_whole.Title}. {fix}");
        }

        return this[key];
    }

    /// <summary>Reports each of <paramref name="keys"/> that is given although it would be ignored.</summary>
    public void Refuse(string reason, params string[] keys)
    {
        foreach (Member member in _node.Members.Where(member => keys.Contains(member.Key)))
        {
            _whole.Problems.Add(DefinitionRules.UnknownKey, member.Place, $"{TitleOf(member.Key)} {reason}. Remove it.");
        }
    }

    public string Summary() => this["summary"]?.Text() ?? "";

    private string TitleOf(string key) => _node.Titles.FirstOrDefault(known => known.Key == key).Title ?? $"\"{key}\"";
}
