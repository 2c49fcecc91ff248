namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads one of the RAM's <c>modes</c>. RAM is a run of lines: one for each ROW, or one for each COM.</summary>
internal static class ModeReader
{
    public const int MaxPins = 2048;
    private const int MaxPixelBits = 8;

    public static ModeModel? Read(DefinitionValue value, ChipModel chip, CallReader calls)
    {
        DefinitionObject? mode = (value with { Title = "a mode" })
            .Object("rows", "coms", "firstRow", "firstAddress", "pixelBits", "order", "stride", "setup");
        int? givenRows = mode?.Require("rows", "20")?.Number(1, MaxPins);
        int? givenComs = mode?.Require("coms", "4")?.Number(1, MaxPins);
        if (mode is null || givenRows is not int rows || givenComs is not int coms)
        {
            return null;
        }

        bool? ownOrder = mode["order"]?.OneOf("byRow", "byCom") is string order ? order == "byCom" : null;
        bool byCom = ownOrder ?? chip.ByCom;
        int pixelBits = ReadPixelBits(mode, chip);
        int cellBits = RoundUp(pixelBits, MaxPixelBits);
        (int lines, int lineBits) = byCom ? (coms, rows * cellBits) : (rows, coms * cellBits);
        int? givenStride = ReadStride(mode, lineBits, cellBits, linePin: byCom ? "COM" : chip.Display.RowName());
        int stride = givenStride ?? RoundUp(lineBits, chip.WordBits);
        int firstAddress = mode["firstAddress"]?.Number(0, byte.MaxValue) ?? 0;
        int firstRow = mode["firstRow"]?.Number(0, MaxPins) ?? 0;
        (int rowStep, int comStep) = byCom ? (cellBits, stride) : (stride, cellBits);

        var model = new ModeModel(
            rows, coms, firstRow, firstAddress + WordsFor(lines * stride, chip), rowStep, comStep, calls.ReadJoined(mode["setup"]))
        {
            Stride = givenStride,
            ByCom = ownOrder,
            PixelBits = pixelBits,
            FirstBit = firstAddress * chip.WordBits,
            BitFlip = chip.Mirrored ? chip.WordBits - cellBits : 0,
        };
        return chip.SkipsGaps && stride - lineBits >= chip.WordBits ? WithGaps(model, mode, WordsFor(lineBits, chip), chip) : model;
    }

    private static int ReadPixelBits(DefinitionObject mode, ChipModel chip)
    {
        int pixelBits = mode["pixelBits"]?.Number(1, MaxPixelBits) ?? 1;
        if (pixelBits > chip.WordBits)
        {
            mode["pixelBits"]!.Report(
                DefinitionRules.BadMode, $"A pixel of {pixelBits} bits does not fit in a word of {chip.WordBits}. Check `wordBits`.");
        }

        return pixelBits;
    }

    private static int? ReadStride(DefinitionObject mode, int lineBits, int cellBits, string linePin)
    {
        int? stride = mode["stride"]?.Number(1, MaxPins);
        if (stride < lineBits)
        {
            string message = $"`stride` is {stride}, but each {linePin} takes {lineBits} bits, so pixels would share them. "
                + $"Make it at least {lineBits}.";
            mode["stride"]!.Report(DefinitionRules.BadMode, message);
        }
        else if (stride % cellBits > 0)
        {
            mode["stride"]!.Report(
                DefinitionRules.BadMode, $"`stride` is {stride}, but each pixel takes {cellBits} bits. Make it a multiple of {cellBits}.");
        }

        return stride;
    }

    private static ModeModel WithGaps(ModeModel model, DefinitionObject mode, int runWords, ChipModel chip)
    {
        int stride = model.Stride!.Value;
        if (stride % chip.WordBits != 0 || model.FirstBit != 0)
        {
            string message = "With `skipsGaps`, RAM starts at address 0 and each gap is whole words. "
                + $"Make `stride` a multiple of {chip.WordBits}, and leave out `firstAddress`.";
            mode["stride"]!.Report(DefinitionRules.BadMode, message);
        }

        int gapWords = (stride / chip.WordBits) - runWords;
        return model with { RunWords = runWords, GapWords = gapWords, Words = model.Words - gapWords };
    }

    private static int WordsFor(int bits, ChipModel chip) => (bits + chip.WordBits - 1) / chip.WordBits;

    /// <summary>Rounds up to whole words, or to an even share of one word.</summary>
    private static int RoundUp(int bits, int wordBits)
    {
        int unit = 1;
        while (unit < bits && unit < wordBits)
        {
            unit *= 2;
        }

        return (bits + unit - 1) / unit * unit;
    }
}
