namespace ChipSdk.Descriptions;

/// <summary>A generated panel class, whose layout can be had without an instance.</summary>
public interface IDescribedPanel : IPanel
{
    /// <summary>The panel's chips and wiring.</summary>
    static abstract PanelDescription Description { get; }
}
