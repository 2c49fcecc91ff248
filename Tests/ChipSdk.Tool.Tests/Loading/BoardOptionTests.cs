namespace ChipSdk.Tool.Tests.Loading;

public sealed class BoardOptionTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("3", 96, 8)]
    [InlineData("2x2", 64, 16)]
    public void AShippedBoardCanBeChained(string chain, int width, int height)
    {
        var expected = new Frame(width, height);
        expected.DrawText(0, (height - 8) / 2, "Hello, world");

        Assert.Equal(expected.ToString(), ToolRun.Of("show", "Hello, world", "--board", "Sure3208", "--chain", chain).Success());
    }

    [Theory]
    [InlineData("Adafruit14Segment")]
    [InlineData("AdafruitLarge7Segment")]
    public void ChainedDigitsAreOneRow(string board) => Assert.Contains("Digits: \"12345678\"", ToolRun.Of("show", "12345678", "--board", board, "--chain", "2").Success());

    [Fact]
    public void AWarningDoesNotStopAPanel()
    {
        string board = _folder.Write("Gaps.cs", "using ChipSdk; [Panel(96, 8), Tile<ChipSdk.Boards.Sure3208>(0, 0)] partial class Gaps;");

        Assert.Contains('#', ToolRun.Of("show", "Hi", "--board", board).Success());
    }

    [Fact]
    public void APanelIsTakenFromAProjectThatTheToolCouldNotBuild()
    {
        Directory.CreateDirectory(_folder.PathOf("Hardware"));
        Directory.CreateDirectory(_folder.PathOf("obj"));
        _folder.Write("Shop.csproj", """<Project Sdk="Microsoft.NET.Sdk.Web"><ItemGroup><Using Include="ChipSdk" /></ItemGroup></Project>""");
        _folder.Write("Usings.cs", "global using Shop.Hardware; global using Serilog;");
        _folder.Write("Hardware/Mine.chip.json", """{ "format": 1, "name": "Mine", "extends": "Ht1632C" }""");
        _folder.Write("Hardware/Module.cs", "namespace Shop.Hardware; [Panel(32, 8)] [Tile<Mine>(0, 0)] public partial class Module;");
        _folder.Write("Hardware/Sizes.cs", "namespace Shop.Hardware; static class Sizes { public const int Boards = 2; }");
        _folder.Write("Hardware/Unfinished.cs", "[Panel(0, 0)] class Unfinished {");
        _folder.Write("obj/Sizes.cs", "namespace Shop.Hardware; static class Sizes { public const int Boards = 9; }");
        string program = _folder.Write("Program.cs", """
            using Microsoft.AspNetCore.Builder;

            var app = WebApplication.CreateBuilder(args).Build();
            app.MapPost("/", (Sign sign, Message message) => sign.Greet(message));
            await app.RunAsync();

            [Audited]
            [Panel(32 * Sizes.Boards, 8)]
            [Tile<Module>(0, 0, Across = Sizes.Boards)]
            partial class Sign : IGreeter
            {
                private readonly ILogger _log = Log.ForContext<Sign>();

                public void Greet(Message message) => _log.Information(message.Text);
            }
            """);
        var expected = new Frame(128, 8);
        expected.DrawText(0, 0, "Hi");

        Assert.Equal(expected.ToString(), ToolRun.Of("show", "Hi", "--board", program, "--chain", "2").Success());
    }

    [Theory]
    [InlineData("using ChipSdk; using ChipSdk.Chips;\n[Panel(Wide, 8)] [Tile<Ht1632C>(0, 0)] partial class Sign;")]
    [InlineData("using ChipSdk.Chips;\n[Panel(32, 8)] [Tile<Ht1632C>(0, 0)] partial class Sign;")]
    [InlineData("using ChipSdk; using ChipSdk.Chips;\n[Panel(32, 8) [Tile<Ht1632C>(0, 0)] partial class Sign;")]
    public void AMistakeInThePanelsAttributesIsShownAtItsLine(string source)
    {
        string path = _folder.Write("Sign.cs", source);

        ToolRun run = ToolRun.Of("show", "Hi", "--board", path);

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith($"{path}(2,", run.Error);
    }
}
