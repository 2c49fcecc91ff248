using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using static ChipSdk.Generator.Tests.GlassProject;

namespace ChipSdk.Generator.Tests.Reading.Glass;

/// <summary>One table, as people save it.</summary>
public sealed partial class SavedTableTests
{
    private static readonly string[][] s_cells = [.. Table.Split('\n').Select(row => row.Split(','))];
    private static readonly string[][] s_transposed = [.. s_cells[0].Select((_, column) => s_cells.Select(row => row[column]).ToArray())];
    private static readonly string s_expected = Build(Table).TextOf("Sign");

    private static readonly Dictionary<string, string> s_variants = new()
    {
        ["semicolons"] = "sep=;\nGlass 7, rev. 2, 1/4 duty\n" + Join(s_cells, ";"),
        ["tabs"] = Join(s_cells, "\t"),
        ["markdown"] = Join([s_cells[0], [.. s_cells[0].Select(_ => "---")], .. s_cells[1..]], " | "),
        ["mark and CRLF"] = "\uFEFF" + Table.ReplaceLineEndings("\r\n") + "\r\n",
        ["CR"] = Table.ReplaceLineEndings("\r"),
        ["title, empty rows and notes"] = "Pin table\nRev,2\n,,,\n" + Table.Replace("\n", "\n\n") + "\n,,,\nNote: 1/3 bias\nPage,1",
        ["margin"] = Join(s_cells.Select(row => (string[])["", "", .. row, "", ""])),
        ["column of notes"] = Join(s_cells.Select((row, index) => (string[])[.. row, index == 0 ? "Notes" : "checked"])),
        ["quoted"] = Join(s_cells.Select(row => row.Select(cell => $" \"{cell.Replace(' ', '\n')}\""))),
        ["padded"] = Join(s_cells.Select(row => row.Select(cell => $"\u00A0{cell} \u200B"))),
        ["slashes"] = Fill("/"),
        ["dashes"] = Fill("-"),
        ["long dashes"] = Fill("——"),
        ["commons from 0"] = CommonName().Replace(Table, match => $"COM {match.Value[3] - '1'}"),
        ["commons in any order"] = Join([s_cells[0], .. s_cells[1..].Reverse()]),
        ["pins in any order"] = Join(s_cells.Select(row => (string[])[row[0], .. row[1..].Reverse()])),
        ["pins at the bottom"] = Join([.. s_cells[1..], s_cells[0]]),
        ["commons at the right"] = Join(s_cells.Select(row => (string[])[.. row[1..], row[0]])),
        ["numbers as a spreadsheet formats them"] = Table.Replace(",9,10", ",9.00,1.0E+01"),
        ["transposed, pins at the right"] = Join(s_transposed.Select(row => row.Reverse())),
        ["no pins for the commons"] = Join(s_cells.Select(row => (string[])[row[0], .. row[5..]])),
        ["commons after their pins"] = Join(s_cells.Select((row, pin) => (string[])[pin == 0 ? "" : $"{pin} - {row[0]}", .. row[5..]])),
        ["COM in the corner"] = Table.Replace("PIN", "COM"),
        ["a word above the numbers"] = "COM,PIN,,,\n" + Table[3..],
        ["names below the numbers"] = Join([s_cells[0], "NAME,COM1,COM2,COM3,COM4,SEG1,SEG2,SEG3,SEG4,SEG5,SEG6".Split(','), .. s_cells[1..]]),
        ["names for numbers"] = Join([",COM1,COM2,COM3,COM4,SEG0,SEG1,SEG2,SEG3,SEG4,SEG5".Split(','), .. s_cells[1..]]),
        ["two blocks"] = Join([.. s_cells.Select(row => row[..7]), [], .. s_cells.Select(row => (string[])[row[0], .. row[7..]])]),
        ["two blocks side by side"] = Join(s_cells.Select(row => (string[])[.. row[..7], "", row[0], .. row[7..]])),
        ["transposed"] = "Glass,7,2024\n\n" + Join(s_transposed) + "\nNote: 1/3 bias",
        ["transposed, COM above the numbers"] = "PIN,COM,,,\n,1,2,3,4\n" + Join(s_transposed[1..]),
        ["transposed, two blocks"] = Join([.. s_transposed[..7], [], s_transposed[0], .. s_transposed[7..]]),
        ["markdown with emphasis"] = Join(
            [s_transposed[0], [":-:", ":---", "---:", "---", "---"], .. s_transposed[1..].Select(row => row.Select(Emphasised))], " | "),
        ["drawn in a box"] = Join(s_cells.Select(row => (string[])["", .. row, ""]), " │ "),
        ["spaces"] = LineUp(s_cells),
        ["spaces, set to the right"] = Join(s_cells.Select(row => row.Select(cell => cell.PadLeft(9))), ""),
        ["spaces, two blocks"] = LineUp(s_cells.Select(row => row[..7])) + "\n\n" + LineUp(s_cells.Select(row => (string[])[row[0], .. row[7..]])),
        ["spaces, in a comment"] = $"/* Glass 7, at 1/3 bias\n{LineUp(s_transposed.Select(row => (string[])[" *", .. row]))}\n * Rev 2\n */",
        ["spaces, as a datasheet's RAM map"] = LineUp(
        [
            ["", "COM4", "COM3", "", "COM2", "COM1"],
            ["", "D3", "D2", "RAM", "D1", "D0", "RAM"],
            .. s_transposed[5..].Select((row, seg) => (string[])[$"SEG{seg}", row[4], row[3], $"{(2 * seg) + 1}", row[2], row[1], $"{2 * seg}"]),
        ]),
        ["transposed, with addresses"] = Join(WithAddresses(s_transposed)),
        ["transposed, addresses first"] = Join(WithAddresses(s_transposed).Select(row => (string[])[row[^1], .. row[..^1]])),
        ["transposed, with addresses, reversed"] = Join(WithAddresses(s_transposed).Select(row => row.Reverse())),
        ["addresses above, reversed"] = Join(
            s_cells.Prepend(["Address", .. "9 8 7 6 5 4 3 2 1 0".Split(' ')]).Select(row => row.Reverse())),
        ["markdown with emphasis on nothing"] = Join(s_cells.Select(row => row.Select(cell => cell is "" ? "** **" : cell)), " | "),
        ["transposed, with notes"] = Join(s_transposed.Select((row, pin) => row.Append(pin == 0 ? "Notes" : $"to J{pin}"))),
        ["transposed, with addresses, side by side"] = Join(
            WithAddresses(s_transposed[..6]).Zip(WithAddresses([s_transposed[0], .. s_transposed[6..]]), Enumerable.Concat)),
        ["two blocks with unlike corners"] = Join(
            [.. s_cells.Select(row => row[..7]), .. s_cells.Select(row => (string[])[row[0].Replace("PIN", "No."), .. row[7..]])]),
        ["transposed, side by side"] = Join(Enumerable.Range(0, 6).Select(row => s_transposed[row].Concat(s_transposed[row == 0 ? 0 : row + 5]))),
    };

