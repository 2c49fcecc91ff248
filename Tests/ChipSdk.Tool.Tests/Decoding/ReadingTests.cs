using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Tests.Decoding;

public class ReadingTests
{
    // On this board, address 0 is the left digit and address 2 the next, with segment a in bit 0 and the point in bit 7.
    private const string Capture = """
        Time [s],Packet ID,Address,Read/Write,Data
        0.25,0,0x70,Write,0x21
        0.5,1,0x70,Write,0x00 0x86 0x00 0x6D
        1.0,2,0x70,Write,0x00 0x86
        1.5,3,0x70,Write,0x00 0x40
        1.501,4,0x70,Write,0x02 0x07
        2.0,5,0x70,Write,0x02 0x40
        """;

    [Fact]
    public void EachChangeIsPrintedWithItsTime() => Assert.Equal(
        """
        [0.500000 s] Digits: "1.5  "
        [1.500000 s] Digits: "-5  "
        [1.501000 s] Digits: "-7  "
        [2.000000 s] Digits: "--  "

        """,
        Decode("--readings").Success());

    [Fact]
    public void ASpreadsheetGetsNumbersAsNumbersAndNothingHalfWritten() =>
        Assert.Equal("Time [s],Digits\n0.500000,1.5\n1.501000,-7\n2.000000,'--\n", Decode("--csv", "--settle", "5").Success());

    [Theory]
    [InlineData("°C", "°C")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1;A2)", "\"' @SUM(A1;A2)\"")]
    [InlineData("1/2", "'1/2")]
    [InlineData("a,\"b\"\n\e", "\"a,\"\"b\"\"??\"")]
    public void ANameStaysText(string name, string cell) => Assert.Equal(cell, CsvText.Name(name));

    private static ToolRun Decode(params string[] options) => ToolRun.WithInput(Capture, ["decode", "-", "--board", "Adafruit7Segment", .. options]);
}
