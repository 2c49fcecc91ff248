using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>Draws a picture's digits, bar graphs and single LEDs in characters, side by side as far as they fit.</summary>
internal sealed class TerminalIndicators(Picture picture, TerminalInk ink)
{
    private const int Spacing = 3;

    // The segment in each cell of a digit, and the character that draws it. 1 and 2 are the halves of g.
    private static readonly string[] s_cells = [" aaa   ", "fhjkb: ", " 1g2   ", "elmnc: ", " ddd . "];
    private static readonly string[] s_strokes = [" ━━━   ", "┃╲┃╱┃• ", " ━━━   ", "┃╱┃╲┃• ", " ━━━ • "];

    public List<Symbol[]> Draw(int width) =>
    [
        .. Flow(picture.Panel.Digits.Select(DrawDigits), width),
        .. Flow(picture.Panel.Bars.Select(DrawBar), width),
        .. Flow(picture.Panel.Leds.Select(DrawLed), width),
    ];

    /// <summary>Sets blocks of equal height side by side, with an empty line above each line of them.</summary>
    private static List<Symbol[]> Flow(IEnumerable<Symbol[][]> blocks, int width)
    {
        List<Symbol[]> lines = [];
        int next = width;
        foreach (Symbol[][] block in blocks)
        {
            int blockWidth = block.Max(row => row.Length);
            if (next + blockWidth > width)
            {
                lines.AddRange(Enumerable.Repeat<Symbol[]>([], 1 + block.Length));
                next = 0;
            }

            for (int row = 0; row < block.Length; row++)
            {
                int index = lines.Count - block.Length + row;
                lines[index] = [.. lines[index], .. Enumerable.Repeat(Symbol.Blank, next - lines[index].Length), .. block[row]];
            }

            next += blockWidth + Spacing;
        }

        return lines;
    }

    private static Segments SegmentOf(char cell) => cell switch
    {
        ' ' => Segments.None,
        '.' => Segments.Point,
        ':' => Segments.Colon,
        '1' => Segments.G1,
        '2' => Segments.G2,
        _ => Enum.Parse<Segments>([cell], ignoreCase: true),
    };

    private Symbol[][] DrawDigits(DigitsDescription digits)
    {
        ILookup<int, SegmentBit> bitsOfDigit = digits.Bits.ToLookup(bit => bit.Digit);
        var block = new Symbol[s_cells.Length + 1][];
        for (int row = 0; row < s_cells.Length; row++)
        {
            block[row] = [.. Enumerable.Range(0, digits.Count).SelectMany(digit => DrawRow(bitsOfDigit[digit], row))];
        }

        block[^1] = [.. Symbol.Text(digits.Name)];
        return block;
    }

    private IEnumerable<Symbol> DrawRow(IEnumerable<SegmentBit> digit, int row)
    {
        for (int column = 0; column < s_cells[row].Length; column++)
        {
            // The centre of a split middle bar belongs to both halves, and is lit only if both are.
            Segments segment = SegmentOf(s_cells[row][column]);
            Light[] lights = [.. digit.Where(bit => (bit.Segment & segment) != 0).Select(bit => picture.LightOf(bit.Bit))];
            yield return lights.Length == 0 ? Symbol.Blank : ink.Lamp(lights.MinBy(light => light.Brightness), s_strokes[row][column], ' ');
        }
    }

    private Symbol[][] DrawBar(BarDescription bar) =>
        [[.. bar.Bits.Select(bit => ink.Lamp(picture.LightOf(bit), '▊', '·')), .. Symbol.Text(" " + bar.Name)]];

    private Symbol[][] DrawLed(LedDescription led) => [[ink.Lamp(picture.LightOf(led.Bit), '●', '○'), .. Symbol.Text(" " + led.Name)]];
}
