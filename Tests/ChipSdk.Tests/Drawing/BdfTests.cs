using System.IO.Compression;
using System.Text;

namespace ChipSdk.Tests.Drawing;

public class BdfTests
{
    private const string Words = "oj中o\u0305😀";
    private const string Picture = """
        .....#........#.##.....
        ##.#.#.#.#.#.##.##.#.#.
        ##.#............##..#..
        ..#....................
        """;

    private static readonly string s_path = Repository.PathOf("Tests/ChipSdk.Tests/Drawing/Sample.bdf");
    private static readonly string s_sample = File.ReadAllText(s_path);

    [Fact]
    public void GlyphsSitOnTheBaselineAtTheirOffsets() => Art.Shows(Picture, Art.Text(Words, Font.LoadBdf(s_path)));

    [Fact]
    public void AGlyphThatReachesBackIntoTheFrameIsDrawn()
    {
        var frame = new Frame(3, 4);
        frame.DrawText(0, 0, "oj", font: Font.LoadBdf(s_path));
        Art.Shows("... ##. ##. ..#", frame);
    }

    [Fact]
    public void AFontWithNoSpaceOrReplacementGetsThem() => Art.Shows("###...###. #.#...#.#. ###...###. ..........", Art.Text("x \u0416", Load(s_sample)));

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", " \t\n\n  COMMENT ENDFONT é\n")]
    [InlineData(" ", "\t ")]
    [InlineData("C0\n", "C0000000\n")]
    [InlineData("CHARS 6", "CHARS 2000000000")]
    [InlineData("CHARS 6\n", "")]
    [InlineData("FONT_ASCENT 3\nFONT_DESCENT 1\n", "")]
    [InlineData("FONTBOUNDINGBOX 10 4 -1 -1\n", "")]
    [InlineData("BBX 0 0 0 0\nBITMAP", "BBX 0 2 0 0\nBITMAP\n\n")]
    [InlineData("ENDFONT\n", "ENDFONT")]
    [InlineData("ENDFONT\n", "")]
    [InlineData("FONT_ASCENT 3\n", "FONT_ASCENT \"3\"\nFONTBOUNDINGBOX \"9 16 0 -3\"\nSIZE \"4 by 4 or so\"\n")]
    [InlineData("FONT_ASCENT 3\nFONT_DESCENT 1\n", "FONT_ASCENT 0\nFONT_DESCENT 0\n")]
    public void OtherWaysToWriteItGiveTheSameFont(string from, string to) => Art.Shows(Picture, Art.Text(Words, Load(Edit(from, to))));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void AByteOrderMarkIsHonoured(string name)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        Art.Shows(Picture, Art.Text(Words, Font.LoadBdf(new MemoryStream([.. encoding.Preamble, .. encoding.GetBytes(s_sample)]))));
    }

    [Theory]
    [InlineData("KOI8", "R", 0xF6, "Ж")]
    [InlineData("ISO8859", "2", 0xB3, "ł")]
    [InlineData("microsoft", "cp1251", 0xC6, "Ж")]
    [InlineData("GB2312.1980", "0", 0x5650, "中")]
    [InlineData("GB2312.1980", "0", 0x2341, "A")]
    [InlineData("JISX0208.1983", "0", 0x467C, "日")]
    [InlineData("KSC5601.1987", "0", 0x3021, "\u1100\u1161")]
    [InlineData("Big5", "0", 0xA4A4, "中")]
    [InlineData("ISO-8859", "1", 0xE9, "é")]
    [InlineData("ISO8859", "11", 0xA1, "ก")]
    [InlineData("ISO8859", "16", 0xFE, "\uF0FE")]
    [InlineData("tis620", "0", 0xA1, "ก")]
    [InlineData("RAWIN", "R", 0xC6, "Ж")]
    [InlineData("IBM", "CP437", 0x82, "é")]
    [InlineData("cp866", "0", 0x86, "Ж")]
    [InlineData("US", "ASCII", 0x41, "A")]
    [InlineData("Klingon", "1", 0x41, "A")]
    [InlineData("Klingon", "1", 0xE9, "\uF0E9")]
    public void OlderCharacterSetsAreTurnedIntoUnicode(string registry, string encoding, int code, string text)
    {
        string font = Edit("\"ISO10646\"\nCHARSET_ENCODING \"1\"", $"\"{registry}\"\nCHARSET_ENCODING \"{encoding}\"");
        Art.Shows("... ##. ##. ...", Art.Text(text, Load(font.Replace("ENCODING 111", $"ENCODING {code}", StringComparison.Ordinal))));
    }

    [Theory]
    [InlineData("STARTFONT", "\u0001abc\u001B[2J", "line 1: a BDF font begins with STARTFONT, not '?abc?[2J'. FontFile.Load")]
    [InlineData("SIZE 4 75 75", "SIZE 4 75 75 2", "line 4: the font has shades of grey")]
    [InlineData("ENCODING 111", "ENCODING o", "line 14: the code of ENCODING is 'o', but must be a whole number")]
    [InlineData("ENCODING 111\n", "", "line 17: the glyph has no ENCODING before its BITMAP.")]
    [InlineData("BBX 2 2 0 0\n", "", "line 17: the glyph has no BBX before its BITMAP.")]
    [InlineData("BBX 2 2 0 0", "BBX 2 2 0", "line 17: the y offset of BBX is missing")]
    [InlineData("BBX 2 2 0 0", "BBX 99999 2 0 0", "line 17: the width of BBX is '99999', but must be a whole number from 0 to 512.")]
    [InlineData("BBX 2 2 0 0", "BBX 2 3 0 0", "line 21: the bitmap has 2 rows, but BBX gives 3.")]
    [InlineData("BBX 2 2 0 0", "BBX 2 1 0 0", "line 20: expected ENDCHAR after the 1 rows that BBX gives, but found 'C0'.")]
    [InlineData("BITMAP\nC0\nC0", "C0\nC0", "line 20: the glyph has no BITMAP before ENDCHAR.")]
    [InlineData("8040", "80G0", "line 36: a bitmap row is one hexadecimal number")]
    [InlineData("8040", "80", "line 36: the row '80' has 8 pixels, but BBX gives 10.")]
    [InlineData("STARTCHAR j\n", "", "line 22: expected STARTCHAR or ENDFONT, but found 'ENCODING'.")]
    [InlineData("CHARS 6", "ENDFONT", "line 12: the font has no glyph")]
    public void ADamagedFontGetsAnErrorWithItsLine(string from, string to, string message) =>
        Assert.StartsWith($"BDF font, {message}", Assert.Throws<InvalidDataException>(() => Load(Edit(from, to))).Message);

    [SharedTheory]
    [InlineData("font-zero-ascent.bdf", "###. #.#. ###.")]
    [InlineData("font-us-ascii.bdf", ".... ###. #.#. ###.")]
    [InlineData("font-rawin.bdf", ".... ###. #.#. ###.")]
    public void TheReportedFontsLoad(string name, string picture) => Art.Shows(picture, Art.Text("A", Font.LoadBdf(Repository.SharedPath($"cases/{name}"))));

    [Fact]
    public void AFontThatEndsWithoutEndFontIsCutShortOnlyIfGlyphsAreMissing()
    {
        string cut = Edit("ENDFONT\n", "");

        Art.Shows(Picture, Art.Text(Words, Load(cut.Replace("CHARS 6\n", "", StringComparison.Ordinal))));
        Assert.Equal(
            "BDF font, line 59: the file ends before ENDFONT.",
            Assert.Throws<InvalidDataException>(() => Load(cut.Replace("CHARS 6", "CHARS 7", StringComparison.Ordinal))).Message);
    }

    [Fact]
    public void AnEmptyFileIsCalledThat() => Assert.Contains("the file is empty", Assert.Throws<InvalidDataException>(() => Load("\n")).Message);

    [Fact]
    public void RandomDamageGivesAFontOrAnErrorAndTakesLittleMemory() => Dice.Check(1000, dice =>
    {
        byte[] bytes = Encoding.UTF8.GetBytes(s_sample);
        for (int i = dice.Next(1, 4); i > 0; i--)
        {
            bytes[dice.Next(bytes.Length)] = dice.Next(2) == 0 ? (byte)dice.Next(256) : "0599- \n"u8[dice.Next(7)];
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        Exception? error = Record.Exception(() => new Frame(32, 8).DrawText(0, 0, Words, font: Font.LoadBdf(new MemoryStream(bytes))));
        Assert.True(error is null or InvalidDataException, error?.ToString());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    });

    [Fact]
    public void AFilePast64MiBIsRefusedUnread()
    {
        using var file = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 0, FileOptions.DeleteOnClose);
        file.SetLength((64 << 20) + 1);
        Assert.Contains("larger than 64 MiB", Assert.Throws<InvalidDataException>(() => Font.LoadBdf(file)).Message);
        Assert.Equal(0, file.Position);
    }

    [Fact]
    public void AStreamOfUnknownLengthIsReadUpToTheLimit()
    {
        Art.Shows(Picture, Art.Text(Words, Font.LoadBdf(Unzipping(Encoding.UTF8.GetBytes(s_sample)))));
        Assert.Contains("larger than 64 MiB", Assert.Throws<InvalidDataException>(() => Font.LoadBdf(Unzipping(new byte[(64 << 20) + 1]))).Message);
    }

    private static string Edit(string from, string to)
    {
        Assert.Contains(from, s_sample);
        return s_sample.Replace(from, to, StringComparison.Ordinal);
    }

    private static Font Load(string text) => Font.LoadBdf(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static GZipStream Unzipping(byte[] bytes)
    {
        var zipped = new MemoryStream();
        using (var zipper = new GZipStream(zipped, CompressionLevel.Fastest, leaveOpen: true))
        {
            zipper.Write(bytes);
        }

        zipped.Position = 0;
        return new GZipStream(zipped, CompressionMode.Decompress);
    }
}
