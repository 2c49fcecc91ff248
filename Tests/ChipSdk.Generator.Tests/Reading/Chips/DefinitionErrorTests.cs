namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>Each row makes one mistake in a good definition, and gives the error and part of its message. A ' stands for a double quote.</summary>
public class DefinitionErrorTests
{
    [Fact]
    public void TheGoodDefinitionsAreGood() => Definitions.Run(Definitions.Serial, Definitions.I2c).AssertClean();

    [Theory]
    [InlineData("5,", "5 «;»", "CHIP001", "Expected a comma or }")]
    [InlineData("5,", "5 «'»x': 1,", "CHIP001", "Expected a comma or }, but found a double quote.")]
    [InlineData("'1us'", "«1us»", "CHIP001", "in double quotes")]
    [InlineData("'1us' }", "«'1us }»", "CHIP001", "no closing quote")]
    [InlineData("'Lamp'", "«“»Lamp”", "CHIP001", "straight double quotes")]
    [InlineData("'Lamp'", @"'La«\»mp'", "CHIP001", "not a JSON escape")]
    [InlineData("'Lamp'", "'La«\t»mp'", "CHIP001", "U+0009")]
    [InlineData("'1us'", "'1«\uFFFD»s'", "CHIP001", "Save it as UTF-8")]
    [InlineData("'powerOn'", "«/*» 'powerOn'", "CHIP001", "never ends")]
    [InlineData("'format': 1", "'format': «2», 'hologram': true", "CHIP003", "Update the ChipSdk package")]
    [InlineData("'format': 1", "'format': «'1'»", "CHIP007", "the number 1")]
    [InlineData("{ 'command': '100', ", "«{» ", "CHIP004", "'command' is missing from 'ids'")]
    [InlineData("{ 'code': '0000-0011-X', ", "«{» ", "CHIP004", "'code' is missing from the command 'On'")]
    [InlineData("'Dim':", "«'On'»:", "CHIP005", "'On' is given twice")]
    [InlineData("'addressBits'", "«'adressBits'»", "CHIP006", "Did you mean 'addressBits'?")]
    [InlineData("'writePulse'", "«'WRITEPULSE'»", "CHIP006", "Did you mean 'writePulse'?")]
    [InlineData("'rows': 8", "'rows': 8, «'colour'»: 1", "CHIP006", "Choose from 'rows', 'coms'")]
    [InlineData("'addressBits': 5", "'addressBits': 5, «'addresses'»: '0x70'", "CHIP006", "belongs to an I2C bus")]
    [InlineData("'powerOn'", "«'registers'»: {}, 'powerOn'", "CHIP006", "only over I2C or SPI")]
    [InlineData("'modes'", "«'wordOrder'»: 'lowFirst', 'modes'", "CHIP006", "two 4-bit words")]
    [InlineData("'name': 'ratio'", "'name': 'ratio', «'to'»: 3", "CHIP006", "belongs to a ranged field")]
    [InlineData("'addressBits': 5", "'addressBits': «9»", "CHIP007", "from 1 to 8")]
    [InlineData("'rows': 8", "'rows': «8.5»", "CHIP007", "a whole number")]
    [InlineData("'rows': 8", "'rows': «1e400»", "CHIP007", "a whole number")]
    [InlineData("'modes'", "'wordBits': «6», 'modes'", "CHIP007", "4 or 8")]
    [InlineData("[{ 'rows': 8, 'coms': 4 }]", "«[»]", "CHIP007", "one or more modes")]
    [InlineData("'1us'", "«'1'»", "CHIP007", "with its unit")]
    [InlineData("'1us'", "«'0ns'»", "CHIP007", "from 1ns")]
    [InlineData("'1us'", "'1us', 'maxWritePulse': «'1000ns'»", "CHIP007", "must be longer than 'writePulse'")]
    [InlineData("'1us'", "'1us', 'dataHold': '3us', 'maxWritePulse': «'2us'»", "CHIP007", "must be longer than 'dataHold'")]
    [InlineData("'displayOn'", "«'displayON'»", "CHIP007", "Did you mean 'displayOn'?")]
    [InlineData("['Off']", "«null»", "CHIP007", "is null")]
    [InlineData("'0000-0011-X'", "«'0000-0011'»", "CHIP008", "has 8 bits, but this chip")]
    [InlineData("'0000-0011-X'", "«'0000-00011-X'»", "CHIP008", "has 10 bits")]
    [InlineData("'0000-0011-X'", "«'100 0000-0011-X'»", "CHIP008", "Leave out the ID 100")]
    [InlineData("'0000-0011-X'", "«'101 0000-0011-X'»", "CHIP008", "Count the bits")]
    [InlineData("'0000-0011-X'", "«'03h'»", "CHIP008", "Write it in binary")]
    [InlineData("'0000-0011-X'", "«'0x03'»", "CHIP008", "with any X at the end")]
    [InlineData("'101',", "«'1X1'»,", "CHIP008", "only zeros and ones")]
    [InlineData("'0000-0011-X'", "«'0000-0010-X'»", "CHIP009", "both encode as 0000-0010-0")]
    [InlineData("'0000-0011-X'", "«'0000-001X-X'»", "CHIP009", "both encode as 0000-0010-0")]
    [InlineData("'powerOn'", "'startUp': [«'Of'»], 'powerOn'", "CHIP016", "Did you mean 'Off'?")]
    [InlineData("'Third': '01'", "'Third': «'00'»", "CHIP009", "Third has the same bits as Half")]
    [InlineData("'to': 16", "'to': «17»", "CHIP010", "count from 1 to 16")]
    [InlineData("'to': 16", "'to': «-15»", "CHIP010", "count from 1 to -14")]
    [InlineData("'Third': '01'", "'Third': «'001'»", "CHIP010", "has 3 bits")]
    [InlineData("'d': {", "«'e'»: {", "CHIP010", "no bits marked 'e'")]
    [InlineData("101X-dddd-X', 'fields': { 'd'", "dddddddd dddddddd dddddddd dddddddd', 'fields': { «'d'»", "CHIP010", "at most 31")]
    [InlineData("'0000-0011-X'", "«'0000-0011-q'»", "CHIP010", "belongs to no field")]
    [InlineData("'to': 16 }", "'to': 16 }, «'dd'»: { 'name': 'again' }", "CHIP010", "share bits")]
    [InlineData("[{ 'rows': 8,", "[«{» 'rows': 33,", "CHIP011", "33 words of 4 bits, but 5 address bits reach only 32")]
    [InlineData("'Lamp'", "«'HT-1632'»", "CHIP012", "not a C# name")]
    [InlineData("'On':", "«'2Hz'»:", "CHIP012", "not a C# name")]
    [InlineData("'On':", "«'O\u200Dn'»:", "CHIP012", @"O\u200Dn")]
    [InlineData("'Lamp'", "'Lamp', 'namespace': «'My..Chips'»", "CHIP012", "not a namespace")]
    [InlineData("'Lamp'", "«'Command'»", "CHIP013", "Every chip has a member called Command")]
    [InlineData("'Lamp'", "«'Frame'», 'namespace': 'ChipSdk'", "CHIP013", "taken by a type in ChipSdk.Runtime")]
    [InlineData("'Lamp'", "«'System'», 'namespace': ''", "CHIP013", "taken by a namespace")]
    [InlineData("'Lamp'", "'Lamp', 'namespace': «'System.Console'»", "CHIP013", "is a type")]
    [InlineData("'On':", "«'Raw'»:", "CHIP013", "Rename the command")]
    [InlineData("'On':", "«'ToString'»:", "CHIP013", "Rename the command")]
    [InlineData("'On':", "«'get_Off'»:", "CHIP013", "Rename the command")]
    [InlineData("'Third':", "«'value__'»:", "CHIP013", "reserved")]
    [InlineData("'b': { 'name': 'ratio'", "«'b'»: { 'name': 'description'", "CHIP013", "Give it another with 'type'")]
    [InlineData("dddd-X', 'fields': {", "dddd-e', 'fields': { 'e': { 'name': «'level'» },", "CHIP013", "two fields called level")]
    [InlineData("'Lamp'", "'Lamp', 'extends': «'Lamp'»", "CHIP014", "cannot extend itself")]
    [InlineData("'Lamp'", "'Lamp', 'extends': «'HT1632C'»", "CHIP014", "Did you mean 'Ht1632C'?")]
    [InlineData("'Lamp'", "'Lamp', 'extends': «'Sure3208'»", "CHIP014", "There is no chip 'Sure3208'")]
    [InlineData("'displayOn'", "«[»'displayOn', 'displayOff']", "CHIP015", "exclude each other")]
    [InlineData("'displayOn'", "«'brightness'»", "CHIP015", "needs one ranged field")]
    [InlineData("'to': 16", "'to': 16, 'role': «'master'»", "CHIP015", "can play only 'brightness'")]
    [InlineData("'Half': '00'", "'Half': { 'code': '00', 'role': «'brightness'» }", "CHIP015", "A named value cannot")]
    [InlineData("['Off']", "['Off', «'On'»]", "CHIP015", "would power on as")]
    [InlineData("['Off']", "[], 'needsOscillator': «true»", "CHIP015", "no command plays 'oscillatorOn'")]
    [InlineData("['Off']", "[«'Dim(17)'»]", "CHIP016", "from 1 to 16")]
    [InlineData("['Off']", "[«'Dim(1'»]", "CHIP016", "closing bracket")]
    [InlineData("['Off']", "[«'Dim(1, 2)'»]", "CHIP016", "too many values")]
    [InlineData("['Off']", "[«'Dim(levle: 2)'»]", "CHIP016", "Did you mean 'level'?")]
    [InlineData("['Off']", "[«'Bias(Thrid)'»]", "CHIP016", "Did you mean 'Third'?")]
    [InlineData("['Off']", "[«'Dim'»]", "CHIP016", "leaves level open")]
    [InlineData("['Off']", "['Dim(1)', «'Dim(2)'»]", "CHIP016", "twice")]
    [InlineData("['Off']", "[], 'startUp': [«'On'»]", "CHIP016", "a panel sends by itself")]
    [InlineData("'101',", "«'10'»,", "CHIP017", "cannot be told from the command id")]
    [InlineData("'110'", "«'1011'»", "CHIP017", "cannot be told from the write id")]
    [InlineData("'110'", "«'100'»", "CHIP017", "cannot be told from the command id")]
    [InlineData("'coms': 4", "'coms': 4, 'stride': «3»", "CHIP018", "at least 4")]
    [InlineData("'coms': 4 }", "'coms': 4 }, { 'rows': 4, 'coms': «4» }", "CHIP018", "Two modes have 4 COMs")]
    [InlineData("'coms': 4 }", "'coms': 4, 'setup': 'Bias(Half)' }, { 'rows': 4, 'coms': 8, 'setup': «'Bias'» }", "CHIP018", "would also select")]
    public void AMistakeInASerialChip(string good, string bad, string id, string message) => AssertMistake(Definitions.Serial, good, bad, id, message);

