using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>Gathers the mistakes in one definition.</summary>
internal sealed class ProblemList
{
    private const int MaxKept = 100;

    private readonly List<Problem> _kept = [];

    /// <summary>How many were found, which a damaged file can make more than are worth showing.</summary>
    public int Count { get; private set; }

    public bool IsFull => Count >= MaxKept;

    public void Add(DiagnosticDescriptor rule, int place, Explanation message, string? userMember = null)
    {
        if (++Count <= MaxKept)
        {
            _kept.Add(new Problem(rule, place, message) { UserMember = userMember });
        }
    }

    public IEnumerable<Problem> Found => _kept.Distinct();
}
