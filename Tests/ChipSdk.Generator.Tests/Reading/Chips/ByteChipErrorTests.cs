namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>Each row makes one mistake in a good SPI definition, and gives the error and part of its message. A ' stands for a double quote.</summary>
public class ByteChipErrorTests
{
    [Fact]
    public void TheGoodDefinitionIsGood() => Definitions.Run(Definitions.Spi).AssertClean();

    [Theory]
    [InlineData("0xE0", "0x70")]
    [InlineData("0xE0-0xEE", "0x70-0x77")]
    [InlineData("0x78", "0x3C")]
    public void AnEightBitAddressGetsItsSevenBitFormAsTheFix(string given, string meant)
    {
        Microsoft.CodeAnalysis.Diagnostic error = Assert.Single(Definitions.Run(Definitions.I2c.With("0x70-0x71", given)).Diagnostics);
        Assert.Contains($"write \"{meant}\"", error.GetMessage(null));
        Assert.Equal((given, meant), (error.Properties["Misspelt"], error.Properties["Meant"]));
    }

    [Theory]
    [InlineData("'commandBytes': 1", "'commandBytes': 1, «'addresses'»: '0x70'", "CHIP006", "belongs to an I2C bus, and this is an SPI bus")]
    [InlineData("'commandBytes': 1", "'commandBytes': «9»", "CHIP007", "from 1 to 8")]
    [InlineData("'commandBytes': 1", "'commandBytes': 1, 'dummyBytes': «5»", "CHIP007", "from 0 to 4")]
    [InlineData("'Tube'", "'Tube', 'display': «'oled'»", "CHIP007", "Did you mean 'led'?")]
    [InlineData("[1, 2, 4]", "[1, 2, 4], «'to'»: 4", "CHIP006", "not needed beside 'steps'")]
    [InlineData("[1, 2, 4]", "[1, 2, 4], «'enables'»: 'rows'", "CHIP006", "a bit for each pin")]
    [InlineData("[1, 2, 4]", "«[»]", "CHIP007", "one or more numbers")]
    [InlineData("'role': 'reset'", "'role': 'reset', 'wait': «'5'»", "CHIP007", "with its unit")]
    [InlineData("'words': 8", "'words': 8, 'fill': «256»", "CHIP007", "from 0 to 255")]
    [InlineData("'Fade': { 'write': '0010-0aaa', 'words': 8, 'word': 'XXXX-XXtt',", "'Fade': «{» 'write': '0010-0aaa', 'words': 8,", "CHIP004", "'word' is missing")]
    [InlineData("'XXXX-XXtt'", "«'XXtt'»", "CHIP008", "must have 8 bits")]
    [InlineData("'Four': '1X'", "'Four': «'1g'»", "CHIP008", "only zeros, ones and X")]
    [InlineData("'0010-0aaa'", "«'0010-0000'»", "CHIP008", "must end in the RAM address")]
    [InlineData("'0100-0010'", "«'0100-0010 0000-0000 0000-0000 0000-0000 0000-0000'»", "CHIP008", "at most 4 before data")]
    [InlineData("'Four': '1X'", "'Four': «'X1'»", "CHIP009", "an X matches either bit")]
    [InlineData("[1, 2, 4]", "«[»1, 4, 2]", "CHIP010", "all rise, or all fall")]
    [InlineData("[1, 2, 4]", "«[»1, 2, 2]", "CHIP010", "all rise, or all fall")]
    [InlineData("[1, 2, 4]", "«[»1, 2, 3, 4, 5, 6, 7, 8, 9]", "CHIP010", "only 8 codes")]
    [InlineData("'0010-0aaa'", "«'0010-00aa'»", "CHIP011", "Fade has 8 words, but 2 address bits reach only 4")]
    [InlineData("'name': 'time'", "'name': «'bits'»", "CHIP013", "cannot be a property of FadeWord")]
    [InlineData("'Fade': { 'write': '0010-0aaa'", "«'Keys'»: { 'read': '0011-0aaa', 'write': '0010-0aaa'", "CHIP013", "needs the name ReadKeys")]
    [InlineData("'role': 'reset'", "'role': «[»'reset', 'displayOff']", "CHIP015", "no fields and no other role")]
    [InlineData("'name': 'fixedAddress'", "'name': 'fixedAddress', 'role': «'reset'»", "CHIP015", "a command of its own")]
    [InlineData("'name': 'fixedAddress'", "'name': 'fixedAddress', 'role': «'contrast'»", "CHIP015", "A flag cannot play 'contrast'")]
    [InlineData("'role': 'displayOn'", "'role': «[»'brightness', 'contrast']", "CHIP015", "Move each role")]
    [InlineData("'role': 'displayOn'", "'role': «[»'toneOn', 'toneOff']", "CHIP015", "exclude each other")]
    [InlineData("'XXXX-XXtt', 'fields': { 't': {", "«'XXXX-XXtt'», 'fields': { 't': { 'role': 'brightness',", "CHIP015", "only commands can")]
    [InlineData("'Restart':", "'A': { 'code': '0x02', 'role': 'displayOff' }, 'B': { 'code': '0x03', 'role': «'displayOff'» }, 'Restart':", "CHIP015", "A and B both play 'displayOff'")]
    [InlineData("'wordBits': 8", "'wordBits': 8, 'needsOscillator': «true»", "CHIP015", "no command plays 'oscillatorOn'")]
    [InlineData("'0100-0010'", "«'0x01 0x00'»", "CHIP008", "could be binary or hexadecimal")]
    [InlineData("'0100-0010'", "«'0x4'»", "CHIP008", "as in 0x2A")]
    [InlineData("'words': 8", "'words': 8, 'fill': «'0x100'»", "CHIP007", "from 0 to 255 (0xFF)")]
    [InlineData("'words': 8", "'words': «1», 'enables': 'byCom'", "CHIP011", "up to 0x01. Make 'words' at least 2")]
    [InlineData("'words': 8", "'words': 8, 'enables': 'byCom', «'fill'»: 0", "CHIP006", "would undo 'enables'")]
    [InlineData("'name': 'fixedAddress'", "'name': 'fixedAddress', «'enables'»: 'rows'", "CHIP006", "belongs to a number")]
    [InlineData("'name': 'fixedAddress'", "'name': 'fixedAddress', 'follows': «'other'»", "CHIP010", "Both must be flags")]
    [InlineData("'Tube'", "'Tube', 'startUp': [«'Restart'»]", "CHIP016", "a panel sends by itself")]
    [InlineData("'Tube'", "'Tube', 'powerOn': [«'Restart'»]", "CHIP016", "is no setting")]
    [InlineData("'Tube'", "'Tube', 'powerOn': [«'On(3)'»]", "CHIP016", "Choose from 1, 2, 4.")]
    [InlineData("'pixelBits': 4", "'pixelBits': 4, 'setup': «'Restart; Scan(Two)'»", "CHIP016", "Remove it from 'setup'")]
    [InlineData("'Scan(Two)'", "«'Scam(Two)'»", "CHIP016", "Did you mean 'Scan'?")]
    [InlineData("'111a-aaaa'", "«'110a-aaaa'»", "CHIP017", "The read pointer starts with 1100-0000, which the chip would take as the write pointer")]
    [InlineData("'0010-0aaa'", "«'1100-0aaa'»", "CHIP017", "The write pointer of Fade starts with")]
    [InlineData("'0000-0000'", "«'0010-0001'»", "CHIP017", "would take as the write pointer of Fade")]
    [InlineData("'pixelBits': 4", "'pixelBits': 4, 'stride': «10»", "CHIP018", "a multiple of 4")]
    [InlineData("'wordBits': 8, 'before': ['Access(false)'], 'modes': [{ 'rows': 4, 'coms': 2, 'pixelBits': 4", "'wordBits': 4, 'modes': [{ 'rows': 4, 'coms': 2, 'pixelBits': «5»", "CHIP018", "does not fit in a word of 4")]
    [InlineData("'wordBits': 8", "'wordBits': 4, 'skipsGaps': «true»", "CHIP018", "Only RAM of 8-bit words")]
    [InlineData("'modes': [{", "'skipsGaps': true, 'modes': [{ 'stride': «20»,", "CHIP018", "each gap is whole words")]
    [InlineData("'pixelBits': 4", "'pixelBits': 4, 'setup': «'Scan(Two); Scan(Four)'»", "CHIP018", "Scan is given twice")]
    [InlineData("'pixelBits': 4 }", "'pixelBits': 4, 'setup': 'Scan(Two); Access(true)' }, { 'rows': 4, 'coms': 2, 'setup': «'Scan(Two)'» }", "CHIP018", "would also select")]
    [InlineData("'Access(false)'", "«'Access'»", "CHIP020", "leaves fixedAddress open")]
    [InlineData("'Access(false)'", "«'Restart'»", "CHIP020", "can play 'reset'")]
    [InlineData("'Scan(Two)'", "«'On(1)'»", "CHIP020", "can play 'displayOn'")]
    [InlineData("'words': 8", "'words': 8, 'before': [«'Scan'»]", "CHIP020", "leaves grids open")]
    [InlineData("'role': 'reset' }", "'role': 'reset' }, 'Loop': { 'code': '0000-0001', 'needs': [«'Loop'»] }", "CHIP020", "has 'needs' of its own")]
    [InlineData("[2, 1, 0]", "«[»2, 1]", "CHIP021", "each of the 3 keys")]
    [InlineData("[2, 1, 0]", "«[»2, 1, 1]", "CHIP021", "a bit of its own")]
    [InlineData("[2, 1, 0]", "«[»4, 1, 0]", "CHIP021", "from 0 to 3")]
    public void AMistakeInAnSpiChip(string good, string bad, string id, string message)
    {
        var marked = new Marked(Definitions.Spi.With(good.Replace('\'', '"'), bad.Replace('\'', '"')));
        marked.AssertError(Definitions.Run(marked.Text), "Chip0.chip.json", id, message.Replace('\'', '"'));
    }