    [Theory]
    [InlineData("{ 'wordBits': 8,", "«{»", "CHIP004", "'wordBits' is missing")]
    [InlineData("'commandBytes': 1", "'commandBytes': 1, «'addressBits'»: 4", "CHIP006", "belongs to a serial bus")]
    [InlineData("'kind': 'keys', 'bytes': 2, 'lines': 2,", "«'lines'»: 2 }, 'More': { 'code': '0101-0000', 'kind': 'keys', 'bytes': 1, 'lines': 1,", "CHIP006", "whose 'kind' is 'keys'")]
    [InlineData("'i2c'", "«'I2C'»", "CHIP007", "Did you mean 'i2c'?")]
    [InlineData("'0x70-0x71'", "«'0xF8'»", "CHIP007", "a 7-bit address")]
    [InlineData("'0x70-0x71'", "«'0x71-0x70'»", "CHIP007", "a rising range")]
    [InlineData("'bytes': 2, 'lines': 2", "'bytes': «4», 'lines': 3", "CHIP007", "cannot hold 3 lines of 8 keys")]
    [InlineData("'bytes': 2, 'lines': 2, 'keysPerLine': 8", "'bytes': «2», 'lines': 2, 'keysPerLine': 9", "CHIP007", "cannot hold 2 lines of 9 keys")]
    [InlineData("'1000-000d'", "«'1000-000d-X'»", "CHIP008", "set 'commandBytes'")]
    [InlineData("'write': '0000-aaaa'", "'write': «'aaaa-0000'»", "CHIP008", "must end in the RAM address")]
    [InlineData("'write': '0000-aaaa'", "'write': «'000-aaaa'»", "CHIP008", "whole bytes")]
    [InlineData("'read': '0000-aaaa'", "'read': «'000a-aaaa'»", "CHIP008", "the same number")]
    [InlineData("'0100-0000'", "«'0100-0kkk'»", "CHIP008", "has no fields")]
    [InlineData("[{ 'rows': 8,", "[«{» 'rows': 17,", "CHIP011", "the letters a")]
    [InlineData("'Keys':", "«'ModifyWrite'»:", "CHIP013", "would be read by ReadModifyWrite")]
    [InlineData("'displayOn'", "«'brightness'»", "CHIP015", "A flag cannot")]
    [InlineData("000d', 'fields': { 'd': {", "000d', 'role': 'displayOn', 'fields': { 'd': «{»", "CHIP015", "exclude each other")]
    [InlineData("000d', 'fields': { 'd': {", "00ed', 'fields': { 'e': { 'name': 'lit', 'role': 'displayOn' }, 'd': «{»", "CHIP015", "exclude each other")]
    [InlineData("000d', 'fields': {", "ppqd', 'fields': { 'p': { 'name': 'a', 'role': 'brightness' }, 'q': { 'name': 'b', 'to': 1, 'role': «'brightness'» },", "CHIP015", "Two fields")]
    [InlineData("'1000-000d'", "«'0000-111d'»", "CHIP017", "would take as the write pointer")]
    [InlineData("'1000-000d'", "«'0100-000d'»", "CHIP017", "would take as the register Keys")]
    [InlineData("'0100-0000'", "«'0000-0110'»", "CHIP017", "Keys starts with 0000-0110")]
    public void AMistakeInAnI2cChip(string good, string bad, string id, string message) => AssertMistake(Definitions.I2c, good, bad, id, message);

