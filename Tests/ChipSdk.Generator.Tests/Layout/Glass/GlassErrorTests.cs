using static ChipSdk.Generator.Tests.GlassProject;

namespace ChipSdk.Generator.Tests.Layout.Glass;

/// <summary>Each case replaces a piece of a good table, or gives the attribute an argument.</summary>
public sealed class GlassErrorTests
{
    [Theory]
    [InlineData("COM3,,,COM3", "«C0M3»,,,COM3", "\"C0M3\" is not the name of a common")]
    [InlineData("COM4,,,,COM4", ",,,,«COM4»", "has no name")]
    [InlineData("COM4,,,,COM4", "«COM5»,,,,COM5", "has COM5, but no COM4")]
    [InlineData("COM4,,,,COM4", "«COM3»,,,,COM3", "COM3 is in the table twice")]
    [InlineData("COM4,,,,COM4", "«COM»,,,,COM", "has no number")]
    [InlineData(",,COM2,", ",,«COM3»,", "COM3 is among the cells of COM2")]
    [InlineData(",,COM2,", ",«V»,COM2,", "\"V\" is on pin 1, which is COM1")]
    [InlineData(",7,", ",«6»,", "Pin 6 is in the table twice")]
    [InlineData(",10", ",«1O»", "\"1O\" is not the number of a pin")]
    [InlineData("LOW BAT", "LOW,«BAT»", "put that cell in quotes")]
    [InlineData("LOW BAT", "LOW BAT\nPIN,«11»,12\nCOM1,T1,T2", "with pin 11 lacks COM2")]
    [InlineData("LOW BAT", "LOW BAT\nPIN,«11»,12,13,14", "cut short")]
    [InlineData(",10\n", ",10\n,,,,,SEG5,«SEG4»,SEG3\n", "the order is not clear")]
    [InlineData("°C", "«\uFFFD»C", "is not UTF-8 text. Save it as CSV UTF-8")]
    [InlineData("°C", "«\0»C", "has a NUL character")]
    [InlineData("°C", "«a symbol with a name that goes on and on and on»", "longer than 40")]
    public void ATableIsWhole(string piece, string replacement, string message) => AssertError("CHIP151", Table.Replace(piece, replacement), "", message);

    [Theory]
    [InlineData("«»")]
    [InlineData("«»name,age\nAda,36")]
    [InlineData("«»COM1,1A,1B")]
    public void AnotherKindOfFileIsToldWhatATableNeeds(string text) => AssertError("CHIP151", text, "", "No pin table was found");

    [Theory]
    [InlineData("2F,2A", "«2F»,ZA", "Digit 2 lacks a")]
    [InlineData("2G", "«2C»", "Digit 2 lacks g. It has \"2C\" twice")]
    [InlineData("1BC", "«1B»", "Digit 1 lacks a, c")]
    [InlineData("kΩ", "«3AD»", "has segment a, d in two different groups")]
    [InlineData("kΩ", "«4G»", "if \"4G\" is a symbol, give it a name with Rename")]
    [InlineData("kΩ", "«P7»", "belongs to digit 7, which the table lacks")]
    [InlineData("kΩ", "«DP»", "as in Rename = \"DP=1DP\"")]
    [InlineData("MINUS", "«-»", "could be a minus sign, or no segment")]
    [InlineData("LOW BAT", "«kΩ»", "is in the table twice")]
    [InlineData("LOW BAT", "«K OHM»", "would both be called KOhm")]
    public void ACellHasOneMeaning(string piece, string replacement, string message) => AssertError("CHIP152", Table.Replace(piece, replacement), "", message);

    [Fact]
    public void ASignBesideTwoRowsIsAmbiguous() => AssertError("CHIP152", FourDigits("«MINUS»"), "Digits = 'Left=1-2, Right=3-4'", "not clear which digit");

    [Fact]
    public void ANumberedColonMayBeCounted() => AssertError("CHIP152", FourDigits("«COL1»"), "", "could count the colons");

    [Fact]
    public void ABarMayLookLikeSegments() => AssertError(
        "CHIP152",
        "PIN,1,2,3,4\nCOM1,A1,E1,A2,E2\nCOM2,B1,F1,B2,F2\nCOM3,C1,G1,C2,G2\nCOM4,D1,«B1»,D2,B2",
        "",
        "If they are symbols");

