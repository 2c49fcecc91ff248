using System.Globalization;

namespace ChipSdk.Simulation.Captures;

/// <summary>Picks signals out of a capture, each at most once, and explains when it cannot.</summary>
internal abstract class SignalFinder(IReadOnlyList<string> names, CaptureOptions options)
{
    private const int MaxListed = 32;

    private readonly SignalKind[] _kinds = [.. names.Select(SignalName.KindOf)];
    private readonly HashSet<int> _taken = [];

    protected CaptureOptions Options => options;

    protected string this[int signal] => Excerpt.Of(names[signal]);

    /// <summary>Takes the signal that an option names; null if the option was not given.</summary>
    protected int? TakeNamed(string? name, string option)
    {
        if (name is null)
        {
            return null;
        }

        int[] matches = Matching(name);
        if (matches.Length != 1)
        {
            throw Error($"{(matches.Length == 0 ? "No signal is" : "Several signals are")} called {Excerpt.Of(name)}, which {Options.Name(option)} names.");
        }

        return _taken.Add(matches[0]) ? matches[0] : throw Error($"The options name {this[matches[0]]} twice.");
    }

    /// <summary>Takes the one signal of a kind; null if there is none.</summary>
    protected int? Take(SignalKind kind, string option)
    {
        int[] signals = Free(kind);
        if (signals.Length > 1)
        {
            throw Error($"Both {this[signals[0]]} and {this[signals[1]]} could be {option.ToUpperInvariant()}. "
                + $"Choose with {Options.Name(option)}.");
        }

        _taken.UnionWith(signals);
        return signals.Length == 1 ? signals[0] : null;
    }

    /// <summary>Returns the signals of a kind that are not yet taken.</summary>
    protected int[] Free(SignalKind kind) => [.. Where(signal => _kinds[signal] == kind && !_taken.Contains(signal))];

    protected int? NumberOf(int signal) => SignalName.NumberOf(names[signal]);

    protected string List(IEnumerable<int> signals) =>
        string.Join(", ", signals.Take(MaxListed).Select(signal => this[signal])) + (signals.Count() > MaxListed ? " and more" : "");

    protected CaptureException Missing(params (string Option, bool IsMissing)[] needed)
    {
        string[] missing = [.. needed.Where(each => each.IsMissing).Select(each => each.Option)];
        string advice = names.Count < needed.Length
            ? $"The bus has {needed.Length} lines, and all must be in one capture."
            : $"Name {(missing.Length == 1 ? "it" : "them")} with {Join(missing.Select(option => Options.Name(option)), "and")}.";
        return Error($"Found no signal for {Join(missing.Select(option => option.ToUpperInvariant()), "or")}. {advice}");
    }

    protected CaptureException Error(string message) =>
        new($"{message} The capture has {(names.Count == 0 ? "no signals" : List(Where(_ => true)))}.");

    private static string Join(IEnumerable<string> words, string last) =>
        words.Count() == 1 ? words.First() : $"{string.Join(", ", words.SkipLast(1))} {last} {words.Last()}";

    private int[] Matching(string name)
    {
        Func<string, bool>[] tests =
        [
            candidate => candidate == name,
            candidate => SignalName.Plain(candidate) == SignalName.Plain(name),
            candidate => SignalName.NumberOf(candidate)?.ToString(CultureInfo.InvariantCulture) == name,
        ];
        return tests.Select(test => Where(signal => test(names[signal])).ToArray()).FirstOrDefault(found => found.Length > 0, []);
    }

    private IEnumerable<int> Where(Func<int, bool> test) => Enumerable.Range(0, names.Count).Where(test);
}
