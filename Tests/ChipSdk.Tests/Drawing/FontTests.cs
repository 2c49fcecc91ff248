using System.Text;

namespace ChipSdk.Tests.Drawing;

public class FontTests
{
    private const string Polish = "ĄĆĘŁŃÓŚŹŻąćęłńóśźż";
    private const string Czech = "ÁČĎÉĚÍŇÓŘŠŤÚŮÝŽáčďéěíňóřšťúůýž";
    private const string Turkish = "ÇĞİÖŞÜçğıöşü";

    private const string Signs = "€°←↑→↓♥✓✗☀☁☂❄★☺♪⚠№";

    /// <summary>Each group is one shape, which several scripts share or Unicode has twice.</summary>
    private const string Lookalikes = "AΑА BΒВ CС EΕЕ HΗН IΙІ JЈ KΚК MΜМ NΝ OΟО PΡР SЅ TΤТ XΧХ YΥ ZΖ ÐĐ ÈЀ ËЁ ÏΪЇ ŸΫ ΓГ ΠП ΦФ Ω\u2126 "
        + "aа cс eе iі jј oοо pр sѕ vν xх yу èѐ ëё ïї óό µμ ħћ ĸκк ;\u037E ´΄ ·\u0387 ♥❤ ✓✔ ✗✘ ☂☔ ★⭐";

    private static readonly string s_extended = Range('Ā', 'ſ') + "ȘșȚț";
    private static readonly string s_greek = string.Concat(Range('Ά', 'ώ').Where(char.IsLetter));
    private static readonly string s_cyrillic = Range('Ѐ', 'џ') + "Ґґ";
    private static readonly string s_ascii = Range('!', '~');
    private static readonly string s_latin1 = Range('¡', 'ÿ').Replace("\u00AD", "", StringComparison.Ordinal);

    [Theory]
    [InlineData("Default")]
    [InlineData("Large")]
    public void EveryPromisedCharacterIsThere(string name) =>
        Assert.All(s_ascii + s_latin1 + s_extended + s_greek + s_cyrillic + Signs + " ", character => Assert.True(Named(name).Contains(new Rune(character))));

    [Theory]
    [InlineData("Default")]
    [InlineData("Large")]
    public void EachWeatherSignAndTheBellHasAPictureOfItsOwn(string name)
    {
        string[] signs = [.. "🔔⛅🌧🌦🌨🌩⛈🌫💨🌪🌡💧🌙☀☁\uFFFD".EnumerateRunes().Select(sign => $"{sign}\uFE0F")];

        Assert.Distinct(signs.Select(sign => Art.Text(sign, Named(name)).ToString()));
    }

    [Fact]
    public void TheTinyFontHasAsciiAndDropsAccents()
    {
        Assert.All(s_ascii + Polish + Czech + Turkish + " €°←↑→↓", character => Assert.True(Font.Tiny.Contains(new Rune(character))));
        Assert.Equal(Art.Text("Lodz", Font.Tiny).ToString(), Art.Text("Łódź", Font.Tiny).ToString());
    }

    [Theory]
    [InlineData("Default")]
    [InlineData("Large")]
    public void OnlyLookalikesShareAPicture(string name)
    {
        Font font = Named(name);
        IEnumerable<char> visible = Range('!', '\uFFFF').Where(character => !char.IsSurrogate(character) && font.Contains(new Rune(character)));
        Assert.All(visible.GroupBy(character => Art.Text($"{character}", font).ToString()), alike =>
        {
            Assert.True(alike.Count() == 1 || Lookalikes.Split(' ').Any(group => alike.All(group.Contains)), string.Concat(alike));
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
        Assert.All(s_latin1 + s_extended + s_greek + s_cyrillic, letter =>
            Assert.Equal(Art.Text($"{letter}").ToString(), Art.Text($"{letter}".Normalize(NormalizationForm.FormD)).ToString()));

    [Fact]
    public void AFallbackFillsTheGapsOnTheSameBaseline()
    {
        Font sample = Font.LoadBdf(Repository.PathOf("Tests/ChipSdk.Tests/Drawing/Sample.bdf"));

        // The sample's o is 2 by 2 with an advance of 3, and the tiny font's L is five rows high.
        Art.Shows("...#.. ##.#.. ##.### ......", Art.Text("oL", sample.WithFallback(Font.Tiny)));
        Assert.Equal(Art.Text("o", Font.Tiny).ToString(), Art.Text("o", Font.Tiny.WithFallback(sample)).ToString());
        Assert.False(sample.Contains(new Rune('L')));
    }

    [Fact]
    public void AFallbackAsHighAsTheLineLosesNoRow()
    {
        // Unifont's measures: 16 rows, of which 14 lie above the baseline.
        var bar = new Glyph([0xFF, 0xFF], Width: 1, Left: 0, Top: 0, Advance: 1);
        var unifont = new Font(height: 16, ascent: 14, new() { ['漢'] = bar, ['\uFFFD'] = bar });

        Assert.Equal(16, Art.Text("漢", Font.Large.WithFallback(unifont)).ToString().Count('#'));
    }

    [Theory]
    [InlineData("🔔", "RG\n.Y", "#..... #..... #..... #...## ###..# ......")]
    [InlineData("❤\uFE0F", "#\n#\n.\n.\n.\n#", "#...# #...# #.... #.... ###.. ....#")]
    [InlineData("e\u0301", "#", "#.... #.... #.... #.... ###.# .....")]
    public void AGlyphOfOnesOwnStandsOnTheBaselineIfItFits(string character, string picture, string expected)
    {
        string before = Art.Text(character, Font.Tiny).ToString();

        Art.Shows(expected, Art.Text("L" + character, Font.Tiny.WithGlyph(character, Frame.Parse(picture))));
        Assert.Equal(before, Art.Text(character, Font.Tiny).ToString());
    }

    [Theory]
    [InlineData("")]
    [InlineData("ab")]
    [InlineData("🇵🇱")]
    public void AGlyphIsForOneCharacter(string text) => Fakes.Refusal.Assert("is not one character", () => Font.Tiny.WithGlyph(text, new Frame(1, 1)));

    private static string Range(char first, char last) => string.Concat(Enumerable.Range(first, last - first + 1).Select(code => (char)code));

    private static Font Named(string name) => name switch
    {
        "Tiny" => Font.Tiny,
        "Large" => Font.Large,
        _ => Font.Default,
    };
}
