using ChipSdk.Simulation;

namespace ChipSdk.Tests.Definitions.Chips;

internal static class RamMap
{
    /// <summary>Lights each pixel of a one-chip panel alone, and expects just the bit that <paramref name="locate"/> gives for its x and y.</summary>
    public static void AssertEachPixel(PanelDescription panel, int words, Func<int, int, (int Address, int Bit)> locate, Ink ink = Ink.On)
    {
        using Simulator<IPanel> sim = Simulator.Start(panel, new SimulatorOptions { Wiring = Wiring.Spi });
        for (int x = 0; x < panel.Width; x++)
        {
            for (int y = 0; y < panel.Height; y++)
            {
                sim.Panel.Frame.Clear();
                sim.Panel.Frame[x, y] = ink;
                sim.Panel.Flush();
                AssertOnly(sim, words, locate(x, y));
            }
        }

        Assert.Empty(sim.Findings);
    }

    public static void AssertOnly(VirtualHardware hardware, int words, (int Address, int Bit) lit)
    {
        byte[] expected = new byte[words];
        expected[lit.Address] = (byte)(1 << lit.Bit);
        Assert.Equal(expected, hardware.Chips[0].GetRam());
    }
}
