using System.Collections.Immutable;
using ChipSdk.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Analyzers;

public sealed class AnalyzerTests
{
    [Theory]
    [InlineData("_ = Ht1632C.Command.PwmDuty(«17»);", "PwmDuty's sixteenths cannot be 17. Use a value from 1 to 16.")]
    [InlineData("const int Dim = 1; _ = Ht1635D.Command.PwmDuty(sixteenths: «Dim - 1»);", "cannot be 0")]
    [InlineData("board.Brightness = «0»;", "Brightness cannot be 0. Use a value from 1 to 16.")]
    [InlineData("board.Brightness = night ? «0» : 16;", "cannot be 0")]
    [InlineData("((IDimmablePanel)board).Brightness = «(byte)17»;", "cannot be 17")]
    [InlineData("_ = new Sure3216(null!) { Brightness = «255» };", "cannot be 255")]
    [InlineData("board.SetBrightness(«4», 16);", "SetBrightness's chip cannot be 4. Use a value from 0 to 3.")]
    [InlineData("board.Blink = «BlinkRate.OneHz»;", "Blink cannot be BlinkRate.OneHz. Use BlinkRate.Off or BlinkRate.TwoHz.")]
    [InlineData("digits.Show(3.3, decimals: «-1»);", "decimals cannot be -1")]
    public async Task AConstantOutOfRangeIsAnError(string statement, string message)
    {
        string source = Method(statement);

        AssertIs(Assert.Single(await Analyze(source)), "CHIP201", source, message);
    }

    [Fact]
    public async Task APanelOfTheSameProjectIsCheckedToo()
    {
        const string Source = "[Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Sign { void Dim() => Brightness = «0»; }";

        AssertIs(Assert.Single(await Analyze(Source)), "CHIP201", Source, "Brightness cannot be 0");
    }

    [Fact]
    public async Task ValuesInRangeAndVariablesPass() => Assert.Empty(await Analyze(Method("""
        int level = 99;
        board.Brightness = level;
        board.Brightness = night ? 1 : 16;
        board.Blink = BlinkRate.TwoHz;
        board.SetBrightness(3, 1);
        digits.Show(99, decimals: null);
        _ = Ht1632C.Command.PwmDuty(16);
        """)));

    [Theory]
    [InlineData("[«Tile<Sure3208>(0, 0)», Tile<Sure3208>(32, 0)] partial class Sign;")]
    [InlineData("[System.Serializable, «Led(\"Alarm\", 0, 0)»] partial class Sign;")]
    public async Task ALayoutWithoutPanelIsAnError(string source) => AssertIs(Assert.Single(await Analyze(source)), "CHIP124", source, "Add [Panel(");

    [Fact]
    public async Task PanelMayBeOnAnotherPartAndOthersMayHaveATileAttribute() => Assert.Empty(await Analyze("""
        [Tile<Sure3208>(0, 0)] partial class Sign;
        [Panel(32, 8)] partial class Sign;

        namespace Kitchen
        {
            class TileAttribute : System.Attribute;
            [Tile] class Floor;
        }
        """));

    private static string Method(string body) => $"class User {{ void Run(Sure3216 board, SegmentDisplay digits, bool night) {{ {body} }} }}";

    private static Task<ImmutableArray<Diagnostic>> Analyze(string source) =>
        Build(source).AssertClean().Output.WithAnalyzers([new ConstantRangeAnalyzer(), new StrayLayoutAnalyzer()]).GetAnalyzerDiagnosticsAsync();
}
