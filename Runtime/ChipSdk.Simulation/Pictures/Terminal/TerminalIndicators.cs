namespace ChipSdk.Simulation;

/// <summary>Draws a picture's digits, bar graphs and single LEDs in characters, side by side as far as they fit.</summary>
internal sealed class TerminalIndicators(Picture picture, TerminalInk ink)
{
    private const int Spacing = 3;
    private const int LowerDotLine = 3;

    /// <summary>The columns that a half digit does not need.</summary>
    private const int HalfDigitSaving = 4;

    // The segments in each cell of a digit, and the character that draws them. 1 and 2 are the halves of g, 3 and 4 of a, 5 and 6 of d.
    private static readonly string[] s_cells = [" 3a4   ", "fhjkb: ", " 1g2   ", "elmnc: ", " 5d6 . "];
    private static readonly string[] s_strokes = [" ━━━   ", "┃╲┃╱┃• ", " ━━━   ", "┃╱┃╲┃• ", " ━━━ • "];
    private static readonly string[] s_signCells = ["   ", "   ", "-- ", "   ", "   "];

    public List<Symbol[]> Draw(int width)
    {
        PanelDescription panel = picture.Panel;
        bool isGlass = ink.Look.IsGlass;
        IEnumerable<LedDescription> words = isGlass ? Annunciators.Words(panel) : [];
        IEnumerable<LedDescription[]> units = isGlass ? Annunciators.UnitColumns(panel) : [];
        List<List<DigitsDescription>> lines = DigitWiring.LinesOf(panel);
        return
        [
            .. Flow(words.Select(word => DrawSymbols([word])), width),
            .. lines.SkipLast(1).SelectMany(line => Flow(line.Select(DrawDigits), width)),
            .. Flow(lines[^1].Select(DrawDigits).Concat(units.Select(DrawSymbols)), width),
            .. Flow(panel.Bars.Select(DrawBar), width),
            .. Flow(isGlass ? [] : panel.Leds.Select(DrawLed), width),
        ];
    }

    /// <summary>Sets blocks side by side with their tops in line, and an empty line above each line of them.</summary>
    private static List<Symbol[]> Flow(IEnumerable<Symbol[][]> blocks, int width)
    {
        List<Symbol[]> lines = [];
        int top = 0;
        int next = width;
        foreach (Symbol[][] block in blocks)
        {
            int blockWidth = block.Max(row => row.Length);
            if (lines.Count == 0 || next + blockWidth > width)
            {
                top = lines.Count + 1;
                next = 0;
            }

            lines.AddRange(Enumerable.Repeat<Symbol[]>([], Math.Max(0, top + block.Length - lines.Count)));
            for (int row = 0; row < block.Length; row++)
            {
                Symbol[] line = lines[top + row];
                lines[top + row] = [.. line, .. Enumerable.Repeat(Symbol.Blank, next - line.Length), .. block[row]];
            }

            next += blockWidth + Spacing;
        }

        return lines;
    }

    private static Segments SegmentsOf(char cell) => cell switch
    {
        ' ' => Segments.None,
        '-' => Segments.Minus,
        '.' => Segments.Point,
        ':' => Segments.Colon,
        '1' => Segments.G1,
        '2' => Segments.G2,
        '3' => Segments.A | Segments.A1,
        'a' => Segments.A | Segments.A1 | Segments.A2,
        '4' => Segments.A | Segments.A2,
        '5' => Segments.D | Segments.D1,
        'd' => Segments.D | Segments.D1 | Segments.D2,
        '6' => Segments.D | Segments.D2,
        _ => Enum.Parse<Segments>([cell], ignoreCase: true),
    };

    private Symbol[][] DrawDigits(DigitsDescription row)
    {
        DigitWiring[] digits = DigitWiring.Of(row);
        IEnumerable<Symbol[]> lines = Enumerable.Range(0, s_cells.Length)
            .Select(line => digits.SelectMany(digit => DrawLine(digit, line)).ToArray());
        return [.. lines, [.. Symbol.Text(row.Name)]];
    }

    private IEnumerable<Symbol> DrawLine(DigitWiring digit, int line)
    {
        IEnumerable<Symbol> sign = digit.HasSign ? s_signCells[line].Select(cell => DrawCell(digit, cell, '━')) : [];
        string cells = digit.SharesDot && line == LowerDotLine ? s_cells[line].Replace(':', ' ') : s_cells[line];
        IEnumerable<Symbol> shape = cells.Zip(s_strokes[line], (cell, stroke) => DrawCell(digit, cell, stroke));
        return sign.Concat(shape.Skip(digit.IsHalf ? HalfDigitSaving : 0));
    }

    private Symbol DrawCell(DigitWiring digit, char cell, char stroke)
    {
        // The centre of a split bar belongs to both halves, and is lit only if both are.
        Segments segments = SegmentsOf(cell);
        Light[] lights = [.. digit.Bits.Where(bit => (bit.Segment & segments) != 0).Select(bit => picture.LightOf(bit.Bit))];
        return lights.Length == 0 ? Symbol.Blank : ink.Lamp(lights.MinBy(light => light.Brightness), stroke, ' ');
    }

    private Symbol[][] DrawBar(BarDescription bar)
    {
        IEnumerable<Symbol> lamps = picture.LightsOf(bar).Select(light => ink.Lamp(light, ink.CharacterOf(light, light.Ink, '▊'), '·'));
        return [[.. lamps, .. Symbol.Text(" " + bar.Name)]];
    }

    private Symbol[][] DrawLed(LedDescription led) => [[ink.Lamp(picture.LightOf(led.Bit), '●', '○'), .. Symbol.Text(" " + led.Text)]];

    /// <summary>Draws symbols on glass as their text, one below the other, with an empty line between them.</summary>
    private Symbol[][] DrawSymbols(LedDescription[] column)
    {
        List<Symbol[]> lines = [];
        foreach (LedDescription symbol in column)
        {
            Light light = picture.LightOf(symbol.Bit);
            lines.Add([]);
            lines.Add([.. Excerpt.Printable(symbol.Text).Select(character => ink.Lamp(light, character, ' '))]);
        }

        return [.. lines.Skip(1)];
    }
}
