using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>However a definition is saved or typed, the same code comes out.</summary>
public class SpellingTests
{
    private static readonly string s_plain = Definitions.Serial.With("\"format\": 1,", "\"format\": 1, \"summary\": \"¡Lámpara, 灯 💡!\",");
    private static readonly string s_expected = Definitions.Run(s_plain).GeneratedText;

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void AnyEncodingWithItsMarkAndWindowsLineEnds(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        using var saved = new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes(s_plain.ReplaceLineEndings("\r\n"))]);

        // This is how the compiler opens an additional file.
        AssertSame(SourceText.From(saved).ToString());
        Assert.Contains("<summary>¡Lámpara, 灯 💡!</summary>", s_expected);
    }

    [Theory]
    [InlineData("{\n  \"format\"", "\uFEFF// Typed from the datasheet.\r/* Rev. 1 */ {\"format\"")]
    [InlineData("\"rows\": 8", "\"rows\" /* SEG */ : // pins\n 8.0")]
    [InlineData("[\"Off\"]\n}", "[\"Off\",],\n} // The end.")]
    [InlineData("\n  ", "\n\t\u00A0")]
    [InlineData("á", @"\u00E1")]
    [InlineData("0000-0011-X", "0000 0011 x")]
    [InlineData("0000-0011-X", "00000011X")]
    [InlineData("0000-0011-X", " 0 0 0 0 – 0011_X ")]
    [InlineData("dddd", "DDDD")]
    [InlineData("\"d\":", "\"DDDD\":")]
    [InlineData("1us", "1µs")]
    [InlineData("1us", "1 μs")]
    [InlineData("1us", "1000ns")]
    [InlineData("1us", "0.001ms")]
    [InlineData("\"displayOn\"", "[\"displayOn\"]")]
    [InlineData("\"Half\": \"00\"", "\"Half\": { \"code\": \"00\" }")]
    [InlineData("\"modes\"", "\"wordBits\": 4e0, \"bitOrder\": \"lsbFirst\", \"order\": \"byRow\", \"wraps\": false, \"modes\"")]
    [InlineData("[\"Off\"]", "[\" Off ( ) \"]")]
    public void AnySpelling(string old, string replacement) => AssertSame(s_plain.With(old, replacement));

    [Fact]
    public void AnyKeyOrder()
    {
        (string Path, string Text)[] files = [.. Definitions.Shipped, .. Definitions.Frozen];
        IEnumerable<(string, string)> reversed = files.Select(file => (file.Path, JsonEdits.Reverse(JsonEdits.Parse(file.Text))!.ToJsonString()));
        GeneratorRun run = GeneratorRun.Of(definitions: reversed);
        Assert.Empty(run.Diagnostics);
        Assert.Equal(GeneratorRun.Of(definitions: files).GeneratedText, run.GeneratedText);
    }

    [Theory]
    [InlineData("/home/zoë/My Chips/the lamp.chip.json")]
    [InlineData(@"C:\My Chips\LAMP.CHIP.JSON")]
    public void AnyPath(string path) => Assert.Equal(s_expected, GeneratorRun.Of(definitions: [(path, s_plain), ("settings.json", "Not a chip.")]).GeneratedText);

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void AnyCultureOfTheBuildMachine(string culture)
    {
        string expected = GeneratorRun.Of(definitions: Definitions.Frozen).GeneratedText;
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(expected, GeneratorRun.Of(definitions: Definitions.Frozen).GeneratedText);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("", "Lamp")]
    [InlineData("my-app.2nd", "my_app._2nd.Lamp")]
    [InlineData("event.Chips", "event.Chips.Lamp")]
    public void AnyRootNamespace(string rootNamespace, string type) =>
        Assert.NotNull(GeneratorRun.Of(definitions: Definitions.Files(s_plain), rootNamespace: rootNamespace).AssertClean().Output.GetTypeByMetadataName(type));

    private static void AssertSame(string text)
    {
        GeneratorRun run = Definitions.Run(text);
        Assert.Empty(run.Diagnostics);
        Assert.Equal(s_expected, run.GeneratedText);
    }
}
