using System.Text;
using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>What a panel's LEDs show at one moment. It comes from the virtual chips, never from a frame.</summary>
public sealed class Picture
{
    private readonly PanelDescription _panel;
    private readonly IReadOnlyList<ChipOutput> _chips;

    internal Picture(PanelDescription panel, IReadOnlyList<ChipOutput> chips)
    {
        _panel = panel;
        _chips = chips;
    }

    /// <summary>Returns the matrix as lines of <c>.</c> and <c>#</c>, or <c>R</c>, <c>G</c> and <c>Y</c> on two-colour pixels.</summary>
    public override string ToString()
    {
        int[,] leds = new int[_panel.Width, _panel.Height];
        int[,] lit = new int[_panel.Width, _panel.Height];
        foreach (PixelBlock block in _panel.Blocks)
        {
            for (int y = block.Y; y < block.Y + block.Height; y++)
            {
                for (int x = block.X; x < block.X + block.Width; x++)
                {
                    RamBit bit = block.BitAt(x, y);
                    leds[x, y]++;
                    if ((_chips[bit.Chip].LitBits[bit.Bit / 8] & (1 << (bit.Bit % 8))) != 0)
                    {
                        lit[x, y] |= block.Color == Ink.Green ? 2 : 1;
                    }
                }
            }
        }

        var text = new StringBuilder();
        for (int y = 0; y < _panel.Height; y++)
        {
            for (int x = 0; x < _panel.Width; x++)
            {
                text.Append((leds[x, y] == 2 ? ".RGY" : ".###")[lit[x, y]]);
            }

            text.Append('\n');
        }

        return text.ToString();
    }
}
