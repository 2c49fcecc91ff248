using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>Runs any panel on virtual chips.</summary>
public static class Simulator
{
    /// <summary>Powers up a virtual chip for each of the panel's, and starts the panel on them.</summary>
    /// <typeparam name="TPanel">A class with a <c>[Panel]</c> attribute, or a shipped board.</typeparam>
    /// <param name="options">The wiring, and what to record.</param>
    public static Simulator<TPanel> Start<TPanel>(SimulatorOptions? options = null)
        where TPanel : IDescribedPanel => new(TPanel.Description, options);

    /// <summary>Does the same for a panel that is chosen at run time.</summary>
    /// <param name="panel">The <c>Description</c> of a panel's class.</param>
    /// <param name="options">The wiring, and what to record.</param>
    public static Simulator<IPanel> Start(PanelDescription panel, SimulatorOptions? options = null) => new(panel, options);
}