    public static TheoryData<string> Variants => [.. s_variants.Keys];

    [Fact]
    public void TheTableGivesItsWiring() => Assert.Equal(
        """
        Digits[0] bc=0/1 minus=0/0 point=0/2
        Digits[1] a=2/0 b=2/1 c=2/2 d=1/3 e=1/2 f=1/0 g=1/1 point=2/3
        Digits[2] a=4/0 b=4/1 c=4/2 d=3/3 e=3/2 f=3/0 g=3/1
        KOhm 4/3 kΩ
        B1 5/0 B1
        B2 5/1 B2
        DegreesC 5/2 °C
        LowBat 5/3 LOW BAT
        """,
        Wiring(Build(Table)));

    [Theory]
    [MemberData(nameof(Variants))]
    public void EachWayOfSavingGivesTheSameCode(string variant)
    {
        GeneratorRun run = Build(s_variants[variant]);

        Assert.Empty(run.Diagnostics);
        Assert.Equal(s_expected, run.TextOf("Sign"));
    }

    [Fact]
    public void ACommonsMistypedPinDoesNotMoveTheOthers() =>
        AssertError("CHIP151", Table.Replace("COM2,,COM2", "«COM2»,,CON2"), "", "No pin is COM2, though other commons have one");

    [Fact]
    public void LetterCaseChangesOnlyTheSymbolsText()
    {
        static string Members(string code) => UsersText().Replace(code, "");

        Assert.Equal(Members(s_expected), Members(Build(Table.ToLowerInvariant()).TextOf("Sign")));
        Assert.Equal(Members(s_expected), Members(Build(Table.ToUpperInvariant()).TextOf("Sign")));
    }

