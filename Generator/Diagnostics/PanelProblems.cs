using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>Collects the mistakes in one panel.</summary>
internal sealed class PanelProblems
{
    private readonly List<PanelProblem> _found = [];

    public IReadOnlyList<PanelProblem> Found => _found;

    /// <summary>Whether the panel cannot be generated, for a mistake here or one that is reported elsewhere.</summary>
    public bool HasFailed { get; private set; }

    public bool Has(DiagnosticDescriptor rule) => _found.Any(problem => problem.Rule.Id == rule.Id);

    /// <summary>Notes a mistake, unless the same attribute already has one of its kind: a wall would repeat it for each tile.</summary>
    public void Add(DiagnosticDescriptor rule, int? attribute, string? name, Explanation message) =>
        Add(rule, new PanelPlace(attribute, name), message);

    public void Add(DiagnosticDescriptor rule, PanelPlace place, Explanation message)
    {
        var problem = new PanelProblem(rule, place, message);
        if (!_found.Any(earlier => earlier.Rule.Id == rule.Id && earlier.Place == place))
        {
            _found.Add(problem);
        }

        HasFailed |= problem.IsError;
    }

    /// <summary>Stops the panel for a mistake that the compiler, a chip's definition or another panel reports.</summary>
    public void FailQuietly() => HasFailed = true;
}
