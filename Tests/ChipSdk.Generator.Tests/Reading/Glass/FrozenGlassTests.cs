using System.Security.Cryptography;
using static ChipSdk.Generator.Tests.GlassProject;

namespace ChipSdk.Generator.Tests.Reading.Glass;

/// <summary>A table that a release accepted keeps its wiring and its names. Never edit these files or lists: add others.</summary>
public sealed class FrozenGlassTests
{
    private const string Folder = "Tests/ChipSdk.Generator.Tests/Reading/Glass";

    [Theory]
    [InlineData("Frozen/DigitFirst.glass.csv", "ca698fa4b0071154")]
    [InlineData("Frozen/LettersFirst.glass.csv", "248edcb2a7c5914b")]
    [InlineData("Frozen2.0/Box.glass.csv", "5455b8059fe5fcc1")]
    [InlineData("Frozen2.0/Markdown.glass.csv", "d4a6ae8906df61da")]
    [InlineData("Frozen2.0/Spaces.glass.csv", "e0131c51dd84ce6d")]
    public void TheFilesAreAsReleased(string file, string hash) =>
        Assert.StartsWith(hash, Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Repository.PathOf($"{Folder}/{file}")))), StringComparison.Ordinal);

    [Fact]
    public void WithTheDefaults() => Assert.Equal(
        """
        Digits[0] adeg=0/0 b=0/1 c=0/2 minus=0/3 point=4/3
        Digits[1] a=1/0 b=1/1 c=1/2 colon=2/3 d=1/3 e=2/0 f=2/1 g=2/2 point=5/3
        Digits[2] a=3/0 a=5/0 b=3/1 c=3/2 d=3/3 e=4/0 f=4/1 g=4/2 point=5/2
        Digits[3] bc=5/1
        Digits[4] a1=6/0 a2=6/1 b=6/2 c=6/3 d1=7/0 d2=7/1 e=7/2 f=7/3 g1=8/0 g2=8/1 h=8/2 j=8/3 k=9/0 l=9/1 m=9/2 n=9/3
        DegreesC 10/0 °C
        LowBat 10/1 LOW BAT
        KOhm 10/2 kΩ
        Percent 10/3 %
        Milli 11/0 m
        Mega 11/1 M
        SleepSymbol 11/2 SLEEP
        MPerS 11/3 m/s
        Symbol10A 12/0 10A
        Symbol1H 12/1 1H
        B1 13/0 B1
        B2 13/1 B2
        B3 13/2 B3
        T1 13/3 T1
        """,
        WiringOf("Frozen/DigitFirst.glass.csv", ""));

    [Fact]
    public void WithEveryArgument() => Assert.Equal(
        """
        Main[0] bc=25/3 minus=25/0
        Main[1] a=27/3 b=27/2 c=27/1 colon=25/2 d=27/0 e=26/3 f=26/2 g=26/1
        Main[2] a=29/3 b=29/2 c=29/1 d=29/0 e=28/3 f=28/2 g=28/1 point=26/0
        Digits[0] a=31/3 b=31/2 c=31/1 d=31/0 e=30/3 f=30/2 g=30/1 point=30/0
        Battery 24/1 24/2 24/3
        Phase 28/0 l1
        Ch1 25/1 ch1
        """,
        WiringOf(
            "Frozen/LettersFirst.glass.csv",
            "Digits = 'Main=4-2', Bars = 'Battery=T3-T1', Rename = 'L1=Phase, S1=2P', Segs = '31-24', Coms = '3-0'"));

    [Fact]
    public void WithTheMarksOfRelease20() => Assert.Equal(
        """
        Digits[0] a=0/0 b=0/1 c=0/2 d=0/3 e=1/0 f=1/1 g=1/2 minus=6/0 point=1/3
        Digits[1] a=2/0 b=2/1 c=2/2 colon=6/1 d=2/3 e=3/0 f=3/1 g=3/2 pointcolon=3/3
        Digits[2] a=4/0 b=4/1 c=4/2 d=4/3 e=5/0 f=5/1 g=5/2 point=5/3
        Défaut 6/2 DÉFAUT
        Point9 6/3 POINT9
        """,
        WiringOf("Frozen2.0/Markdown.glass.csv", ""));

    [Fact]
    public void WithAMakersLetters() => Assert.Equal(
        """
        Digits[0] a=0/0 b=0/1 c=0/2 d=0/3 e=1/0 f=1/1 g=1/2 h=1/3 j=2/0 k=2/1 l=3/0 m=2/3 n=2/2 point=3/1
        Digits[1] a=4/0 b=4/1 c=4/2 d=4/3 e=5/0 f=5/1 g=5/2 h=5/3 k=6/0 l=6/2 n=6/1
        LowBat 3/3 LOW BAT
        """,
        WiringOf("Frozen2.0/Spaces.glass.csv", "Letters = 'I=j, J=k, K=n, L=m, M=l, P=dp'"));

    [Fact]
    public void WithAddressesBeforeThePins() =>
        Assert.Equal("A 0/0 A\nKg 0/1 kg\nV 1/0 V\nHz 1/1 Hz", WiringOf("Frozen2.0/Box.glass.csv", ""));

    private static string WiringOf(string file, string options) =>
        Wiring(GeneratorRun.Of([PanelProject.Usings + Source(options)], [(FileName, File.ReadAllText(Repository.PathOf($"{Folder}/{file}")))]));
}
