using System.Text;

namespace ChipSdk.Signs.Tests.Fonts;

public class FontFileTests
{
    // By gfxfont.h, "L" is 100 100 111 in one run of bits, and "M" is a tail of 01 11 with one row under the baseline.
    private const string Header = """
        #pragma once
        #include <Adafruit_GFX.h>
        #define MORE 0

        const uint8_t MineBitmaps[] PROGMEM = {
            0x93, 0x80, /* L; a comment with { and ; */
        #if (MORE)
            0xFF,
        #else
            0x70,
        #endif
        };

        const GFXglyph MineGlyphs[] PROGMEM = {{0, 3, 3, 4, 0, -2},  // 0x4C 'L'
                                               {2, 2, 2, 4, 1, 0}};  // 0x4D '}'

        const GFXfont Mine PROGMEM = {(uint8_t *)MineBitmaps, (GFXglyph *)MineGlyphs, 0x4C, 0x4D, 5};
        """;

    [Theory]
    [InlineData("", "")]
    [InlineData("\n", "\r\n")]
    [InlineData("0x93, 0x80", "B10010011, 0b10000000")]
    [InlineData("0x4C, 0x4D, 5", "'L', 77u, 5")]
    [InlineData("0x4D, 5", "0x4E, 5")]
    [InlineData("#if (MORE)", "#ifdef OTHER")]
    [InlineData("#pragma once", "\uFEFF#ifndef MINE_H\n#define MINE_H")]
    public void AGfxHeaderGivesItsGlyphsOnOneBaseline(string from, string to) =>
        Assert.Equal("#....... #....... ###...#. .....##. ........", Draw("LM", LoadHeader(from, to)));

    [Fact]
    public void AGlyphMayEndOnTheLastBitOfTheBitmaps() =>
        Assert.Equal("#........ #........ ###...### ......... .........", Draw("LM", LoadHeader("{2, 2, 2, 4,", "{2, 4, 2, 5,")));

    [Theory]
    [InlineData("const GFXfont Mine", "// ", "the header has no GFXfont")]
    [InlineData("(uint8_t *)MineBitmaps", "Other", "names the table 'Other', which the file lacks")]
    [InlineData("0x80,", "0x180,", "a byte of the bitmaps is '0x180', but must be a number from 0 to 255")]
    [InlineData("{2, 2, 2,", "{2, 9, 2,", "the picture of character 0x4D runs past the end of the 3 bytes")]
    [InlineData("0x4D, 5", "0x7E, 5", "has 12 numbers, but 51 characters need 6 each")]
    public void ADamagedHeaderNamesItsFault(string from, string to, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidDataException>(() => LoadHeader(from, to)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("", "The font: the file is empty.")]
    [InlineData("wOF2", "The font: this is not a TrueType, OpenType, BDF or Adafruit GFX font.")]
    [InlineData("<html>GFXglyph", "The font: this is not a TrueType, OpenType, BDF or Adafruit GFX font.")]
    public void AnotherKindOfFileIsToldWhatIsAccepted(string text, string message) =>
        Assert.Equal(message, Assert.Throws<InvalidDataException>(() => FontFile.Load(new MemoryStream(Encoding.ASCII.GetBytes(text)))).Message);

    [Fact]
    public void BdfLoadsTooAndTakesNoSize()
    {
        string path = Repository.PathOf("Tests/ChipSdk.Tests/Drawing/Sample.bdf");

        Assert.Equal("... ##. ##. ...", Draw("o", FontFile.Load(path)));
        Assert.StartsWith($"{path}: only a TrueType", Assert.Throws<InvalidDataException>(() => FontFile.Load(path, size: 8)).Message, StringComparison.Ordinal);
    }

    private static Font LoadHeader(string from, string to)
    {
        Assert.Contains(from, Header, StringComparison.Ordinal);
        return FontFile.Load(new MemoryStream(Encoding.UTF8.GetBytes(from.Length == 0 ? Header : Header.Replace(from, to, StringComparison.Ordinal))));
    }

    internal static string Draw(string text, Font font)
    {
        var frame = new Frame(font.Measure(text).Width, font.Height);
        frame.DrawText(0, 0, text, font: font);
        return frame.ToString().Trim().Replace('\n', ' ');
    }
}