    [Theory]
    [InlineData("«Digits = '1-3'»", "Write Digits = \"Volts=1-4, Amps=5-7\"")]
    [InlineData("«Digits = 'A=1-4'»", "no digit 4. Its digits are 1, 2, 3.")]
    [InlineData("«Digits = 'A=1-2, B=2-3'»", "Digit 2 is listed twice")]
    [InlineData("«Digits = 'A=1, A=2'»", "Two rows are called A")]
    [InlineData("«Digits = 'Digits=1-2'»", "Digit 3 is in no row")]
    [InlineData("«Digits = 'A=x'»", "not the number of a digit")]
    [InlineData("«Digits = 'My row=1-3'»", "cannot name a property")]
    [InlineData("«Bars = 'Level=B1-B3'»", "no cell \"B3\"")]
    [InlineData("Bars = 'Level=B1-B2', «Rename = 'B2=Top'»", "named twice")]
    [InlineData("«Rename = 'LOW BATT=Flat'»", "Did you mean \"LOW BAT\"?")]
    [InlineData("«Rename = 'B1=2 volts'»", "cannot name a property")]
    [InlineData("«Segs = '0-6'»", "has 6 pins that are not commons, and Segs lists 7")]
    [InlineData("«Coms = '0-2'»", "has 4 commons, and Coms lists 3")]
    public void AnArgumentFitsTheTable(string options, string message) => AssertError("CHIP153", Table, options, message);

    [Fact]
    public void APinIsOnTheChip() => AssertError("CHIP104", Table, "«Segs = '27-32'»", " 32 with Coms = 4");

    [Theory]
    [InlineData("Uses<Ht1621>(Coms = 3), Glass(«'Test.glass.csv'»)", "CHIP153", "has 4 commons, and the chip has only 3")]
    [InlineData("Uses<Ht1621>, Glass(«'Tset.glass.csv'»)", "CHIP150", "Did you mean \"Test.glass.csv\"?")]
    [InlineData("Uses<Ht1621>, Glass(«'Test.csv'»)", "CHIP150", "ends in .glass.csv")]
    [InlineData("Uses<Ht1621>, Glass(«null»)", "CHIP150", "ends in .glass.csv")]
    [InlineData("Uses<Ht1621>, Glass(«'Twin.glass.csv'»)", "CHIP150", "any of 2 files")]
    [InlineData("Uses<Ht1621>, «Glass('a/Twin.glass.csv', Rename = 'B1=Sign')»", "CHIP115", "Give the symbol \"B1\" another name with Rename")]
    [InlineData("Uses<Ht1621>, Glass('Test.glass.csv', Rename = 'B1=Mine')", "CHIP115", "Rename your member, or give the symbol \"B1\" another name")]
    [InlineData("Uses<Ht1621>, Glass('Test.glass.csv'), «Led('A', 0, 0)»", "CHIP102", "the digits Digits and the symbol A")]
    public void TheAttributeFitsItsProject(string attributes, string id, string message)
    {
        string member = attributes.Contains('«') ? "Mine" : "«Mine»";
        string marked = $"[Panel, {attributes}] partial class Sign {{ int {member}; }}".Replace('\'', '"');
        string source = PanelProject.Usings + marked.Replace("«", "").Replace("»", "");

        GeneratorRun run = GeneratorRun.Of([source], [("/p/" + FileName, Table), ("/p/a/Twin.glass.csv", Table), ("/p/b/Twin.glass.csv", Table)]);

        PanelProject.AssertIs(Assert.Single(run.Diagnostics), id, marked, message);
    }

    [Fact]
    public void ADamagedTableGivesCodeOrOneErrorOfOurs()
    {
        const string Pieces = ",,,;\t\"\n\n-/:0129ABGHPc°\0\uD800";
        var random = new Random(150);
        GeneratorRun run = Build(Table);
        for (int round = 0; round < 400; round++)
        {
            string table = Table;
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(table.Length);
                table = table.Remove(at, Math.Min(random.Next(4), table.Length - at)).Insert(at, random.Next(3) == 0 ? "" : Pieces[random.Next(Pieces.Length)].ToString());
            }

            run = run.EditDefinition(FileName, table);

            Assert.True(run.Diagnostics is [] or [{ Id: "CHIP151" or "CHIP152" }], $"{table}\n{string.Join("\n", run.Diagnostics)}");
        }
    }

    private static string FourDigits(string extra) => $"""
        PIN,1,2,3,4,5,6,7,8
        COM1,1A,1E,2A,2E,3A,3E,4A,4E
        COM2,1B,1F,2B,2F,3B,3F,4B,4F
        COM3,1C,1G,2C,2G,3C,3G,4C,4G
        COM4,1D,{extra},2D,,3D,,4D,
        """;
}
