namespace ChipSdk.Simulation;

/// <summary>Works a panel's keys by the names that it gives them.</summary>
public static class NamedKeys
{
    /// <summary>Taps a key between two reads, which only a chip that keeps presses until they are read will show.</summary>
    /// <exception cref="ArgumentException">The panel has no key of that name.</exception>
    public static void PressKey(this VirtualHardware hardware, string name)
    {
        KeyDescription key = Find(hardware, name);
        hardware.Chips[key.Chip].PressKey(key.Line, key.Key);
    }

    /// <summary>Holds a key down until <see cref="ReleaseKey"/>.</summary>
    /// <exception cref="ArgumentException">The panel has no key of that name.</exception>
    public static void HoldKey(this VirtualHardware hardware, string name)
    {
        KeyDescription key = Find(hardware, name);
        hardware.Chips[key.Chip].HoldKey(key.Line, key.Key);
    }

    /// <summary>Lets a held key go.</summary>
    /// <exception cref="ArgumentException">The panel has no key of that name.</exception>
    public static void ReleaseKey(this VirtualHardware hardware, string name)
    {
        KeyDescription key = Find(hardware, name);
        hardware.Chips[key.Chip].ReleaseKey(key.Line, key.Key);
    }

    private static KeyDescription Find(VirtualHardware hardware, string name)
    {
        ArgumentNullException.ThrowIfNull(hardware);
        ArgumentNullException.ThrowIfNull(name);
        foreach (KeyDescription key in hardware.Keys)
        {
            if (key.Name == name)
            {
                return key;
            }
        }

        string known = hardware.Keys.IsEmpty ? "It has no [PanelKey]." : $"Its keys are {string.Join(", ", hardware.Keys.Select(key => key.Name))}.";
        throw new ArgumentException($"The panel has no key called '{name}'. {known}", nameof(name));
    }
}
