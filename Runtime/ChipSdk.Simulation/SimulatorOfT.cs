namespace ChipSdk.Simulation;

/// <summary>A real panel that runs on virtual hardware. <see cref="Simulator.Start{TPanel}"/> makes one.</summary>
/// <typeparam name="TPanel">The panel's class.</typeparam>
public sealed class Simulator<TPanel> : VirtualHardware
    where TPanel : IPanel
{
    internal Simulator(PanelDescription panel, SimulatorOptions? options)
        : base(panel, options)
    {
        Panel = (TPanel)Connection.Start(panel);
        PanelDriver.Of(Panel)?.TimeProvider = options?.TimeProvider ?? TimeProvider.System;
    }

    /// <summary>The panel: the same code that drives real pins.</summary>
    public TPanel Panel { get; }

    internal override IPanel RunningPanel => Panel;
}
