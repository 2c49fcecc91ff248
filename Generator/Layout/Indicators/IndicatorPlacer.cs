using ChipSdk.Generator.Checking.Panels;
using ChipSdk.Generator.Layout.Glass;

namespace ChipSdk.Generator.Layout.Indicators;

/// <summary>Puts digits, bars, named LEDs and keys on the canvas. Several attributes may add to one row of digits, and two to one bar.</summary>
internal sealed class IndicatorPlacer(PanelCanvas canvas, PanelProblems problems)
{
    private readonly List<DigitRow> _digitRows = [];
    private readonly List<(IndicatorModel Bar, Owner Owner, Ink Color)> _barsOfOneColor = [];
    private readonly Dictionary<KeyModel, string> _keyNames = [];

    /// <summary>Adds an indicator whose bits have been taken.</summary>
    public void Add(IndicatorModel indicator, Owner owner, string? fixForNamesake = null)
    {
        if (indicator.Key is KeyModel key)
        {
            if (_keyNames.TryGetValue(key, out string earlier))
            {
                string message = $"Key {key.Input} on line {key.Line} of chip {key.Chip} is both {earlier} and {indicator.Name}. "
                    + "Give each key one name.";
                problems.Add(InstrumentRules.BadKey, owner.Attribute, null, message);
            }

            _keyNames[key] = indicator.Name;
        }

        canvas.Add(indicator with { Attribute = owner.Attribute }, owner, fixForNamesake ?? indicator.FixForClash);
    }

    public void Place(WiringDeclaration wiring, PinReader pins)
    {
        if (wiring is GlassDeclaration glass)
        {
            foreach (IndicatorModel part in GlassPlacer.Read(glass, pins, problems))
            {
                Place(part, wiring, pins.Display);
            }
        }
        else if (Read((IndicatorDeclaration)wiring, pins) is IndicatorModel indicator)
        {
            Place(indicator, wiring, pins.Display);
        }
    }

    public void Finish()
    {
        // After another mistake, a digit may lack segments only because their attribute was dropped.
        bool isAllRead = !problems.HasFailed;
        _barsOfOneColor.ForEach(alone => Add(alone.Bar, alone.Owner));
        foreach (DigitRow row in _digitRows)
        {
            if (isAllRead)
            {
                DigitsAreComplete.Check(row.Start.Name, row.Leds, problems);
            }

            Add(row.Start with { Leds = [.. row.Leds.Select(placed => placed.Led).OrderBy(led => led.Digit)] }, row.Owner);
        }
    }

    private static IndicatorLed[]? ReadLed(LedDeclaration led, PinReader pins) =>
        pins.Has(PinSide.Rows, led.Row, "Row") && pins.Has(PinSide.Coms, led.Com, "Com") ? [new IndicatorLed(pins.BitOf(led.Row, led.Com))] : null;

    private static IReadOnlyList<IndicatorLed>? ReadBar(BarDeclaration bar, PinReader pins)
    {
        if (bar is { Leds: not null, Rows: null, Coms: null })
        {
            RamBit?[] bits = [.. PinReader.Items(bar.Leds).DefaultIfEmpty("").Select(item => pins.ReadPair(item, "Leds"))];
            return bits.Contains(null) ? null : [.. bits.OfType<RamBit>().Select(bit => new IndicatorLed(bit))];
        }

        if (bar is not { Leds: null, Rows: not null, Coms: not null })
        {
            pins.Report(PanelRules.BadList, null, "Give a bar either Rows and Coms, as in Rows = \"20\", Coms = \"0-7\", or Leds = \"6/0 8/0\".");
            return null;
        }

        IReadOnlyList<int>? rows = pins.ReadList(PinSide.Rows, bar.Rows);
        IReadOnlyList<int>? coms = pins.ReadList(PinSide.Coms, bar.Coms);
        return rows is null || coms is null ? null : [.. rows.SelectMany(row => coms.Select(com => new IndicatorLed(pins.BitOf(row, com))))];
    }

    private static IndicatorModel? ReadKey(KeyDeclaration key, PinReader pins)
    {
        ChipModel chip = pins.Slot.Chip;
        if (chip.Registers.FirstOrDefault(register => register.Kind == RegisterKind.Keys) is not RegisterModel keys)
        {
            pins.Report(InstrumentRules.BadKey, null, $"{chip.Name} scans no keys. Put the key on a chip that does, or read it from a GPIO pin.");
            return null;
        }

        if (key.Key == pins.Slot.Interrupting?.InterruptKey)
        {
            pins.Report(
                InstrumentRules.BadKey, "Key", $"{pins.Slot.InterruptTakes($"Key input {key.Key}")} Use another input, or poll the keys.");
            return null;
        }

        bool Has(string argument, string what, int number, int first, int count)
        {
            bool isThere = number >= first && number < first + count;
            if (!isThere)
            {
                pins.Report(
                    InstrumentRules.BadKey,
                    argument,
                    $"{chip.Name} has no {what} {CSharpText.Number(number)}. "
                        + $"Use {first} to {first + count - 1}, as its datasheet numbers them.");
            }

            return isThere;
        }

        return Has("Line", "scan line", key.Line, keys.FirstLine, keys.Lines) && Has("Key", "key input", key.Key, keys.FirstKey, keys.KeysPerLine)
            ? new IndicatorModel(IndicatorKind.Key, key.Name, []) { Key = new KeyModel(pins.Chip, key.Line, key.Key) }
            : null;
    }

