using System.Diagnostics;
using ChipSdk.Tool.Tests.Decoding;
using ChipSdk.Tool.Tests.Showing;

namespace ChipSdk.Tool.Tests.Loading;

/// <summary>No command destroys a file of the user's.</summary>
public sealed class InputFileTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("logo.png")]
    [InlineData("inner/../logo.png")]
    [InlineData("symbolic.png")]
    [InlineData("here/logo.png")]
    public void AnOutputThatIsTheImageIsRefusedUnderAnyPath(string output)
    {
        byte[] bytes = Images.Bmp("wk");
        string image = _folder.Write("logo.png", bytes);
        Directory.CreateDirectory(_folder.PathOf("inner"));
        Directory.CreateSymbolicLink(_folder.PathOf("here"), ".");
        File.CreateSymbolicLink(_folder.PathOf("symbolic.png"), "logo.png");

        ToolRun.Of("show", "--image", image, "--board", "Sure3208", "-o", _folder.PathOf(output)).AssertFails("This file is also an input");

        Assert.Equal(bytes, File.ReadAllBytes(image));
    }

    [Theory]
    [InlineData("capture.csv", "decode {capture.csv} --board Sure3208")]
    [InlineData("font.bdf", "show a --board Sure3208 --font {font.bdf}")]
    [InlineData("Sign.cs", "show a --board {Sign.cs}")]
    [InlineData("Mine.chip.json", "decode {capture.csv} --board {Sign.cs}")]
    [InlineData("Mine.chip.json", "decode {capture.csv} --chip {Mine.chip.json}")]
    public void NoInputCanBeTheOutput(string input, string command)
    {
        _folder.Write("capture.csv", Traffic.Csv(Traffic.SysEnAndLedOn));
        _folder.Write("font.bdf", "STARTFONT 2.1");
        _folder.Write("Mine.chip.json", """{ "format": 1, "name": "Mine", "extends": "Ht1632C" }""");
        _folder.Write("Sign.cs", "using ChipSdk; [Panel(32, 8)] [Tile<Mine>(0, 0)] partial class Sign;");
        string output = File.CreateSymbolicLink(_folder.PathOf("out.png"), input).FullName;
        IEnumerable<string> arguments = command.Split(' ').Select(word => word[0] == '{' ? _folder.PathOf(word[1..^1]) : word);

        ToolRun.Of([.. arguments, "-o", output]).AssertFails($"{output}: This file is also an input as {_folder.PathOf(input)}, and saving would destroy it.");
    }

    [Fact]
    public void SavingToAHardLinkLeavesTheInputAsItWas()
    {
        byte[] bytes = Images.Bmp("wk");
        string image = _folder.Write("logo.png", bytes);
        using (var link = Process.Start("ln", [image, _folder.PathOf("hard.png")]))
        {
            link.WaitForExit();
        }

        ToolRun.Of("show", "--image", image, "--board", "Sure3208", "-o", _folder.PathOf("hard.png")).Success();

        Assert.Equal(bytes, File.ReadAllBytes(image));
    }

    [Fact]
    public void ACopyOfAnInputMayBeReplaced()
    {
        string image = _folder.Write("logo.png", Images.Bmp("wk"));
        string copy = _folder.Write("copy.png", Images.Bmp("wk"));

        ToolRun.Of("show", "--image", image, "--board", "Sure3208", "-o", copy).Success();

        Assert.Equal(Traffic.OnePixel(32, 8, x: 0, y: 3), Images.ReadBoard(Images.Frames(copy).Single().Image, 32, 8));
    }

    [Fact]
    public void CtrlCDuringAGifLeavesTheOldFile()
    {
        string gif = _folder.Write("old.gif", "old");

        ToolRun run = ToolRun.On(host => host, ["show", "Hi", "--board", "Sure3208", "--scroll", "-o", gif], new CancellationToken(canceled: true));

        run.AssertFails($"Stopped. Nothing was saved to {gif}.");
        Assert.Equal([gif], Directory.GetFiles(_folder.PathOf("")));
        Assert.Equal("old", File.ReadAllText(gif));
    }
}
