using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Emitting.Panels;

/// <summary>One mistake in a panel gives one error, however much code uses the panel.</summary>
public sealed class StandInTests
{
    private const string User = """
        static class User
        {
            static void Run(SerialBus bus)
            {
                using var sign = new Sign(bus, firstChip: 1);
                sign.Frame.DrawText(0, 0, "Hi");
                sign.Brightness = 4;
                sign.Blink = BlinkRate.TwoHz;
                sign.Flush();
                Sign.Pack(new byte[Sign.FrameBytes], new byte[Sign.RamBytes]);
                IDimmablePanel dimmable = ChipSdk.Simulation.Simulator.Start<Sign>().Panel;
            }
        }
        """;

    [Theory]
    [InlineData("CHIP103", "[Panel(8, 8), Tile<Sure3208>(0, 0)] public partial class Sign;")]
    [InlineData("CHIP107", "[Panel(32, 8), Tile<Sure3208>(0, 0, Rotation = (Rotation)9)] partial class Sign;")]
    [InlineData("CHIP109", "[Panel(32, 8), Tile<Sign>(0, 0)] partial class Sign;")]
    [InlineData("CHIP122", "[Panel(32, 8), Tile<Ht1632C>(0, 0, Setup = \"Nope\")] partial class Sign { Sign(int size) : this(null!, size) { } }")]
    [InlineData("CHIP103", "[Panel(8, 8), Tile<Sure3208>(0, 0)] partial class Inner; [Panel(8, 8), Tile<Inner>(0, 0)] partial class Sign;")]
    [InlineData("CHIP115", "[Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Sign { public int Brightness; public void Flush(int times) { } }")]
    [InlineData("CHIP115", "[Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Sign { public Sign(SerialBus bus, int firstChip) { } }")]
    [InlineData("CHIP115", "[Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Sign { void Dispose() { } }")]
    [InlineData("CHIP115", "[Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Sign { string Description = \"\"; }")]
    [InlineData("CHIP115", "[Panel, Uses<Ht1632C>, Led(\"get_Frame\", 0, 0)] partial class Sign;")]
    public void TheCodeThatUsesARefusedPanelCompiles(string id, string panel) => AssertOnly(id, Build(panel + User));

    [Fact]
    public void APanelOnARefusedChipAddsNothing() =>
        AssertOnly("CHIP006", Build("[Panel(8, 4), Tile<Demo.Tiny>(0, 0)] partial class Sign;" + User, MadeUpChip.Json().Replace("wordBits", "wordBit")));

    [Fact]
    public void ItsDigitsBarsLedsAndKeysAreThereToo() => AssertOnly("CHIP104", Build("""
        [Panel, Uses<Ht16K33>, Led("Alarm", 99, 0), Bar("Level", Rows = "0", Coms = "0-3"), PanelKey("Start", 0, 1)]
        [Tile<Adafruit7Segment>(Across = 2, Name = "Team"), Tile<Adafruit14Segment>]
        partial class Sign
        {
            static void Run(Sign sign)
            {
                sign.Alarm = sign.Start is not null && sign.Keys is not null;
                sign.Level.Level = sign.Team1Digits.Count;
                sign.Digits.Show("Hi");
            }
        }
        """));

    [Fact]
    public void SoAreThePartsOfItsGlass() => AssertOnly("CHIP153", GeneratorRun.Of(
        [Usings + """
            [Panel, Uses<Ht1621>, Glass("Meter.glass.csv", Digits = "Volts=7", Bars = "Level=B1 B2", Rename = "X=Hold")]
            partial class Sign
            {
                static void Run(Sign sign) => sign.LowBat = sign.Hold = sign.Volts.Count > sign.Level.Count;
            }
            """],
        [("Meter.glass.csv", "PIN,1,2\nCOM0,LOW BAT,X\nCOM1,B1,B2\n")]));

    [Fact]
    public void AMissingPartialIsAllThatTheCompilerAdds()
    {
        GeneratorRun run = Build("[Panel(32, 8), Tile<Sure3208>(0, 0)] class Sign;" + User);

        Assert.Equal(["CHIP113", "CS0260"], run.Diagnostics.Concat(run.CompileDiagnostics).Select(diagnostic => diagnostic.Id));
    }

    [Fact]
    public void AStandInHasEveryMemberAndInterfaceOfAShippedBoard()
    {
        INamedTypeSymbol standIn = Build("[Panel] partial class Sign;").Output.GetTypeByMetadataName("Sign")!;
        GeneratorRun lcd = Build("[Panel(44, 4), Tile<Ht16C22>(0, 0)] partial class Lcd; [Panel(32, 4), Tile<Ht1621>(0, 0, Coms = 4)] partial class Beeper;");
        Type[] panels = [typeof(Boards.Sure3208), typeof(Boards.Adafruit8x8), .. lcd.Load().GetTypes().Where(type => type.IsAssignableTo(typeof(IPanel)))];

        IEnumerable<MemberInfo> members = panels.SelectMany(panel => panel.GetMembers().Where(member => member.DeclaringType == panel));

        Assert.Empty(members.Select(member => member.Name).Except(standIn.GetMembers().Select(member => member.Name)));
        Assert.Empty(panels.SelectMany(panel => panel.GetInterfaces()).Select(type => type.Name).Except(standIn.AllInterfaces.Select(type => type.Name)));
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp11, "[Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Sign { }", "Sign needs C# 12")]
    [InlineData(LanguageVersion.CSharp12, "[Panel(8, 4), Tile<Demo.Tiny>(0, 0)] partial class Sign { }", "Tiny needs C# 13")]
    public void AnOldLanguageIsToldWhichVersionItNeeds(LanguageVersion language, string panel, string message)
    {
        (string, string)[] chips = panel.Contains("Tiny", StringComparison.Ordinal) ? [("Tiny.chip.json", MadeUpChip.Json())] : [];

        GeneratorRun run = GeneratorRun.Of([Usings + panel + User], chips, language: language);

        AssertOnly("CHIP202", run);
        Assert.Contains(message, run.Diagnostics[0].GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp12, "[Panel(49, 8), Tile<Sure3208>(0, 0), Tile<UnicornHatMini>(32, 0)] partial class Sign;")]
    [InlineData(LanguageVersion.CSharp12, "[Panel, Tile<SixDigitLcd>] partial class Sign;")]
    [InlineData(LanguageVersion.CSharp13, "[Panel(8, 4), Tile<Demo.Tiny>(0, 0)] partial class Sign;")]
    public void TheVersionThatIsNamedIsEnough(LanguageVersion language, string panel)
    {
        (string, string)[] chips = language == LanguageVersion.CSharp13 ? [("Tiny.chip.json", MadeUpChip.Json())] : [];

        GeneratorRun.Of([Usings + panel], chips, language: language).AssertClean();
    }

    private static void AssertOnly(string id, GeneratorRun run)
    {
        Assert.Empty(run.CompileDiagnostics);
        Assert.Equal(id, Assert.Single(run.Diagnostics).Id);
    }
}
