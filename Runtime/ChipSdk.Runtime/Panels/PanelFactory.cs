using System.ComponentModel;
using System.Device.I2c;

namespace ChipSdk.CompilerServices;

/// <summary>The description of a generated panel class, which can also call that class's constructor.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PanelFactory : PanelDescription
{
    /// <summary>Starts the panel on a serial bus, from the given select; null for an I2C panel.</summary>
    public Func<SerialBus, int, IPanel>? CreateOnSerialBus { get; init; }

    /// <summary>Starts the panel on one I2C device for each chip; null for a serial panel.</summary>
    public Func<I2cDevice[], IPanel>? CreateOnI2c { get; init; }
}
