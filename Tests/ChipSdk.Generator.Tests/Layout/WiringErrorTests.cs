using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Layout;

/// <summary>Mistakes in wiring LEDs to pins. Each case gives attributes, with ' for ", that follow an HT1632C whose ROWs 0 to 7 are a matrix.</summary>
public sealed class WiringErrorTests
{
    [Theory]
    [InlineData("«Led('A', 7, 3)»", "ROW 7, COM 3 of chip 0 is used by both the block at (0, 0) and the LED A")]
    [InlineData("«Block(8, 0, Rows = '7-14')»", "ROW 7, COM 0")]
    [InlineData("Led('A', 9, 1), «Bar('B', Rows = '8-9', Coms = '0-7')»", "the LED A and the bar B")]
    [InlineData("Led('A', 9, 7), «Digits('D', Rows = '8-9', Coms = 'a b c d e f g dp')»", "the LED A and the digits D")]
    [InlineData("«Digits('D', Rows = '8', Coms = 'a b c d e f g=0')»", "used twice by the digits D")]
    [InlineData("«Bar('B', Leds = '8/0 8/0')»", "used twice by the bar B")]
    [InlineData("Block(8, 0, «Rows = '8-11 9'»)", "ROW 9 is listed twice")]
    public void OneRamBitHasOneLed(string wiring, string message) => AssertError("CHIP102", Panel(wiring), message);

    [Fact]
    public void ABoardKeepsItsBitsInsideAnotherPanel()
    {
        AssertError("CHIP102", "[Panel(24, 8), Tile<FireBeetle24x8>(0, 0), «Led(\"A\", 0, 7)»] partial class Sign;", "the FireBeetle24x8 tile");
        AssertError("CHIP102", "[Panel, Tile<Adafruit7Segment>, «Led(\"A\", 1, 2)»] partial class Sign;", "ROW 1, COM 2 of chip 0 is used by both the Adafruit7Segment tile");
    }

    [Theory]
    [InlineData("Led('A', «32», 0)", "Ht1632C has no ROW 32 with Coms = 8. Use ROW 0 to 31.")]
    [InlineData("Led('A', «-1», 0)", "Use ROW 0 to 31")]
    [InlineData("Led('A', «com: 8», row: 8)", "Use COM 0 to 7")]
    [InlineData("Block(8, 0, «Rows = '30-32'»)", "no ROW 32")]
    [InlineData("Block(8, 0, Rows = '8', «Coms = '8-0'»)", "no COM 8")]
    [InlineData("Block(8, 0, «Rows = '8-2000000000'»)", "no ROW 2000000000")]
    [InlineData("Digits('D', Rows = '8', «Coms = 'a b c d e f g dp colon'»)", "no COM 8")]
    [InlineData("Digit('D', 0, «'a=32/0'»)", "no ROW 32")]
    [InlineData("Bar('B', «Leds = '8/0 8/8'»)", "no COM 8")]
    public void APinIsOnTheChip(string wiring, string message) => AssertError("CHIP104", Panel(wiring), message);

    [Fact]
    public void AModeCanLackTheFirstRows() => AssertError(
        "CHIP104",
        "[Panel, Uses<Demo.Tiny>, Led(\"A\", «3», 0)] partial class Sign;",
        "Use ROW 4 to 11",
        MadeUpChip.Json(modes: """{ "rows": 8, "coms": 4, "firstRow": 4 }"""));

    [Theory]
    [InlineData("Block(8, 0, «Rows = ''»)", "is not a pin or a range")]
    [InlineData("Block(8, 0, «Rows = '8..15'»)", "\"8..15\" is not a pin or a range")]
    [InlineData("Block(8, 0, «Rows = '8-9-10'»)", "is not a pin or a range")]
    [InlineData("Block(8, 0, «Rows = '99999999999'»)", "is not a pin or a range")]
    [InlineData("«Digits('D', Rows = '8-11', Coms = '0-7')»", "one lists a pin for each digit")]
    [InlineData("«Digits('D', Coms = 'a b c d e f g')»", "one lists a pin for each digit")]
    [InlineData("Digits('D', Rows = '8', «Coms = 'a b c d e f i'»)", "no segment \"i\"")]
    [InlineData("Digits('D', Rows = '8', «Coms = 'a=x b c d e f g'»)", "no pin number")]
    [InlineData("Digit('D', 0, «'a b'»)", "not a segment with its ROW and COM")]
    [InlineData("Digit('D', 0, «null»)", "not a segment with its ROW and COM")]
    [InlineData("Digit('D', 0, «'a=8'»)", "slash")]
    [InlineData("«Bar('B', Rows = '8')»", "either Rows and Coms")]
    [InlineData("«Bar('B', Rows = '8', Coms = '0', Leds = '9/0')»", "either Rows and Coms")]
    [InlineData("Bar('B', «Leds = ' '»)", "not a ROW and a COM")]
    public void AListCanBeRead(string wiring, string message) => AssertError("CHIP119", Panel(wiring), message);

    [Theory]
    [InlineData("«Digits('D', Rows = '8', Coms = 'a b c d e dp')»", "Digit 0 of D lacks f, g")]
    [InlineData("«Digits('D', Rows = 'a=8 b c d e f g1 g2 h j k l m', Coms = '0')»", "lacks n")]
    [InlineData("«Digits('D', Rows = 'a=8 b c d e f g g1 h j k l m n', Coms = '0')»", "g1 and g2")]
    [InlineData("Digits('D', Rows = '8', Coms = 'a b c d e f g dp'), «Digit('D', 0, 'dp=9/0')»", "segment dp twice")]
    [InlineData("«Digits('D', Rows = '8', Coms = 'a b c d e f g', FirstDigit = 1)»", "there is no digit 0")]
    public void ADigitIsComplete(string wiring, string message) => AssertError("CHIP123", Panel(wiring), message);

    [Theory]
    [InlineData("Led(«'Low battery'», 8, 0)", "cannot name a property")]
    [InlineData("Led(«null», 8, 0)", "cannot name a property")]
    [InlineData("Led(«'A\\u200BB'», 8, 0)", "\"A\\u200BB\" cannot name a property")]
    [InlineData("Led('A', 8, 0), Bar(«'A'», Leds = '9/0')", "taken by the LED A")]
    [InlineData("Digits('D', Rows = '8', Coms = 'a b c d e f g'), Digits(«'D'», Rows = '9', Coms = 'a b c d e f g')", "give FirstDigit")]
    [InlineData("Led(«'Brightness'», 8, 0)", "another member of Sign")]
    [InlineData("Led(«'Flush'», 8, 0)", "another member of Sign")]
    [InlineData("Led(«'ToString'», 8, 0)", "another member of Sign")]
    [InlineData("Led(«'get_Frame'», 8, 0)", "another member of Sign")]
    [InlineData("Led('A', 8, 0), Led(«'set_A'», 9, 0)", "another member of Sign")]
    [InlineData("Led(«'Sign'», 8, 0)", "the class itself")]
    public void ANameIsAFreeIdentifier(string wiring, string message) => AssertError("CHIP115", Panel(wiring), message);

    private static string Panel(string wiring) =>
        $"[Panel(16, 8), Uses<Ht1632C>, Block(0, 0, Rows = '0-7'), {wiring}] partial class Sign;".Replace('\'', '"');
}
