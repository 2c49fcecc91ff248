using System.Buffers.Binary;
using System.Text;
using ChipSdk.Signs.Fonts;
using CsCheck;
using static ChipSdk.Signs.Tests.Fonts.OneLetterFont;

namespace ChipSdk.Signs.Tests.Fonts;

public class TrueTypeTests
{
    private const string TwoLetters = "#...#... #...#... ###.###.";

    // Height 3, width 3, no bearing, 3 rows above the baseline and an advance of 4; then, in the long form, the vertical metrics.
    private static readonly int[] s_bigMetrics = [0x0303, 0x0003, 0x0400, 0];

    /// <summary>An index and its pictures. The L is 100 100 111, in one run of bits or with a byte to each row.</summary>
    public static TheoryData<int[], int[]> Bitmaps => new()
    {
        { [1, 1, 0, 4, 0, 0, 0, 8], [0x0303, 0x0003, 0x0480, 0x80E0] },
        { [3, 2, 0, 4, 0, 7], [0x0303, 0x0003, 0x0493, 0x8000] },
        { [2, 5, 0, 4, 0, 2, .. s_bigMetrics], [0x9380] },
        { [4, 6, 0, 4, 0, 1, 1, 0, 0, 11], [.. s_bigMetrics, 0x8080, 0xE000] },
        { [5, 5, 0, 4, 0, 2, .. s_bigMetrics, 0, 2, 0, 1], [0xFFFF, 0x9380] },
        { [1, 7, 0, 4, 0, 0, 0, 10], [.. s_bigMetrics, 0x9380] },
    };

    [Fact]
    public void APixelFontComesAtTheSizeThatItWasDrawnFor() => Assert.Equal(TwoLetters, Draw("LL", TrueType()));

    [Fact]
    public void AGivenSizeScalesTheOutlines() =>
        Assert.Equal("##...... ##...... ##...... ##...... ######.. ######..", Draw("L", TrueType(), size: 16));

    [Fact]
    public void ASmoothFontAsksForASize() => AssertRefused("has no size of its own. Give one", TrueType(slant: 100));

    [Theory]
    [InlineData(50, 0, null)]
    [InlineData(50, 50, 8)]
    [InlineData(51, -49, null)]
    public void GlyphsHalfAPixelOffTheGridStaySharp(int x, int y, int? size) =>
        Assert.Equal(TwoLetters, Draw("LL", Save(Tables(Letter(x, y))), size));

    [Fact]
    public void AKanjiThatIsTallerThanAsciiKeepsItsTopRow() =>
        Assert.Equal("....#... #...#... #...###. ###.....", Draw("L日", Save(Tables(Letter(), Letter(y: 100)))));

    [Theory]
    [InlineData('Ĺ', ".#. ... #.. #.. ###")]
    [InlineData('←', "#.. #.. #.. #.. ###")]
    public void ALetterMakesRoomInTheLineForItsAccent(char tall, string expected)
    {
        Font font = FontAssembler.Assemble([('L', GlyphOf("#.. #.. #.. #.. ###")), (tall, GlyphOf(".#. ... #.. #.. #.. #.. ###"))]);

        Assert.Equal("#.. #.. #.. #.. ###", FontFileTests.Draw("L", font));
        Assert.Equal(expected, FontFileTests.Draw(tall.ToString(), font));

        static Glyph GlyphOf(string rows)
        {
            Frame art = Frame.Parse(rows.Replace(' ', '\n'));
            return Glyph.From(art, left: 0, top: -art.Height, advance: art.Width);
        }
    }

    [Theory]
    [MemberData(nameof(Bitmaps))]
    public void AFontOfBitmapsLoads(int[] index, int[] pictures)
    {
        Assert.Equal(TwoLetters, Draw("LL", BitmapFont("EBLC", index, "EBDT", pictures)));
        Assert.Equal(TwoLetters, Draw("LL", BitmapFont("bloc", index, "bdat", pictures), size: 8));
        AssertRefused("only bitmaps, in these sizes: 8.", BitmapFont("EBLC", index, "EBDT", pictures), size: 9);
    }

