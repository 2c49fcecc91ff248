namespace ChipSdk.Generator.Layout.Indicators;

/// <summary>One tile of a wall: its number along the bus, its first chip, and its place from the top left, row by row.</summary>
internal readonly record struct TileCopy(int Number, int FirstChip, int Place, bool IsUpsideDown);

/// <summary>Brings the tiles' digits, bars, LEDs and keys into the panel that holds them: renamed, turned and joined as each tile says.</summary>
internal sealed class TileIndicators(PanelCanvas canvas, PanelProblems problems)
{
    public const string FixForNamesake = "Give the tile a Name, which goes before the names of its members. "
        + "To make one row or bar of both, give it Join = true.";

    private static readonly (Segments, Segments)[] s_opposites =
    [
        (Segments.A, Segments.D), (Segments.B, Segments.E), (Segments.C, Segments.F), (Segments.G1, Segments.G2), (Segments.H, Segments.N),
        (Segments.J, Segments.M), (Segments.K, Segments.L), (Segments.A1, Segments.D2), (Segments.A2, Segments.D1),
    ];

    private readonly List<(IndicatorModel Indicator, Owner Owner)> _found = [];

    public IReadOnlyList<(IndicatorModel Indicator, Owner Owner)> Found => _found;

    public void Add(FilledTile filled, IEnumerable<TileCopy> copies, Owner owner)
    {
        (TileDeclaration tile, FlatPanel content) = filled;
        bool turns = tile.TurnDigits || content.Width == 0;
        foreach (TileCopy copy in copies.OrderBy(copy => tile.Join ? copy.Place : copy.Number))
        {
            foreach (IndicatorModel inner in content.Indicators)
            {
                bool joins = tile.Join && inner.Kind is IndicatorKind.Digits or IndicatorKind.Bar;
                string prefix = tile.Prefix is not null && tile.Copies > 1 && !joins ? $"{tile.Prefix}{copy.Number}" : tile.Prefix ?? "";
                IndicatorModel indicator = inner with
                {
                    Name = prefix + inner.Name,
                    Leds = [.. inner.Leds.Select(led => led with { Bit = led.Bit.From(copy.FirstChip) })],
                    Key = inner.Key is KeyModel key ? key with { Chip = copy.FirstChip + key.Chip } : null,
                    FixForClash = "Give the tile that brings it a Name, which goes before it.",
                };
                if (indicator.Leds.All(led => canvas.TryTake(led.Bit, owner)))
                {
                    Add(turns && copy.IsUpsideDown ? UpsideDown(indicator) : indicator, joins, owner);
                }
            }
        }
    }

    private static IndicatorModel UpsideDown(IndicatorModel indicator)
    {
        if (indicator.Kind != IndicatorKind.Digits)
        {
            return indicator with { Leds = [.. indicator.Leds.Reverse()] };
        }

        // A point or a colon stays between the same two digits. The sign would be at the right, and is left out.
        int last = indicator.DigitCount - 1;
        IEnumerable<IndicatorLed> turned = indicator.Leds
            .Where(led => led.Segment != Segments.Minus)
            .Select(led => led with
            {
                Digit = last - led.Digit - ((led.Segment & SegmentNames.SharedDot) != 0 ? 1 : 0),
                Segment = led.Segment.Each().Select(OppositeOf).Union(),
            });
        return indicator with { Leds = [.. turned.Where(led => led.Digit >= 0).OrderBy(led => led.Digit)] };
    }

    private static Segments OppositeOf(Segments segment)
    {
        foreach ((Segments one, Segments other) in s_opposites)
        {
            if (segment == one || segment == other)
            {
                return segment == one ? other : one;
            }
        }

        return segment;
    }

    private void Add(IndicatorModel indicator, bool joins, Owner owner)
    {
        int index = joins
            ? _found.FindLastIndex(earlier => earlier.Indicator.Name == indicator.Name && earlier.Indicator.Kind == indicator.Kind)
            : -1;
        if (index < 0)
        {
            _found.Add((indicator, owner));
            return;
        }

        (IndicatorModel start, Owner startOwner) = _found[index];
        if (start.IsTwoColor != indicator.IsTwoColor)
        {
            problems.Add(
                InstrumentRules.UnequalBars,
                owner.Attribute,
                "Join",
                $"Only one of the bars called {start.Name} has two colours, so they cannot be one. Give the tile a Name instead.");
            return;
        }

        // A sign in the middle of a row is of no use.
        int offset = indicator.Kind == IndicatorKind.Digits ? start.DigitCount : 0;
        IEnumerable<IndicatorLed> rest = indicator.Leds.Where(led => led.Segment != Segments.Minus)
            .Select(led => led with { Digit = offset + led.Digit });
        _found[index] = (start with { Leds = [.. start.Leds, .. rest] }, startOwner);
    }
}