    [Theory]
    [InlineData("«»", "CHIP001", "The file is empty")]
    [InlineData("«» // To do.\n", "CHIP001", "The file is empty")]
    [InlineData("«`»``json\n{}\n```", "CHIP001", "a Markdown fence")]
    [InlineData("«[»]", "CHIP001", "one JSON object")]
    [InlineData("{\n'format': 1«»", "CHIP001", "the file ends")]
    [InlineData("{}\r\n«}»", "CHIP001", "nothing after")]
    [InlineData("{«\0»'\0", "CHIP001", "UTF-16")]
    public void AFileThatIsNoDefinition(string text, string id, string message) => AssertError(text.Replace('\'', '"'), id, message);

    [Fact]
    public void AFilePastOneMebibyteIsRefused()
    {
        string padding = new(' ', (1024 * 1024) - Definitions.Serial.Length);
        Assert.Empty(Definitions.Run(Definitions.Serial + padding).Diagnostics);
        AssertError("«»" + Definitions.Serial + padding + " ", "CHIP002", "larger than 1 MiB");
    }

    [Fact]
    public void NestingPast32LevelsIsRefused() =>
        AssertError("{ \"notes\": " + new string('[', 31) + "«[»" + new string('[', 500_000), "CHIP002", "more than 32 levels");

