using System.Runtime.CompilerServices;

namespace ChipSdk;

/// <summary>Starts a panel even though a chip is dead.</summary>
public static class TolerantPanel
{
    /// <summary>The panel whose constructor threw each fault. That is its last step, so the panel is whole.</summary>
    internal static ConditionalWeakTable<ChipIOException, IPanel> Unstarted { get; } = [];

    /// <summary>Returns the panel also if its constructor meets a bus fault. A chip that answers later is brought up to date.</summary>
    /// <param name="create">Calls the generated constructor and does nothing after it, as in <c>() => new Sign(devices)</c>.</param>
    public static T Start<T>(Func<T> create)
        where T : IPanel
    {
        ArgumentNullException.ThrowIfNull(create);
        try
        {
            return create();
        }
        catch (ChipIOException fault) when (Unstarted.TryGetValue(fault, out IPanel? made) && made is T panel)
        {
            PanelDriver.Of(panel)!.StartClock();
            return panel;
        }
    }
}
