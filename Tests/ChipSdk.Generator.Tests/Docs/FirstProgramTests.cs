using ChipSdk.Signs;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Generator.Tests.Docs;

/// <summary>
/// Runs the signs of the README and of getting started, and holds what those pages show to the result.
/// With UPDATE_PICTURES=1 it writes the README's picture.
/// </summary>
public sealed class FirstProgramTests : IDisposable
{
    private const string Readme = "README.md";
    private const string GettingStarted = "docs/getting-started.md";

    /// <summary>Two boards on the pins that docs/wiring.md draws.</summary>
    private const string Hardware = """
        using ChipSdk.Simulation;
        var pins = new SimulatorPins { Wr = 22, Data = 17, Selects = [5, 6] };
        using var hardware = new VirtualHardware(Sign.Description, new SimulatorOptions { Pins = pins });
        using GpioController gpio = hardware.Gpio;
        """;

    private readonly string _output = Path.GetTempFileName();

    private string OutputLiteral => SymbolDisplay.FormatLiteral(_output, quote: true);

    [Fact]
    public void TheReadmesSignMakesItsPicture()
    {
        const string Picture = "docs/images/readme-sign.png";

        RunOnVirtualPins(ProgramOf(Readme, 0), $"hardware.Picture.SavePng({OutputLiteral})");

        if (Environment.GetEnvironmentVariable("UPDATE_PICTURES") == "1")
        {
            File.WriteAllBytes(Repository.PathOf(Picture), File.ReadAllBytes(_output));
        }

        Assert.Contains($"]({Picture})", File.ReadAllText(Repository.PathOf(Readme)));
        Assert.True(
            PixelsOf(Repository.PathOf(Picture)).SequenceEqual(PixelsOf(_output)),
            $"{Picture} is out of date. Run this test with UPDATE_PICTURES=1, and look at the result.");
    }

    [Fact]
    public void TheFirstProgramPrintsWhatGettingStartedShows()
    {
        ExampleCompiler.Run(Change(ProgramOf(GettingStarted, 0), "Console.Write(sim.Picture)", SaveTextOf("sim.Picture")));

        AssertOutputIsInGettingStarted();
    }

    [Fact]
    public void TheProgramForRealPinsLightsTheSame()
    {
        RunOnVirtualPins(ProgramOf(GettingStarted, 1), SaveTextOf("hardware.Picture"));

        AssertOutputIsInGettingStarted();
    }

    public void Dispose() => File.Delete(_output);

    private static DocExample ProgramOf(string page, int index) =>
        DocExample.AllIn(page).Where(example => example.ShowsItsUsings).ElementAt(index);

    private static DocExample Change(DocExample example, string text, string replacement)
    {
        Assert.Contains(text, example.Code);
        return example with { Code = example.Code.Replace(text, replacement, StringComparison.Ordinal) };
    }

    private static void RunOnVirtualPins(DocExample example, string lastCall)
    {
        DocExample wired = Change(example, "using GpioController gpio = HostGpio.Open();", Hardware);
        ExampleCompiler.Run(Change(wired, "[Panel(", $"{lastCall};\n[Panel("));
    }

    private static byte[] PixelsOf(string png) => ImageFile.Load(png, new ImageOptions()).Bytes.ToArray();

    private string SaveTextOf(string picture) => $"File.WriteAllText({OutputLiteral}, {picture}.ToString())";

    private void AssertOutputIsInGettingStarted() =>
        Assert.Contains($"```text\n{File.ReadAllText(_output)}```", File.ReadAllText(Repository.PathOf(GettingStarted)));
}