    [Fact]
    public void ATableWithTooManyEntriesIsRefused() =>
        AssertMistake(Definitions.Serial, "['Off']", $"«[»{string.Concat(Enumerable.Repeat("'Off',", 65))}]", "CHIP002", "at most 64");

    /// <summary>A sent code must reach its own command: the one with more fixed bits takes an overlap.</summary>
    [Theory]
    [InlineData("0000-11XX-X", "0000-111X-X", true)]
    [InlineData("0000-111X-X", "0000-11XX-X", true)]
    [InlineData("0100-1XXX-X", "0100-X1XX-X", true)]
    [InlineData("0100-1XXX-X", "0100-XX0X-X", false)]
    [InlineData("0100-XX0X-X", "0100-1XXX-X", false)]
    [InlineData("0010-1100-X", "0010-1000-X", true)]
    [InlineData("0010-0100-X", "0010-1000-X", false)]
    [InlineData("1010-1111-X", "0010-1000-X", false)]
    public void PatternsMayOverlapUnlessACodeIsMistaken(string first, string second, bool isLegal)
    {
        string commands = $$""" "First": { "code": "{{first}}" }, "Second": { "code": "{{second}}" }, "On": """;
        GeneratorRun run = Definitions.Run(Definitions.Serial.With("\"On\":", commands));
        Assert.Equal(isLegal ? [] : ["CHIP009"], run.Diagnostics.Select(error => error.Id));
    }

