using System.Globalization;
using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Reading.Panels;

/// <summary>In each source, § stands for the attributes of a panel that has every kind of member.</summary>
public sealed class OrdinaryCSharpTests
{
    private const string Everything = """
        [ChipSdk.Panel(9, 9), ChipSdk.Uses<ChipSdk.Chips.Ht1632C>, ChipSdk.Block(1, 1, Rows = "7-0", Coms = "7-0")]
        [ChipSdk.Digits("Idle", Rows = "8-9", Coms = "A B C D E F G DP"), ChipSdk.Bar("Fill", Leds = "10/0"), ChipSdk.Led("Info", 11, 0)]
        """;

    [Theory]
    [InlineData(2, "§ partial class Sign; § public sealed partial class Open;")]
    [InlineData(1, "namespace Shop.Window; § internal partial class Sign;")]
    [InlineData(3, "public static partial class A { § private partial class Sign; § public partial class Open; } partial class B { § protected partial class Sign; }")]
    [InlineData(3, "partial struct A { § partial class Sign; } readonly ref partial struct B { § partial class Sign; } partial interface IC { § partial class Sign; }")]
    [InlineData(2, "partial record A(int X) { § partial class Sign; } partial record struct B { § partial class Sign; }")]
    [InlineData(2, "partial class A<T, @int> where T : struct { § public partial class Sign; } partial class A { § partial class Sign; }")]
    [InlineData(2, "§ partial class Sign { § partial class Inner; }")]
    [InlineData(3, "namespace @namespace.@event { § partial class @class; § partial class @record; partial class @struct { § partial class @var; } }")]
    [InlineData(2, "§ partial class @sign; partial class @shop { § partial class Sign; }")]
    [InlineData(3, "namespace Tienda.Añil { § partial class Señal; § partial class 看板; § partial class 表示; }")]
    [InlineData(4, "§ partial class Sign; § partial class SIGN; namespace A { § partial class Sign; } namespace B { § partial class Sign; }")]
    [InlineData(4, "§ partial class Setup0; § partial class Part0; § partial class Packing; § partial class Ink;")]
    [InlineData(1, "namespace Shop { class System; class Span<T>; class ReadOnlySpan<T>; class Frame; class Role; class IPanel; § partial class Sign; }")]
    [InlineData(1, "#nullable disable\n[System.Obsolete] § partial class Sign;")]
    public void APanelCanBeAnywhereAndHaveAnyName(int panels, string source) => AssertGenerates(panels, source);

    [Theory]
    [InlineData("§ partial class Sign : Device, System.IDisposable; class Device(int id = 0) { private int Frame => id; }")]
    [InlineData("§ partial class Sign { public Sign(SerialBus bus, string text) : this(bus) => Frame.DrawText(0, 0, text); }")]
    [InlineData("§ partial class Sign { void Flush(bool all) { } void Flush<T>() { } void Pack(Frame frame, byte[] ram) { } void SetBrightness(string side, int level) { } }")]
    [InlineData("[Panel, Uses<Ht1621>, Led(nameof(Alarm), 0, 0)] partial class Sign { void Warn() => Alarm = true; }")]
    [InlineData("[Panel, Tile<SixDigitLcd>] partial class Sign { public int Brightness => 0; }")]
    public void APanelCanHaveMembersOfItsOwn(string source) => AssertGenerates(1, source);

    [Fact]
    public void AnIndicatorCanHaveAnyName() => AssertGenerates(1, """
        [Panel, Uses<Ht1632C>, Led("class", 0, 0), Led("value", 0, 1), Led("Été", 0, 2), Led("été", 0, 3), Led("System", 0, 4), Led("ChipSdk", 0, 5)]
        [Bar("bus", Leds = "1/0"), Bar("event", Leds = "1/1"), Led("global", 1, 2), Led("field", 1, 3), Led("frame", 1, 4), Led("Sure3208", 1, 5)]
        public partial class Sign
        {
            bool AnyLit => @class || value || Été || été || bus[0] || @event[0];
        }
        """);

    [Fact]
    public void ANamespaceCanBeCalledChipSdk() => AssertGenerates(1, """
        namespace Shop.ChipSdk;
        [Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Sign;
        """);

    [Fact]
    public void AliasesAndConstantsMeanWhatTheyStandFor()
    {
        GeneratorRun plain = Build("""
            [Panel(64, 8), Tile<Sure3208>(0, 0), Uses<Ht1632C>, Block(32, 0, Rows = "0-30", Rotation = Rotation.Cw180), Led("Alarm", 31, 0)]
            partial class Sign;
            """);

        GeneratorRun roundabout = Build("""
            using static ChipSdk.Rotation;
            using Display = ChipSdk.PanelAttribute;
            using Left = ChipSdk.TileAttribute<ChipSdk.Boards.Sure3208>;
            using Driver = ChipSdk.Chips.Ht1632C;

            [Display(height: 0x8, width: 2 * Half), Left(y: 0, x: default)]
            [global::ChipSdk.UsesAttribute<Driver>(), Block(Half, 0, Rows = $"0 – {Last}", Rotation = Cw180), Led(nameof(Names.Alarm), (byte)31, 0)]
            partial class Sign
            {
                const int Half = 32;
                const string Last = "30";
                enum Names { Alarm }
            }
            """);

        Assert.Equal(plain.GeneratedText, roundabout.AssertClean().GeneratedText);
    }

    [Fact]
    public void AttributesCanBeSplitOverFiles()
    {
        GeneratorRun whole = Build("[Panel(64, 8), Tile<Sure3208>(32, 0), Tile<JyMcu3208>(0, 0)] partial class Sign;");

        GeneratorRun split = GeneratorRun.OfSources(
            Usings + "[Tile<Sure3208>(32, 0)] partial class Sign;",
            Usings + "[System.Serializable, Panel(64, 8)] partial class Sign;",
            Usings + "[Tile<JyMcu3208>(0, 0)] partial class Sign;");
        GeneratorRun broken = split.EditSource(2, Usings + "[Tile<JyMcu3208>(1, 0)] partial class Sign;");

        Assert.Equal(whole.GeneratedText, split.AssertClean().GeneratedText);
        Assert.Equal("Source2.cs", Assert.Single(broken.Diagnostics).Location.GetLineSpan().Path);
    }

    // Turkish has a dotless i, Finnish a minus sign that is no hyphen, and Arabic marks the direction of a negative number.
    [Theory]
    [InlineData("tr-TR")]
    [InlineData("fi-FI")]
    [InlineData("ar-SA")]
    public void TheBuildMachinesCultureChangesNothing(string culture)
    {
        const string Source = Everything + """
            partial class Mixed;
            [Panel(32, 16), Tile<Sure3216>(0, 0, Rotation = Rotation.Cw180)] partial class Inverted;
            [Panel(16, 8), Tile<Ht16K33>(0, 0, Rotation = Rotation.Cw180, Setup = "RowIntSet(interrupt: true)")] partial class OnI2c;
            """;

        GeneratorRun run = BuildIn(new CultureInfo(culture), Source);

        Assert.Equal(BuildIn(CultureInfo.InvariantCulture, Source).GeneratedText, run.GeneratedText);
        Assert.Contains("stepX: -8", run.GeneratedText, StringComparison.Ordinal);
        Assert.Empty(run.Diagnostics);
    }

    private static GeneratorRun BuildIn(CultureInfo culture, string source)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return Build(source);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static void AssertGenerates(int panels, string source) =>
        Assert.Equal(panels, Build(source.Replace("§", Everything)).AssertClean().GeneratedClasses().Length);
}