    private IndicatorModel? Read(IndicatorDeclaration declaration, PinReader pins)
    {
        IndicatorModel? Of(IndicatorKind kind, IReadOnlyList<IndicatorLed>? leds) =>
            leds is null ? null : new IndicatorModel(kind, declaration.Name, [.. leds]) { Text = (declaration as LedDeclaration)?.Text };

        return declaration switch
        {
            _ when !MemberNamesAreFree.CheckIdentifier(declaration.Name, declaration.Attribute, problems) => null,
            DigitsDeclaration digits => Of(IndicatorKind.Digits, SegmentReader.Read(digits, pins)),
            DigitDeclaration digit => Of(IndicatorKind.Digits, SegmentReader.Read(digit, pins)),
            BarDeclaration bar => Of(IndicatorKind.Bar, ReadBar(bar, pins)),
            KeyDeclaration key => ReadKey(key, pins),
            _ => Of(IndicatorKind.Led, ReadLed((LedDeclaration)declaration, pins)),
        };
    }

    private void Place(IndicatorModel indicator, WiringDeclaration wiring, DisplayTechnology display)
    {
        string noun = indicator.Kind switch
        {
            IndicatorKind.Led => wiring is GlassDeclaration ? "symbol" : display.SingleLampName(),
            _ => indicator.Kind.ToString().ToLowerInvariant(),
        };
        var owner = new Owner(wiring.Attribute, $"the {noun} {indicator.Name}");
        if (indicator.Kind == IndicatorKind.Digits)
        {
            AddToDigits(indicator, startsRow: wiring is DigitsDeclaration { FirstDigit: null } or GlassDeclaration, owner);
        }
        else if (!indicator.Leds.All(led => canvas.TryTake(led.Bit, owner)))
        {
            return;
        }
        else if (wiring is BarDeclaration { Color: not Ink.On } bar)
        {
            AddColorToBar(indicator, bar.Color, owner, display);
        }
        else
        {
            Add(indicator, owner);
        }
    }

    private void AddColorToBar(IndicatorModel bar, Ink color, Owner owner, DisplayTechnology display)
    {
        int index = _barsOfOneColor.FindIndex(other => other.Bar.Name == bar.Name && other.Color != color);
        if (index < 0)
        {
            _barsOfOneColor.Add((bar, owner, color));
            return;
        }

        (IndicatorModel red, IndicatorModel green) = color == Ink.Red ? (bar, _barsOfOneColor[index].Bar) : (_barsOfOneColor[index].Bar, bar);
        _barsOfOneColor.RemoveAt(index);
        if (red.Leds.Count != green.Leds.Count)
        {
            string message = $"{bar.Name} has {red.Leds.Count} red {display.LampName()}s and {green.Leds.Count} green ones. Give it as many of each.";
            problems.Add(InstrumentRules.UnequalBars, owner.Attribute, null, message);
        }

        Add(red with { Leds = [.. red.Leds, .. green.Leds.Select(led => led with { IsGreen = true })] }, owner);
    }

    private void AddToDigits(IndicatorModel digits, bool startsRow, Owner owner)
    {
        DigitRow? row = _digitRows.Find(candidate => candidate.Start.Name == digits.Name);
        if (row is null)
        {
            row = new DigitRow(digits, owner);
            _digitRows.Add(row);
        }

        foreach (IndicatorLed led in digits.Leds)
        {
            // The one bit that may be named twice is a dot that a colon shares with the point.
            int twin = row.Leds.FindIndex(other => (other.Led.Bit, other.Led.Digit) == (led.Bit, led.Digit));
            if (twin >= 0 && (row.Leds[twin].Led.Segment ^ led.Segment) == SegmentNames.SharedDot)
            {
                row.Leds[twin] = (led with { Segment = SegmentNames.SharedDot }, owner.Attribute);
            }
            else if (canvas.TryTake(led.Bit, owner))
            {
                row.Leds.Add((led, owner.Attribute));
            }
            else
            {
                return;
            }
        }

        if (startsRow && row.HasStart)
        {
            string message = $"The name {digits.Name} is already taken by other digits. "
                + "Choose another name, or give FirstDigit to go on with that row.";
            problems.Add(PanelRules.NameClash, owner.Attribute, "Name", message);
        }

        row.HasStart |= startsRow;
    }

    private sealed record DigitRow(IndicatorModel Start, Owner Owner)
    {
        public List<(IndicatorLed Led, int Attribute)> Leds { get; } = [];

        public bool HasStart { get; set; }
    }
}
