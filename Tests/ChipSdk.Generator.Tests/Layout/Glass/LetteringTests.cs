using Microsoft.CodeAnalysis;
using static ChipSdk.Generator.Tests.GlassProject;

namespace ChipSdk.Generator.Tests.Layout.Glass;

/// <summary>Digits of more than 7 segments. Each table has its cells in order, four to a pin.</summary>
public sealed class LetteringTests
{
    private const string Outer = "1A 1B 1C 1D 1E 1F ";
    private const string OuterWiring = "Digits[0] a=0/0 b=0/1 c=0/2 d=0/3 e=1/0 f=1/1 ";

    [Theory]
    [InlineData("1G 1H 1I 1J 1K 1L 1M 1N", "G=g1, H=g2, I=h", "g1=1/2 g2=1/3 h=2/0 j=2/1 k=2/2 l=2/3 m=3/0 n=3/1")]
    [InlineData("1G 1H 1I 1J 1K 1L 1M", "i=j, J=k, K=n, L=m, M=l", "g=1/2 h=1/3 j=2/0 k=2/1 l=3/0 m=2/3 n=2/2")]
    [InlineData("1G 1H 1J 1K 1M 1N 1P 1Q P1", "G=g1, M=g2, P=m, Q=l", "g1=1/2 g2=2/2 h=1/3 j=2/0 k=2/1 l=3/1 m=3/0 n=2/3 point=3/2")]
    [InlineData("1G 1H 1IL 1J 1K 1M 1P", "I=j, J=k, K=n, L=m, M=l, P=dp", "g=1/2 h=1/3 jm=2/0 k=2/1 l=2/3 n=2/2 point=3/0")]
    [InlineData("1G 1H 1J 1K 1L 1M 1N DP1", "", "g=1/2 h=1/3 j=2/0 k=2/1 l=2/2 m=2/3 n=3/0 point=3/1")]
    [InlineData("1G 1H 1K 1L 1N", "", "g=1/2 h=1/3 k=2/0 l=2/1 n=2/2")]
    [InlineData("1G1 1G2 1J 1M 1N", "", "g1=1/2 g2=1/3 j=2/0 m=2/1 n=2/2")]
    [InlineData("1G1G2 1H 1J 1K 1L 1M 1N", "", "g=1/2 h=1/3 j=2/0 k=2/1 l=2/2 m=2/3 n=3/0")]
    public void EachLetterIsItsSegment(string inner, string letters, string wiring) =>
        Assert.Equal(OuterWiring + wiring, Wiring(Build(TableOf(Outer + inner), letters.Length == 0 ? "" : $"Letters = '{letters}'")));

    [Fact]
    public void SixteenLettersLeaveADigitOfSevenAlone() => Assert.Equal(
        """
        Digits[0] a1=0/0 a2=0/1 b=0/2 c=0/3 d1=1/1 d2=1/0 e=1/2 f=1/3 g1=3/3 g2=2/3 h=2/0 j=2/1 k=2/2 l=3/2 m=3/1 n=3/0
        Digits[1] a=4/0 b=4/1 c=4/2 d=4/3 e=5/0 f=5/1 g=5/2 point=5/3
        """,
        Wiring(Build(
            TableOf(Outer + "1G 1H 1K 1M 1N 1P 1R 1S 1T 1U 2A 2B 2C 2D 2E 2F 2G 2H"),
            "Letters = 'A=a1, B=a2, C=b, D=c, E=d2, F=d1, G=e, H=f, K=h, M=j, N=k, P=g2, R=n, S=m, T=l, U=g1'")));

    [Theory]
    [InlineData("1G 1H «1I» 1J 1K 1L 1M 1N", "", "lettered 1A 1B 1C 1D 1E 1F 1G 1H 1I 1J 1K 1L 1M 1N, and so has no segment for 1I")]
    [InlineData("1G 1H «1I» 1J 1K 1L 1M", "", "lacks n")]
    [InlineData("1G 1H 1J 1K 1L 1M 1N «1P»", "", "has no segment for 1P")]
    [InlineData("1G 1H 1K 1M 1N «1P» 1R 1S 1T 1U", "", "as in Letters = \"G=g1, H=g2, I=h\"")]
    public void AnotherLetteringNeedsTheArgument(string inner, string options, string message) =>
        AssertError("CHIP152", TableOf(Outer + inner), options, message);

    [Fact]
    public void TwoLettersForOneSegmentAreAnErrorThatDrawsOurs()
    {
        Diagnostic error = Assert.Single(Build(TableOf(Outer + "1G 1H 1I 1J 1K 1L 1M 1N"), "Letters = 'I=h'").Diagnostics);

        Assert.Contains("has segment h twice", error.GetMessage(null), StringComparison.Ordinal);
        Assert.Contains("\n  f h j k b", error.GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "as in Letters = \"G=g1, H=g2, I=h\"")]
    [InlineData("", "a symbol, give it a name with Rename")]
    [InlineData("Letters = 'G=g3'", "There is no segment")]
    public void TheFirstLineIsEnoughSinceABuildPrintsNoMore(string options, string advice)
    {
        Diagnostic error = Assert.Single(Build(TableOf(Outer + "1G 1H 1I 1J 1K 1L 1M 1N"), options).Diagnostics);
        string line = error.GetMessage(null).Split('\n')[0];

        Assert.All([advice, "a to f clockwise from the top", "h j k above", "l m n below"], words => Assert.Contains(words, line));
        Assert.EndsWith(".", line);
    }

    [Theory]
    [InlineData("«Letters = 'G=g3'»", "There is no segment \"g3\"")]
    [InlineData("«Letters = '1G=g1'»", "is no letter")]
    [InlineData("«Letters = 'G=g1, g=g2'»", "given twice")]
    [InlineData("«Letters = 'G'»", "cannot be read")]
    public void TheArgumentIsChecked(string options, string message) => AssertError("CHIP153", Table, options, message);
}