    [Theory]
    [InlineData(12, true)]
    [InlineData(13, false)]
    public void CodesAboveARangeAreFree(int to, bool isLegal)
    {
        string text = Definitions.Serial.With("\"to\": 16", $"\"to\": {to}").With("0000-0011-X", "1010-1100-X");
        Assert.Equal(isLegal, Definitions.Run(text).Diagnostics.IsEmpty);
    }

    [Fact]
    public void ADroppedDigitIsBlamedAndNotTheCallThatNoLongerFits()
    {
        string definition = Definitions.Serial.With(", \"from\": 1, \"to\": 16", "").With("[\"Off\"]", "[\"Dim(15)\"]");
        AssertMistake(definition, "'101X-dddd-X'", "«'101X-ddd-X'»", "CHIP008", "has 8 bits");
    }

    [Fact]
    public void ACommandMayNotStartLikeTheReadPointer()
    {
        string definition = Definitions.I2c.With("\"read\": \"0000", "\"read\": \"0001");
        AssertMistake(definition, "'1000-000d'", "«'0001-000d'»", "CHIP017", "would take as the read pointer");
    }

    [Fact]
    public void FieldsShareAnEnumOnlyIfTheyHaveTheSameValues()
    {
        const string Second = "'Other': { 'code': '0100-cXXX-X', 'fields': { 'c': { 'name': 'ratio', 'values': { 'Half': '1', 'Third': '0' } } } }";
        string definition = Definitions.Serial.With("\"01\" } } } }", $"\"01\" }} }} }} }}, {Second.Replace('\'', '"')}");
        Definitions.Run(definition).AssertClean();
        AssertMistake(definition.With("\"Third\": \"0\"", "\"Quarter\": \"0\""), "'c':", "«'c'»:", "CHIP013", "needs an enum called Ratio");
    }

    [Fact]
    public void RamMayFillEveryAddress() => Assert.Empty(Definitions.Run(Definitions.Serial.With("\"rows\": 8", "\"rows\": 32")).Diagnostics);

    [Fact]
    public void TheSecondFileWithANameIsTheWrongOne()
    {
        var second = new Marked(Definitions.I2c.With("\"Pad\"", "«\"Lamp\"»"));
        second.AssertError(Definitions.Run(Definitions.Serial, second.Text), "Chip1.chip.json", "CHIP013", "taken by Chip0.chip.json");
    }

    [Fact]
    public void OneBuildShowsSeparateMistakes()
    {
        GeneratorRun run = Definitions.Run(Definitions.Serial.With("\"1us\"", "\"soon\"").With("\"coms\"", "\"cms\"").With("16", "99"));
        Assert.Equal(["\"cms\"", "\"soon\"", "99"], run.Diagnostics.Select(run.TextAt).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void APanelOnABrokenChipAddsNoError()
    {
        const string Panel = "namespace Demo; [ChipSdk.Panel(8, 4), ChipSdk.Tile<Lamp>(0, 0)] partial class Sign;";
        GeneratorRun run = GeneratorRun.Of([Panel], Definitions.Files(Definitions.Serial.With("16", "17")));
        Assert.Equal("CHIP010", Assert.Single(run.Diagnostics).Id);
    }

    [Fact]
    public void AMissingRoleIsAnErrorOnlyWhereAPanelNeedsIt()
    {
        (string, string)[] files = Definitions.Files(Definitions.Serial.With(", \"role\": \"displayOn\"", ""));
        GeneratorRun.Of([], files).AssertClean();

        var panel = new Marked("namespace Demo; [ChipSdk.Panel(8, 4), ChipSdk.Tile<«Lamp»>(0, 0)] partial class Sign;");
        panel.AssertError(GeneratorRun.Of([panel.Text], files), "Source0.cs", "CHIP121", "displayOn");
    }

    private static void AssertMistake(string definition, string good, string bad, string id, string message) =>
        AssertError(definition.With(good.Replace('\'', '"'), bad.Replace('\'', '"')), id, message.Replace('\'', '"'));

    private static void AssertError(string text, string id, string message)
    {
        var marked = new Marked(text);
        marked.AssertError(Definitions.Run(marked.Text), "Chip0.chip.json", id, message);
    }
}
