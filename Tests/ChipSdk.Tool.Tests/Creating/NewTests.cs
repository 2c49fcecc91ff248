using System.Text.Json.Nodes;

namespace ChipSdk.Tool.Tests.Creating;

public sealed class NewTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Ht1621")]
    [InlineData("HT16D35B")]
    public void TheCopyIsTheSameChipUnderItsOwnName(string chip)
    {
        Assert.Contains("Acme.chip.json", ToolRun.Of("new", _folder.PathOf("Acme"), "--from", chip).Success());

        string[] copy = ToolRun.Of("check", _folder.PathOf("Acme.chip.json")).Success().Split('\n');
        Assert.Matches("^Chip +Acme$", copy[0]);
        Assert.Equal(ToolRun.Of("check", chip).Success().Split('\n')[2..], copy[2..]);
    }

    [Theory]
    [InlineData("App.csproj", "../obj/chip.schema.json")]
    [InlineData("notes.txt", "chip.schema.json")]
    public void TheSchemaIsWhereTheFileSaysBeforeAnyBuild(string neighbor, string schema)
    {
        _folder.Write(neighbor, "<Project />");
        Directory.CreateDirectory(_folder.PathOf("Chips"));

        ToolRun.Of("new", _folder.PathOf("Chips/Acme.chip.json"), "--from", "Ht16K33").Success();

        Assert.Equal(schema, (string?)JsonNode.Parse(File.ReadAllText(_folder.PathOf("Chips/Acme.chip.json")))!["$schema"]);
        Assert.Equal(File.ReadAllText(Repository.PathOf("Definitions/chip.schema.json")), File.ReadAllText(_folder.PathOf("Chips/" + schema)));
    }

    [Fact]
    public void NoFileIsOverwritten()
    {
        string[] files = [_folder.Write("Acme.chip.json", "mine"), _folder.Write("chip.schema.json", "mine")];

        ToolRun.Of("new", _folder.PathOf("Acme"), "--from", "Ht1621").AssertFails("exists already");
        ToolRun.Of("new", _folder.PathOf("Other"), "--from", "Ht1621").Success();

        Assert.All(files, file => Assert.Equal("mine", File.ReadAllText(file)));
    }

    [Theory]
    [InlineData("HT-1632", "Ht1621", "becomes a C# class")]
    [InlineData("2Lamp", "Ht1621", "do not start with a digit")]
    [InlineData("Bias", "Ht1621", "cannot be called 'Bias'")]
    [InlineData("Acme", "Ht9999", "There is no chip called 'Ht9999'")]
    [InlineData("Missing/Acme", "Ht1621", "There is no such folder")]
    public void AWrongArgumentWritesNothing(string name, string chip, string message)
    {
        ToolRun.Of("new", _folder.PathOf(name), "--from", chip).AssertFails(message);
        Assert.Empty(Directory.GetFileSystemEntries(_folder.PathOf("")));
    }
}
