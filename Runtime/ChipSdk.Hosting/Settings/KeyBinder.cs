using Microsoft.Extensions.Configuration;

namespace ChipSdk.Hosting;

/// <summary>
/// Gives the configuration binder one key at a time, since it stops at the first wrong one and a start should name them all.
/// </summary>
internal sealed class KeyBinder
{
    private readonly OrderedDictionary<string, string> _problems = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>An empty value counts as none, which lets a command line take back a key of a file.</summary>
    public static bool IsSet(IConfigurationSection key) => key.Value is null ? key.GetChildren().Any() : key.Value.Length > 0;

    /// <summary>Keeps a key's first problem, from which any others follow.</summary>
    public void Report(IConfigurationSection section, string key, string problem) => _problems.TryAdd($"{section.Path}:{key}", problem);

    public bool IsWrong(IConfigurationSection section, string key) => _problems.ContainsKey($"{section.Path}:{key}");

    /// <summary>The caller's <paramref name="bind"/> calls the binder, whose generator has to see the target's type at the call.</summary>
    public void Bind(IConfigurationSection section, Dictionary<string, KeyKind> kinds, Action<IConfiguration> bind)
    {
        if (!string.IsNullOrEmpty(section.Value))
        {
            _problems.TryAdd(section.Path, "must be a section with keys.");
        }

        foreach (IConfigurationSection key in section.GetChildren().Where(IsSet))
        {
            KeyKind? kind = kinds.FirstOrDefault(known => known.Key.Equals(key.Key, StringComparison.OrdinalIgnoreCase)).Value;
            if (kind is null)
            {
                Report(section, key.Key, $"is unknown. The keys are {string.Join(", ", kinds.Keys)}.");
            }
            else if (kind == KeyKind.Sections ? key.Value is not null : !TryBind(key, kind, bind))
            {
                string given =
                    key.Value is null ? $"[{string.Join(", ", key.GetChildren().Select(item => item.Value))}]" : $"'{key.Value}'";
                Report(section, key.Key, $"is {given}, but must be {kind.MustBe}.");
            }
        }
    }

    /// <exception cref="PanelStartException">Keys are wrong, missing or unknown. The message has a line for each.</exception>
    public void ThrowIfWrong(string subject)
    {
        if (_problems.Count > 0)
        {
            IEnumerable<string> lines = _problems.Select(problem => Excerpt.Printable($"{problem.Key} {problem.Value}"));
            throw new PanelStartException(string.Join(Environment.NewLine, [$"The configuration of {subject} is wrong:", .. lines]));
        }
    }

    private static bool TryBind(IConfigurationSection key, KeyKind kind, Action<IConfiguration> bind)
    {
        // One value with commas is easier to give on a command line than an array, and wins over one.
        bool isList = kind == KeyKind.Numbers;
        IEnumerable<string?> items = isList ? key.Value?.Split(',') ?? key.GetChildren().Select(item => item.Value) : [key.Value];
        var alone = new ConfigurationManager();
        foreach ((int index, string? item) in items.Index())
        {
            if (string.IsNullOrWhiteSpace(item) || kind.Tidy(item.Trim()) is not string value)
            {
                return false;
            }

            alone[isList ? $"{key.Key}:{index}" : key.Key] = value;
        }

        try
        {
            bind(alone);
            return true;
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }
}
