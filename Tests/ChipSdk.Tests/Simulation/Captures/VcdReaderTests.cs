using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Captures;

public class VcdReaderTests
{
    private const string Header = "$timescale 1 ns $end\n$var wire 1 ! WR $end\n$var wire 1 # CS $end\n$enddefinitions $end\n";

    [Theory]
    [InlineData("#0\n$dumpvars\n1!\n1#\n$end\n#500\n0#\n#900\n", "0:11 500:10 900:10")]
    [InlineData("#0 1! 1#\n#500 0! 0#", "0:11 500:00")]
    [InlineData("$dumpvars x! z# $end #40 0! #40 0# #50", "40:00 50:00")]
    [InlineData("#7 1! #8 Z# #9 X!", "7:1x 8:11 9:x1")]
    [InlineData("#0 b1 ! 0 # $comment #9 0! $end #3 B0 !", "0:10 3:00")]
    [InlineData("#0 1! 1#\n#500 0!\n#6", "0:11 500:01 cut at 7")]
    public void ReadsChanges(string body, string expected) => Assert.Equal("WR,CS " + expected, Moments.Of(Header + body));

    [Theory]
    [InlineData("1ns", 4170)]
    [InlineData("\n 10 ns\n", 41_700)]
    [InlineData("100 ps", 417)]
    [InlineData("1 fs", 0)]
    [InlineData("250 us", 1_042_500_000)]
    [InlineData("1 µs", 4_170_000)]
    [InlineData("62.5 ns", 260_625)]
    [InlineData("100 s", 417_000_000_000_000)]
    public void ScalesTime(string timescale, long nanoseconds) =>
        Assert.Equal($"A {nanoseconds}:1", Moments.Of($"$timescale {timescale} $end $var wire 1 ! A $end $enddefinitions $end #4170 1!"));

    [Fact]
    public void ABannerAndCarriageReturnsDoNotHideTheFormat() =>
        Assert.Equal("WR 0:1", Moments.Of("META samplerate: 4000000\r$timescale 1 ns $end\r$var wire 1 ! WR $end\r$enddefinitions $end\r#0 1!\r"));

    [Fact]
    public void AFileWithoutATimescaleIsUntimed() =>
        Assert.Equal("A ?:1", Moments.Of("$var wire 1 ! A $end $enddefinitions $end #1 1!"));

    [Fact]
    public void SplitsVectorsAndSkipsWhatHoldsNoLevels() => Assert.Equal(
        "CS[2],CS[1],CS[0],up[0],up[1],Channel 3 0:001101 1:xx0111",
        Moments.Of("""
            META samplerate: 4000000
            $timescale 1 ns $end
            $var reg 3 c CS [2:0] $end $var reg 2 u up[0:1] $end $var wire 1 $ Channel 3 $end
            $var real 64 v volts $end $var reg 4096 m memory $end
            $enddefinitions $end
            #0 b1 c b10 u 1$ r3.3 v b1010 m #1 bx0 c bz u
            """));

    [Fact]
    public void NamesScopesOnlyWhereWiresDiffer() => Assert.Equal(
        "WR,left.CS,right.CS 0:101",
        Moments.Of("""
            $timescale 1 ns $end
            $scope module left $end $var wire 1 w WR $end $var wire 1 a CS $end $upscope $end
            $scope module right $end $var wire 1 w WR $end $var wire 1 b CS $end $upscope $end
            $enddefinitions $end #0 1w 0a 1b
            """));

    [Theory]
    [InlineData(Header + "#5\n#4\n", "Line 6: Time goes back, from #5 to #4.")]
    [InlineData(Header + "#0\n1?\n", "Line 6: No $var declares the identifier '?'.")]
    [InlineData(Header + "#1e3\n", "Line 5: '#1e3' is no time.")]
    [InlineData(Header + "#18446744073709551615\n", "Line 5: '#18446744073709551615' is no time.")]
    [InlineData(Header + "b2 !\n", "Line 5: '2' is no value.")]
    [InlineData(Header + "\r\n\r\n\u001b[2J\n", "Line 7: Expected a time such as #100 or a change such as 1!, but found '?[2J'.")]
    [InlineData("$timescale 1 parsec $end\n", "Line 1: '1parsec' is no timescale.")]
    [InlineData("$date $end\n$var wire ! $end\n", "Line 2: A $var needs")]
    [InlineData("$var wire 1 ! WR\n$var wire 1 # CS $end\n", "Line 1: '$var' has no $end.")]
    [InlineData("$var wire 1 ! WR $end\n", "Line 1: The file ends before $enddefinitions.")]
    [InlineData("$var wire 1 ! WR $end\n#0 1!\n", "Line 2: Expected a declaration or $enddefinitions, but found '#0'.")]
    public void NamesTheLineAndTheCause(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<CaptureException>(() => Moments.Of(text)).Message);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r")]
    [InlineData("\r\n")]
    public void WordsAndLinesGoOnFromOneBlockToTheNext(string lineEnd)
    {
        // Each indent puts the end of a block at another place in a line.
        string body = string.Concat(Enumerable.Repeat("1!" + lineEnd, 25_000));
        for (int indent = 0; indent < 4; indent++)
        {
            string text = $"{Header}{new string(' ', indent)}{body}1?{lineEnd}";

            Assert.StartsWith("Line 25005: No $var declares", Assert.Throws<CaptureException>(() => Moments.Of(text)).Message);
        }
    }
}
