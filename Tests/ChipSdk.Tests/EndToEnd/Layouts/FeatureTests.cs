using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.EndToEnd.Layouts;

/// <summary>A panel's class has only what its chips can do.</summary>
public sealed partial class FeatureTests
{
    private static readonly string[] s_optional = ["Brightness", "SetBrightness", "Blink", "DisplayOn", "Sleep", "Wake", "CheckRam"];

    [Theory]
    [InlineData(typeof(Sure3208), "")]
    [InlineData(typeof(AdafruitMini8x8), "")]
    [InlineData(typeof(SixDigitLcd), "Brightness SetBrightness Blink")]
    [InlineData(typeof(LedsAndLcd), "Blink")]
    public void TheseMembersAreAbsent(Type panel, string absent)
    {
        Assert.Equal(absent, string.Join(' ', s_optional.Where(name => panel.GetMember(name).Length == 0)));
        Assert.Equal(!absent.Contains("Brightness", StringComparison.Ordinal), panel.IsAssignableTo(typeof(IDimmablePanel)));
    }

    [Theory]
    [InlineData(typeof(Sure3208), "SerialBus Int32")]
    [InlineData(typeof(AdafruitMini8x8), "I2cDevice[]")]
    public void TheConstructorTakesTheChipsOwnBus(Type panel, string parameters) =>
        Assert.Equal(parameters.Split(' '), Assert.Single(panel.GetConstructors()).GetParameters().Select(parameter => parameter.ParameterType.Name));

    [Theory]
    [InlineData(BlinkRate.OneHz)]
    [InlineData((BlinkRate)9)]
    public void ABlinkRateMustSuitEveryChip(BlinkRate rate)
    {
        using var sim = Simulator.Start<TwoKinds>();
        sim.ClearHistory();

        var error = Assert.Throws<ArgumentOutOfRangeException>("Blink", () => sim.Panel.Blink = rate);

        Assert.Contains("must be Off or TwoHz", error.Message, StringComparison.Ordinal);
        Assert.Equal(0, sim.PinWrites);
    }

    [Panel(32, 8), Tile<Sure3208>(0, 0), Tile<SixDigitLcd>]
    private partial class LedsAndLcd;

    [Panel(76, 8), Tile<Ht1635C>(0, 0), Tile<Ht1632C>(44, 0)]
    private partial class TwoKinds;
}