    // Format 6; format 4 with a delta; and format 4 with a list, and a last segment that points outside the table, as old editors write.
    [Theory]
    [InlineData(6, 12, 0, 76, 1, 1)]
    [InlineData(4, 32, 0, 4, 4, 1, 0, 76, 0xFFFF, 0, 76, 0xFFFF, -75, 1, 0, 0)]
    [InlineData(4, 34, 0, 4, 4, 1, 0, 76, 0xFFFF, 0, 76, 0xFFFF, 0, 1, 4, 0xFFFF, 1)]
    public void EachKindOfCharacterMapIsRead(params int[] map)
    {
        Dictionary<string, int[]> tables = Tables(Letter());
        tables["cmap"] = [0, 1, 3, 1, 0, 12, .. map];

        Assert.Equal(TwoLetters, Draw("LL", Save(tables)));
    }

    [Fact]
    public void ANegativeAdvanceCountsAsNone()
    {
        Dictionary<string, int[]> tables = Tables(Letter(), []);
        tables["hmtx"][4] = -2;

        Assert.Equal(TwoLetters, Draw("L日L", Save(tables)));
    }

    [Fact]
    public void PostScriptOutlinesLoad()
    {
        // With 139 added, a byte is a number, and 247 192 is 300. Then: rmoveto, and hlineto through 300, 100, -200, 200, -100.
        byte[] letter = [139, 139, 21, 247, 192, 239, 251, 92, 247, 92, 39, 6, 14];

        Assert.Equal(TwoLetters, Draw("LL", PostScriptFont(letter)));
    }

    [Fact]
    public void ASubroutineThatCallsItselfIsRefused() => AssertRefused("The font: ", PostScriptFont([32, 29, 14]));

    [Fact]
    public void AGlyphThatIsMadeOfItselfIsRefused() => AssertRefused("The font: ", Save(Tables([-1, 0, 0, 0, 0, 2, 1, 0])));

    [Fact]
    public void AFontCutAnywhereIsRefused()
    {
        byte[] whole = TrueType();

        Assert.All(Enumerable.Range(4, whole.Length - 4), length => AssertRefused("cut short", whole[..length]));
    }

    [Theory]
    [InlineData("cmap")]
    [InlineData("head")]
    [InlineData("hhea")]
    [InlineData("hmtx")]
    [InlineData("loca")]
    [InlineData("maxp")]
    [InlineData("glyf")]
    [InlineData("EBLC")]
    [InlineData("EBDT")]
    public void AChangedByteInATableThatShapesGlyphsIsRefused(string tag)
    {
        byte[] font = BitmapFont("EBLC", [2, 5, 0, 4, 0, 2, .. s_bigMetrics], "EBDT", [0x9380], outline: Letter());
        Assert.Equal(TwoLetters, Draw("LL", font));
        int entry = EntryOf(tag, font);

        // In the head, this is the units to the em.
        int place = tag == "head" ? 19 : FontTables.Int32(font, entry + 12) - 1;
        font[FontTables.Int32(font, entry + 8) + place] ^= 0x10;

        AssertRefused("damaged", font, size: 8);
    }

