using System.Text.Json.Nodes;

namespace ChipSdk.Generator.Tests.Emitting.Chips;

/// <summary>An invented display RAM, which works out for itself where each pixel lies.</summary>
internal sealed class RandomRam
{
    private readonly bool _byCom;
    private readonly bool _mirrored;
    private readonly int _cellBits;
    private readonly int _stride;
    private readonly int _firstAddress;

    public RandomRam(Random random)
    {
        bool OneIn(int times) => random.Next(times) == 0;

        (WordBits, MsbFirst, _byCom, _mirrored) = (OneIn(2) ? 4 : 8, OneIn(2), OneIn(2), OneIn(3));
        PixelBits = OneIn(3) ? random.Next(2, WordBits + 1) : 1;
        _cellBits = PixelBits switch { 1 => 1, 2 => 2, <= 4 => 4, _ => 8 };
        (Rows, Coms) = PixelBits == 1 ? (random.Next(1, 25), random.Next(1, 17)) : (random.Next(1, 13), random.Next(1, 9));
        (int lines, int lineBits) = _byCom ? (Coms, Rows * _cellBits) : (Rows, Coms * _cellBits);

        bool skipsGaps = WordBits == 8 && OneIn(3);
        int lineWords = (lineBits + 7) / 8;
        _stride = skipsGaps ? 8 * (lineWords + random.Next(1, 4)) : lineBits + (_cellBits * random.Next(3));
        _firstAddress = !skipsGaps && OneIn(4) ? random.Next(1, 6) : 0;
        IEnumerable<int> all = Enumerable.Range(0, _firstAddress + (((lines * _stride) + WordBits - 1) / WordBits));
        Addresses = [.. all.Where(address => !skipsGaps || address % (_stride / 8) < lineWords)];

        var mode = new JsonObject
        {
            ["rows"] = Rows,
            ["coms"] = Coms,
            ["stride"] = _stride,
            ["firstRow"] = random.Next(5),
            ["firstAddress"] = _firstAddress,
            ["pixelBits"] = PixelBits,
        };
        Entry = new JsonObject
        {
            ["wordBits"] = WordBits,
            ["bitOrder"] = MsbFirst ? "msbFirst" : "lsbFirst",
            ["wraps"] = OneIn(2),
            ["mirrored"] = _mirrored,
            ["skipsGaps"] = skipsGaps,
            ["modes"] = new JsonArray(mode),
        };
        (OneIn(2) ? mode : Entry)["order"] = _byCom ? "byCom" : "byRow";
    }

    public JsonObject Entry { get; }

    public int WordBits { get; }

    public bool MsbFirst { get; }

    public int PixelBits { get; }

    public int Rows { get; }

    public int Coms { get; }

    /// <summary>The addresses that exist, in the order in which the chip's pointer takes them.</summary>
    public int[] Addresses { get; }

    /// <summary>Returns a pixel's word, and the bits of it that are set at full level.</summary>
    public (int Address, byte Bits) Locate(int row, int com)
    {
        (int word, int bit) = Math.DivRem(_byCom ? (com * _stride) + (row * _cellBits) : (row * _stride) + (com * _cellBits), WordBits);
        return (_firstAddress + word, (byte)(((1 << PixelBits) - 1) << (_mirrored ? WordBits - _cellBits - bit : bit)));
    }
}
