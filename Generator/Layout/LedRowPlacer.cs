namespace ChipSdk.Generator.Layout;

/// <summary>Puts a <c>[Block]</c> that lists its LEDs one by one on the canvas, for a board whose wiring follows no grid.</summary>
internal static class LedRowPlacer
{
    private const string Argument = nameof(BlockDeclaration.Leds);
    private const string Gap = "_";

    public static void Place(BlockDeclaration block, PinReader pins, PanelCanvas canvas, Owner owner)
    {
        string[] pixels = PinReader.Items(block.Leds!);
        if (block.Rows is not null || block.Coms is not null || pixels.Length == 0)
        {
            pins.Report(PanelRules.BadList, Argument, "Give either Leds, as in \"3/0 6/0\", or Rows and Coms.");
            return;
        }

        (int width, int height) = block.Orientation.SwapsSides ? (1, pixels.Length) : (pixels.Length, 1);
        bool isPlaced = canvas.Fits(owner, block.X, block.Y, width, height);
        for (int x = 0; isPlaced && x < pixels.Length; x++)
        {
            BlockModel[]? leds = pixels[x] == Gap ? [] : ReadPixel(pixels[x], x, block.Channel, pins);
            isPlaced = leds?.All(led => canvas.TryAdd(led.Placed(pixels.Length, 1, block.Orientation, block.X, block.Y), owner)) ?? false;
        }
    }

    /// <summary>Returns a block for each LED of a pixel; null after a report.</summary>
    private static BlockModel[]? ReadPixel(string text, int x, LedChannel channel, PinReader pins)
    {
        string fault = $"{Spelling.Quote(text)} is not a pixel. Write a ROW and a COM, as in \"3/0\", "
            + $"or the ROWs of red, green and blue in a block with no Channel, as in \"3-5/0\", or {Gap} for a gap.";
        if (text.Split('/') is not [string rowList, string comText] || PinReader.Number(comText) is not int com)
        {
            pins.Report(PanelRules.BadList, Argument, fault);
            return null;
        }

        if (pins.ReadList(PinSide.Rows, rowList, Argument) is not IReadOnlyList<int> rows || !pins.Has(PinSide.Coms, com, Argument))
        {
            return null;
        }

        if (rows.Count > (channel == LedChannel.None ? 3 : 1))
        {
            pins.Report(PanelRules.BadList, Argument, fault);
            return null;
        }

        LedChannel[] channels = rows.Count == 1 ? [channel] : [LedChannel.Red, LedChannel.Green, LedChannel.Blue];
        ModeModel mode = pins.Mode;
        return
        [
            .. rows.Zip(
                channels, (row, own) => new BlockModel(x, 0, 1, 1, pins.BitOf(row, com), mode.RowStep, mode.ComStep, own, mode.PixelBits)),
        ];
    }
}
