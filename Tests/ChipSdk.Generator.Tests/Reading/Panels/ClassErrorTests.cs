using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Reading.Panels;

/// <summary>Classes that a driver cannot be added to. In each case, @ stands for a panel's attributes.</summary>
public sealed class ClassErrorTests
{
    [Theory]
    [InlineData("[Panel, Tile<SixDigitLcd>] partial class Sign { public int «Buzzer» => 4; }", "Buzzer is generated for this panel")]
    [InlineData("[Panel, Tile<SixDigitLcd>, Led(«\"Buzzer\"», 20, 0)] partial class Sign;", "The name Buzzer is already taken")]
    [InlineData("[Panel(4, 4), Tile<AdafruitTrellis>(0, 0)] partial class Sign { int «Keys» => 4; }", "Keys is generated for this panel")]
    public void KeysAndBuzzerAreTakenWhereThePanelHasThem(string source, string message) => AssertError("CHIP115", source, message);

    [Fact]
    public void OtherwiseTheirNamesAreFree() =>
        Build("[Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Sign { public int Keys => 1; public int Buzzer => 2; }").AssertClean();

    [Theory]
    [InlineData("@ class «Sign»;", "Add 'partial' to Sign")]
    [InlineData("class «Outer» { @ partial class Sign; }", "Add 'partial' to Outer")]
    [InlineData("struct «Outer» { partial class Middle { @ partial class Sign; } }", "Add 'partial' to Outer")]
    public void TheClassAndThoseAroundItArePartial(string source, string message) => AssertError("CHIP113", WithPanel(source), message);

    [Theory]
    [InlineData("@ static partial class «Sign»;", "be static")]
    [InlineData("@ abstract partial class «Sign»;", "be abstract")]
    [InlineData("@ partial record «Sign»;", "be a record")]
    [InlineData("@ partial struct «Sign»;", "a struct")]
    [InlineData("@ partial class «Sign»<T>;", "have type parameters")]
    [InlineData("@ partial class «Sign»(int size);", "a primary constructor")]
    [InlineData("@ partial class «Sign» { public required string Owner { get; init; } }", "required members")]
    [InlineData("@ partial class «Sign» : Device; class Device(int id);", "constructor needs arguments")]
    [InlineData("@ file partial class «Sign»;", "Remove 'file' from Sign")]
    [InlineData("file partial class «Outer» { @ partial class Sign; }", "Remove 'file' from Outer")]
    public void TheClassIsAPlainOne(string source, string message) => AssertError("CHIP114", WithPanel(source), message);

    [Theory]
    [InlineData("@ partial class Sign { public int «Brightness»; }", "Brightness is generated for this panel")]
    [InlineData("@ partial class Sign { void «Flush»() { } }", "Flush is generated")]
    [InlineData("@ partial class Sign { void «SetBrightness»(int chip, int level) { } }", "SetBrightness is generated")]
    [InlineData("@ partial class Sign { void «Pack»(System.ReadOnlySpan<byte> a, System.Span<byte> b) { } }", "Pack is generated")]
    [InlineData("@ partial class Sign { void Flush(int times) { } void «Flush»() { } }", "Flush is generated")]
    [InlineData("@ partial class Sign { class «Frame»; }", "Frame is generated")]
    [InlineData("@ partial class «Sign» : Device; class Device { public void Dispose() { } }", "Dispose is generated")]
    [InlineData("@ partial class «Blink»;", "Rename the class")]
    [InlineData("[Panel(20, 4), Tile<Ht16C21>(0, 0)] partial class Sign { public int «Contrast»; }", "Contrast is generated")]
    [InlineData("[Panel, Uses<Ht1621>, Led(\"Alarm\", 0, 0)] partial class Sign { bool «Alarm»; }", "Alarm is generated from an attribute of Sign")]
    [InlineData("[Panel, Tile<Adafruit7Segment>] partial class Sign { int «Digits»; }", "Rename your member, or give the tile that brings it a Name")]
    [InlineData("[Panel, Tile<SixDigitLcd>(Name = \"Top\")] partial class Sign { int «TopBattery»; }", "TopBattery is generated")]
    [InlineData("[Panel, Tile<Adafruit7Segment>, «Tile<Adafruit14Segment>»] partial class Sign;", "Give the tile a Name")]
    [InlineData("[Panel, «Tile<Adafruit7Segment>(Across = 2)»] partial class Sign;", "Give the tile a Name")]
    [InlineData("[Panel, Tile<Adafruit7Segment>(«Name = \"1st\"»)] partial class Sign;", "cannot name a property")]
    [InlineData("@ partial class Sign { public «Sign»(SerialBus bus, int first) { } }", "Give yours other parameters")]
    public void NoMemberClashes(string source, string message) => AssertError("CHIP115", WithPanel(source), message);

    [Theory]
    [InlineData("@ partial class Sign; [Panel(8, 8)] partial class Sign;")]
    [InlineData("@ partial class Sign; @ partial record Sign;")]
    [InlineData("@ class Sign; @ class Sign;")]
    [InlineData("[Panel(32, 8), Tile(0, 0), Tile<>(0, 0), Tile<int, int>(0, 0), Block<int>(0, 0)] partial class Sign;")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, Across = new[] { 1 }, Missing = 1, Name = typeof(int))] partial class Sign;")]
    [InlineData("partial class Outer<T> { [Panel(32, 8), Tile<T>(0, 0)] partial class Sign; }")]
    [InlineData("@ partial class Sign : Sign;")]
    [InlineData("@ partial class ")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, partial class Sign;")]
    public void CodeThatDoesNotCompileLeavesOtherPanelsGenerated(string source)
    {
        GeneratorRun run = GeneratorRun.OfSources(Usings + WithPanel(source), Usings + WithPanel("@ partial class Good;"));

        Assert.Contains("Good", run.GeneratedClasses());
        Assert.NotEmpty(run.Diagnostics.Concat(run.CompileDiagnostics));
    }

    private static string WithPanel(string source) => source.Replace("@", "[Panel(32, 8), Tile<Sure3208>(0, 0)]");
}
