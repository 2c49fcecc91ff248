namespace ChipSdk.Tests.Fakes;

/// <summary>A panel with no layout and no settings, whose picture is the chips' RAM itself.</summary>
internal sealed class RamPanel : IDisposable
{
    public RamPanel(ChipDescription chip, int mode, SerialBus bus, int chips = 1)
    {
        var setup = new ChipSetup { Chip = chip, ModeIndex = mode };
        var description = new PanelDescription { Name = "RamPanel", Width = 0, Height = 0, Chips = [.. Enumerable.Repeat(setup, chips)] };
        Ram = new byte[chips * setup.RamBytes];
        Driver = new PanelDriver(description, (_, ram) => Ram.CopyTo(ram), bus, firstChip: 0);
        Driver.Start();
    }

    /// <summary>Each chip's bytes by address, gaps included.</summary>
    public byte[] Ram { get; }

    public PanelDriver Driver { get; }

    public void Dispose() => Driver.Dispose();
}
