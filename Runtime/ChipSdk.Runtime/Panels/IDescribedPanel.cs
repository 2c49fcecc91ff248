using System.ComponentModel;

namespace ChipSdk.Descriptions;

/// <summary>A generated panel class, whose layout can be had without an instance.</summary>
public interface IDescribedPanel : IPanel
{
    /// <summary>The panel's chips and wiring.</summary>
    static abstract PanelDescription Description { get; }

    /// <summary>
    /// How often the panel calls <see cref="IPanel.Refresh"/> by itself, so that a chip that lost power comes back.
    /// The default is 10 seconds, and <see cref="Timeout.InfiniteTimeSpan"/> is never. Where other devices may share its wires,
    /// as on an SPI port with GPIO selects, it does so inside the first flush after half that time, if there is one.
    /// </summary>
    TimeSpan RefreshInterval { get; set; }

    /// <summary>The clock for <see cref="RefreshInterval"/>. The default is the system's.</summary>
    TimeProvider TimeProvider { get; set; }

    /// <summary>The work behind the panel, for the SDK's own use.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    PanelDriver Driver { get; }
}
