namespace ChipSdk.Generator.Layout.Indicators;

/// <summary>Reads which segment is on which pins. Null means that a mistake was reported.</summary>
internal static class SegmentReader
{
    public static IReadOnlyList<IndicatorLed>? Read(DigitsDeclaration digits, PinReader pins)
    {
        bool segmentsOnRows = NamesSegments(digits.Rows);
        if (digits.Rows is null || digits.Coms is null || segmentsOnRows == NamesSegments(digits.Coms))
        {
            pins.Report(
                PanelRules.BadList,
                null,
                "Of Rows and Coms, one lists a pin for each digit and the other the segments, as in Rows = \"12-15\", Coms = \"a b c d e f g dp\".");
            return null;
        }

        IReadOnlyList<int>? commons = segmentsOnRows ? pins.ReadList(PinSide.Coms, digits.Coms) : pins.ReadList(PinSide.Rows, digits.Rows);
        List<(Segments Name, int Pin)>? segments = segmentsOnRows
            ? ReadSegments(PinSide.Rows, digits.Rows, pins)
            : ReadSegments(PinSide.Coms, digits.Coms, pins);
        if (commons is null || segments is null)
        {
            return null;
        }

        var leds = new List<IndicatorLed>();
        for (int digit = 0; digit < commons.Count; digit++)
        {
            foreach ((Segments name, int pin) in segments)
            {
                RamBit bit = segmentsOnRows ? pins.BitOf(pin, commons[digit]) : pins.BitOf(commons[digit], pin);
                leds.Add(new IndicatorLed(bit, (digits.FirstDigit ?? 0) + digit, name));
            }
        }

        return leds;
    }

    public static IReadOnlyList<IndicatorLed>? Read(DigitDeclaration digit, PinReader pins)
    {
        const string Argument = "Segments";
        var leds = new List<IndicatorLed>();
        foreach (string item in PinReader.Items(digit.Segments).DefaultIfEmpty(""))
        {
            string[] parts = item.Split('=');
            if (parts.Length != 2)
            {
                pins.Report(
                    PanelRules.BadList,
                    Argument,
                    $"{Spelling.Quote(item)} is not a segment with its {pins.Display.RowName()} and COM. Write \"a=10/3 b=10/2\".");
                return null;
            }

            if (ReadName(parts[0], Argument, pins) is not Segments name || pins.ReadPair(parts[1], Argument) is not RamBit bit)
            {
                return null;
            }

            leds.Add(new IndicatorLed(bit, digit.Position, name));
        }

        return leds;
    }

    private static bool NamesSegments(string? list) => list is not null && list.Any(char.IsLetter);

    private static List<(Segments Name, int Pin)>? ReadSegments(PinSide side, string list, PinReader pins)
    {
        string argument = side.ToString();
        var segments = new List<(Segments Name, int Pin)>();
        int pin = pins.FirstPin(side);
        foreach (string item in PinReader.Items(list))
        {
            string[] parts = item.Split(['='], 2);
            if (parts.Length == 2)
            {
                if (PinReader.Number(parts[1]) is not int given)
                {
                    pins.Report(PanelRules.BadList, argument, $"{Spelling.Quote(item)} has no pin number after its '='. Write \"a=8\".");
                    return null;
                }

                pin = given;
            }

            if (ReadName(parts[0], argument, pins) is not Segments name || !pins.Has(side, pin, argument))
            {
                return null;
            }

            segments.Add((name, pin++));
        }

        return segments;
    }

    private static Segments? ReadName(string text, string argument, PinReader pins)
    {
        Segments segments = SegmentNames.Parse(text);
        if (segments != Segments.None)
        {
            return segments;
        }

        string message = $"There is no segment {Spelling.Quote(text)}. Use a to g; for 14 segments a to f, g1, g2, h and j to n; "
            + "for 16 also a1, a2, d1 and d2; and dp, colon and minus. "
            + "Write segments that share an electrode together, as in bc.";
        pins.Report(PanelRules.BadList, argument, message);
        return null;
    }
}
