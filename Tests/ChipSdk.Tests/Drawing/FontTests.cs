using System.Text;

namespace ChipSdk.Tests.Drawing;

public class FontTests
{
    private const string Polish = "ĄĆĘŁŃÓŚŹŻąćęłńóśźż";
    private const string Czech = "ÁČĎÉĚÍŇÓŘŠŤÚŮÝŽáčďéěíňóřšťúůýž";
    private const string Turkish = "ÇĞİÖŞÜçğıöşü";

    private static readonly string s_ascii = Range('!', '~');
    private static readonly string s_latin1 = Range('¡', 'ÿ').Replace("\u00AD", "", StringComparison.Ordinal);

    [Theory]
    [InlineData("Default")]
    [InlineData("Large")]
    public void EveryPromisedCharacterIsThere(string name) =>
        Assert.All(s_ascii + s_latin1 + Polish + Czech + Turkish + " €°←↑→↓", character => Assert.True(Named(name).Contains(new Rune(character))));

    [Fact]
    public void TheTinyFontHasAsciiAndDropsAccents()
    {
        Assert.All(s_ascii + Polish + Czech + Turkish + " €°←↑→↓", character => Assert.True(Font.Tiny.Contains(new Rune(character))));
        Assert.Equal(Art.Text("Lodz", Font.Tiny).ToString(), Art.Text("Łódź", Font.Tiny).ToString());
    }

    [Theory]
    [InlineData("Default")]
    [InlineData("Large")]
    public void NoTwoVisibleGlyphsAreAlike(string name)
    {
        Font font = Named(name);
        IEnumerable<char> visible = Range('!', '\uFFFF').Where(character => !char.IsSurrogate(character) && font.Contains(new Rune(character)));
        Assert.All(visible.GroupBy(character => Art.Text($"{character}", font).ToString()), alike =>
        {
            Assert.Single(alike);
            Assert.Contains('#', alike.Key);
        });
    }

    [Theory]
    [InlineData("Default", 8, 5)]
    [InlineData("Tiny", 6, 3)]
    [InlineData("Large", 16, 6)]
    public void AClockDoesNotJitter(string name, int height, int digitWidth)
    {
        Font font = Named(name);
        Assert.All("0123456789", digit => Assert.Equal(new System.Drawing.Size(digitWidth, height), font.Measure([digit])));
        Assert.Equal(font.Measure("12:34"), font.Measure("12 34"));
        Assert.InRange(font.Measure("12:34").Width, 1, 32);
    }

    [Fact]
    public void EveryAccentedLetterCanBeWrittenInParts() =>
        Assert.All(s_latin1 + Polish + Czech + Turkish, letter =>
            Assert.Equal(Art.Text($"{letter}").ToString(), Art.Text($"{letter}".Normalize(NormalizationForm.FormD)).ToString()));

    private static string Range(char first, char last) => string.Concat(Enumerable.Range(first, last - first + 1).Select(code => (char)code));

    private static Font Named(string name) => name switch
    {
        "Tiny" => Font.Tiny,
        "Large" => Font.Large,
        _ => Font.Default,
    };
}