    /// <summary>Mix takes a = 00, 01 or 10 and b = 00 or 1X, in bits that alternate.</summary>
    [Theory]
    [InlineData("0011-0000", false)]
    [InlineData("0011-1100", false)]
    [InlineData("0011-1010", true)]
    [InlineData("0011-0001", true)]
    [InlineData("0011-0101", true)]
    public void ACodeIsFreeUnlessInterleavedFieldsSendIt(string code, bool isFree)
    {
        string commands = $$"""
            "Mix": { "code": "0011-abab", "fields": { "a": { "name": "a", "to": 2 }, "b": { "name": "b", "values": { "Low": "00", "High": "1X" } } } },
            "Other": { "code": "{{code}}" }, "Restart":
            """;
        Assert.Equal(isFree ? [] : ["CHIP009"], Definitions.Run(Definitions.Spi.With("\"Restart\":", commands)).Diagnostics.Select(error => error.Id));
    }

    [Theory]
    [InlineData("int «Grids»;", "the enum for the field grids")]
    [InlineData("class «FadeWord»;", "the memory Fade")]
    [InlineData("int «WriteFade» => 0;", "the memory Fade")]
    [InlineData("void «ReadKeys»() { }", "the method for the register Keys")]
    [InlineData("int «Send» => 0;", "a member that every chip has")]
    public void AClashIsReportedAtTheUsersMember(string member, string message)
    {
        var part = new Marked($"namespace Demo; public partial class Tube {{ {member} }}");
        part.AssertError(GeneratorRun.Of([part.Text], Definitions.Files(Definitions.Spi)), "Source0.cs", "CHIP013", message);
    }
}
