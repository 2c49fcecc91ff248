using System.Drawing;
using System.Reflection;
using ChipSdk.Signs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace ChipSdk.Generator.Tests.Docs;

/// <summary>
/// Runs the programs of the README and of getting started, and holds what those pages show to the result.
/// With UPDATE_PICTURES=1 it writes the README's pictures.
/// </summary>
public sealed class FirstProgramTests : IDisposable
{
    private const string Readme = "README.md";
    private const string GettingStarted = "docs/getting-started.md";

    private const string Usings = """
        global using System;
        global using System.IO;
        global using ChipSdk.Simulation;
        """;

    /// <summary>Two boards on the pins that docs/wiring.md draws.</summary>
    private const string Hardware = """
        var pins = new SimulatorPins { Wr = 22, Data = 17, Selects = [5, 6] };
        using var hardware = new VirtualHardware(Sign.Description, new SimulatorOptions { Pins = pins });
        using GpioController gpio = hardware.Gpio;
        """;

    private readonly string _output = Path.GetTempFileName();

    private string OutputLiteral => SymbolDisplay.FormatLiteral(_output, quote: true);

    [Fact]
    public void TheReadmesSignMakesItsPicture()
    {
        RunOnVirtualPins(ProgramOf(Readme, 0), $"hardware.Picture.SavePng({OutputLiteral});");

        AssertOutputIsThePicture("docs/images/readme-sign.png");
    }

    [Fact]
    public void TheReadmesMeterMakesItsPicture()
    {
        Run(Change(ProgramOf(Readme, 1), "\"meter.png\"", OutputLiteral));

        AssertOutputIsThePicture("docs/images/readme-meter.png");
    }

    [Fact]
    public void TheFirstProgramPrintsWhatGettingStartedShows()
    {
        Run(Change(ProgramOf(GettingStarted, 0), "Console.Write(sim.Picture)", SaveTextOf("sim.Picture")));

        AssertOutputIsInGettingStarted();
    }

    [Fact]
    public void TheProgramForRealPinsLightsTheSame()
    {
        RunOnVirtualPins(ProgramOf(GettingStarted, 1), SaveTextOf("hardware.Picture") + ";");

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

    private static void RunOnVirtualPins(DocExample example, string lastStatement)
    {
        DocExample wired = Change(example, "using GpioController gpio = HostGpio.Open();", Hardware);
        Run(Change(wired, "[Panel(", $"{lastStatement}\n[Panel("));
    }

    private static void Run(DocExample example)
    {
        Compilation library = GeneratorRun.Of([example.Code, Usings], example.Definitions).Output;
        Compilation program = library.WithOptions(library.Options.WithOutputKind(OutputKind.ConsoleApplication));
        using var image = new MemoryStream();
        EmitResult result = program.Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));

        Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
    }

    private static IEnumerable<Color> PixelsOf(string path)
    {
        Frame image = ImageFile.Load(path, new ImageOptions());
        return Enumerable.Range(0, image.Width * image.Height).Select(index => image.GetPixel(index % image.Width, index / image.Width));
    }

    private string SaveTextOf(string picture) => $"File.WriteAllText({OutputLiteral}, {picture}.ToString())";

    private void AssertOutputIsInGettingStarted() =>
        Assert.Contains($"```text\n{File.ReadAllText(_output)}```", File.ReadAllText(Repository.PathOf(GettingStarted)));

    private void AssertOutputIsThePicture(string picture)
    {
        string path = Repository.PathOf(picture);
        if (Environment.GetEnvironmentVariable("UPDATE_PICTURES") == "1")
        {
            File.Copy(_output, path, overwrite: true);
        }

        Assert.Contains($"]({picture})", File.ReadAllText(Repository.PathOf(Readme)));

        // The pixels are compared, because zlib's output differs from one machine to another.
        Assert.True(
            PixelsOf(path).SequenceEqual(PixelsOf(_output)),
            $"{picture} is out of date. Run this test with UPDATE_PICTURES=1, and look at the result.");
    }
}