    [Theory]
    [InlineData("      COM1  COM2\nSEG0  1A        «1B»")]
    [InlineData("COM1  COM2\nSEG0  1A    «1B»")]
    [InlineData("PIN COM1 COM2 COM3\nS0 1A «1B» 1C")]
    public void AWordThatIsNotLinedUpIsNotGuessedAt(string table) => AssertError("CHIP151", table, "", "not clear which column");

    [Fact]
    public void AddressesAreNotTakenForThePins() =>
        AssertError("CHIP151", "RAM,COM1,COM2,Pin\n9,V,A,«1»\n8,W,F,2\n7,Hz,H,3\n6,S,T,4", "", "If the other numbers are addresses");

    [Theory]
    [InlineData("DÉFAUT", "Défaut")]
    [InlineData("NHIỆT ĐỘ", "NhiệtĐộ")]
    [InlineData("ЗАРЯЖАЙ", "Заряжай")]
    [InlineData("タイマーブザー", "タイマーブザー")]
    [InlineData("전원", "전원")]
    public void AnAccentThatIsSavedApartChangesNothing(string cell, string name)
    {
        string apart = cell.Normalize(NormalizationForm.FormD);
        string code = Build(Table.Replace("LOW BAT", apart)).TextOf("Sign");

        Assert.Contains($"bool {name}\n", code, StringComparison.Ordinal);
        Assert.Equal(Build(Table.Replace("LOW BAT", cell)).TextOf("Sign"), code);
        Assert.Empty(Build(Table.Replace("LOW BAT", apart), $"Rename = '{cell}=Mine'").Diagnostics);
        Assert.Empty(Build(Table.Replace("LOW BAT", cell), $"Rename = '{apart}=Mine'").Diagnostics);
    }

    [Fact]
    public void ALineWithAMistypedPinIsNoRemark() =>
        AssertError("CHIP151", "      COM1  COM2\nSEG0  V     A\n«SEGl»  W     Hz\nSEG2  F     H", "", "is not the number of a pin");

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-8")]
    public void AByteOrderMarkNamesTheEncoding(string name)
    {
        Encoding encoding = Encoding.GetEncoding(name);

        Assert.Equal(s_expected, BuildFrom([.. encoding.Preamble, .. encoding.GetBytes(Table)]).TextOf("Sign"));
    }

    [Theory]
    [InlineData("gbk")]
    [InlineData("windows-1252")]
    [InlineData("utf-16")]
    public void BytesThatDoNotDecodeAreRefused(string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        Diagnostic error = Assert.Single(BuildFrom(encoding.GetBytes(Table)).Diagnostics);

        Assert.Equal("CHIP151", error.Id);
        Assert.Contains("as CSV UTF-8", error.GetMessage(null), StringComparison.Ordinal);
    }

    [Fact]
    public void AFilePastOneMebibyteIsRefused() => AssertError("CHIP151", "«»" + Table.PadRight((1024 * 1024) + 1), "", "larger than 1 MiB");

    /// <summary>Decodes as the compiler does on Linux.</summary>
    private static GeneratorRun BuildFrom(byte[] bytes) => Build(SourceText.From(bytes, bytes.Length).ToString());

    private static string Emphasised(string cell, int column) => cell.Length == 0 ? "" : (column % 3) switch
    {
        0 => $"**{cell}**",
        1 => $"`{cell}`",
        _ => $"_{cell}_",
    };

    private static IEnumerable<string[]> WithAddresses(string[][] rows) =>
        rows.Select((row, pin) => (string[])[.. row, pin == 0 ? "Memory address" : $"{20 - pin}"]);

    private static string LineUp(IEnumerable<string[]> rows) => Join(rows.Select(row => row.Select(cell => cell.PadRight(9))), "");

    private static string Join(IEnumerable<IEnumerable<string>> rows, string delimiter = ",") => string.Join("\n", rows.Select(row => string.Join(delimiter, row)));

    private static string Fill(string nothing) => Join(s_cells.Select(row => row.Select(cell => cell is "" or "--" ? nothing : cell)));

    [GeneratedRegex("COM[1-4]")]
    private static partial Regex CommonName();

    [GeneratedRegex("\"[^\"\n]*\"|<c>.*?</c>")]
    private static partial Regex UsersText();
}