    [Fact]
    public void WrongChecksumsThatSoundFontsHaveAreForgiven()
    {
        Dictionary<string, int[]> tables = Tables(Letter());
        tables["name"] = [0, 0, 0, 0];
        tables["head"][9] = 1000;

        // Tables that do not matter; one number for several tables; and no right checksum at all.
        Assert.Equal(TwoLetters, Draw("LL", WithWrongChecksums("name", "head"), size: 10));
        Assert.Equal(TwoLetters, Draw("LL", WithWrongChecksums("glyf", "loca"), size: 10));
        Assert.Equal(TwoLetters, Draw("LL", WithWrongChecksums([.. tables.Keys]), size: 10));

        // A wrong checksum of the outlines counts, unless the sum of the whole file is right.
        byte[] font = WithWrongChecksums("glyf");
        AssertRefused("damaged", font, size: 10);
        uint sum = font.Select((part, index) => (uint)part << (24 - (8 * (index % 4)))).Aggregate((total, part) => total + part);
        byte[] padded = [.. font, .. new byte[4 + (font.Length % 4)]];
        BinaryPrimitives.WriteUInt32BigEndian(padded.AsSpan(^4), 0xB1B0AFBA - sum);
        Assert.Equal(TwoLetters, Draw("LL", padded, size: 10));

        byte[] WithWrongChecksums(params string[] tags)
        {
            byte[] file = Save(tables);
            foreach ((int index, string tag) in tags.Index())
            {
                BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(EntryOf(tag, file) + 4), tags.Length > 2 ? 7 + index : 7);
            }

            return file;
        }
    }

    [Theory]
    [InlineData(0x00)]
    [InlineData(0xFF)]
    public void ABlankSectorIsRefused(byte blank)
    {
        byte[] font = Save(Tables(Letter(), [.. Letter(), .. Enumerable.Repeat(1, 256)]));
        Assert.Equal(TwoLetters, Draw("LL", font));

        font.AsSpan(^530..).Fill(blank);

        AssertRefused("damaged", font);
    }

    [Fact]
    public void DamageWithRightChecksumsGivesAFontOrInvalidData() => Gen.Select(Gen.Int[0, 6], Gen.Int[0, 999], Gen.UShort).Sample(
        (table, place, value) =>
        {
            Dictionary<string, int[]> tables = Tables(Letter());
            int[] words = tables.Values.ElementAt(table);
            words[place % words.Length] = value;
            return Record.Exception(() => Draw("L", Save(tables), size: 8)) is null or InvalidDataException;
        },
        seed: "0N0XIzNsQ0O2",
        iter: 300,
        threads: 1);

    [Fact]
    public void DamageGivesTheSameFontOrInvalidData() => Assert.All(Enumerable.Range(0, TrueType().Length), place =>
    {
        byte[] font = TrueType();
        font[place] ^= 0x21;
        Assert.True(Record.Exception(() => Assert.Equal(TwoLetters, Draw("LL", font, size: 8))) is null or InvalidDataException);
    });

    private static int EntryOf(string tag, byte[] font) => font.AsSpan().IndexOf(Encoding.ASCII.GetBytes(tag));

    private static byte[] BitmapFont(string indexTag, int[] index, string picturesTag, int[] pictures, int[]? outline = null)
    {
        Dictionary<string, int[]> tables = Tables(outline ?? []);
        tables[indexTag] = [2, 0, 0, 1, 0, 56, 0, 8 + (2 * index.Length), 0, 1, .. new int[14], 1, 1, 0x0808, 0x0101, 1, 1, 0, 8, .. index];
        tables[picturesTag] = [2, 0, .. pictures];
        return Save(tables);
    }

    /// <summary>By Adobe's note 5176: the header, the name, the top dictionary, no strings, a subroutine that calls itself, three glyphs.</summary>
    private static byte[] PostScriptFont(byte[] letter)
    {
        byte[] cff =
        [
            1, 0, 4, 1,
            0, 1, 1, 1, 2, (byte)'A',
            0, 1, 1, 1, 3, 139 + 27, 17,
            0, 0,
            0, 1, 1, 1, 4, 32, 29, 11,
            0, 3, 1, 1, 2, (byte)(2 + letter.Length), (byte)(3 + letter.Length), 14, .. letter, 14,
        ];
        Dictionary<string, int[]> tables = Tables([]);
        tables.Remove("glyf");
        tables.Remove("loca");
        tables["CFF "] = [.. cff.Chunk(2).Select(pair => (pair[0] << 8) | pair.ElementAtOrDefault(1))];
        return Save(tables);
    }

    private static void AssertRefused(string message, byte[] file, int? size = null) =>
        Assert.Contains(message, Assert.Throws<InvalidDataException>(() => Draw("L", file, size)).Message, StringComparison.Ordinal);

    private static string Draw(string text, byte[] file, int? size = null) =>
        FontFileTests.Draw(text, size is int given ? FontFile.Load(new MemoryStream(file), given) : FontFile.Load(new MemoryStream(file)));
}
