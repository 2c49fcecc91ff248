using System.Diagnostics;
using System.Drawing;
using ChipSdk.Tests.Simulation.Pictures;

namespace ChipSdk.Tests.Samples;

/// <summary>Runs each sample as a program, with its output piped.</summary>
public class SampleTests
{
    [Fact]
    public async Task HelloPrintsOnlyThePicture()
    {
        Outcome hello = await Run("Hello");
        Assert.Equal(
            """
            ..#...#......#.......#..........................................
            ..#...#......#.......#..........................................
            #.#...#..##..#...##..#..........................................
            ..#####.#..#.#.....#.#..........................................
            #.#...#.#..#.#...###.#..........................................
            #.#...#.#..#.#..#..#............................................
            #.#...#..##...#..###.#..........................................
            #..............................................................#

            """,
            hello.Success());
    }

    [Fact]
    public async Task TheClockEndsByItselfWhenPipedAndItsTickerMoves()
    {
        Frame[] frames = Pictures((await Run("ClockTicker")).Success());
        Assert.Contains('#', frames[0].CreateView(0, 0, 28, 8).ToString());
        Assert.DoesNotContain('#', frames[0].CreateView(28, 0, 36, 8).ToString());
        Assert.True(frames.Length > 2);
    }

    [Fact]
    public async Task TheInstrumentPanelShowsItsFirstReading()
    {
        string output = (await Run("InstrumentPanel", "--frames", "1")).Success();
        Assert.Contains("7.50", output);
        Assert.Contains("########........", output);
    }

    [Theory]
    [InlineData("Multimeter", "-1.234")]
    [InlineData("KitchenTimer", "0.10")]
    public async Task AnInstrumentShowsItsFirstReading(string sample, string reading) => Assert.Contains(reading, (await Run(sample, "--frames", "1")).Success());

    [Fact]
    public async Task LifeAgesFromGreenThroughYellowToRed()
    {
        Frame[] frames = Pictures((await Run("GameOfLife", "--frames", "3")).Success());
        Assert.Equal([".G", ".GY", ".GRY"], frames.Select(frame => string.Concat(frame.ToString().Replace("\n", "").Distinct().Order())));
    }

    [Fact]
    public async Task TheRainbowMovesBehindGoldLettersAndIsRecorded()
    {
        using var folder = new ScratchFolder();
        Frame[] frames = Pictures((await Run("Rainbow", "--frames", "5", "--gif", folder.PathOf("a.gif"))).Success());

        // After four steps of 40 ms at 12.5 pixels a second, two columns of the H have come in. Gold is FFD700.
        Frame last = frames[^1];
        Assert.All(Enumerable.Range(0, 7), y => Assert.Equal((true, y == 3), (IsGold(15, y), IsGold(16, y))));
        Assert.Equal(5, frames.Select(frame => frame.CreateView(0, 0, 8, 1).ToString()).Distinct().Count());
        Assert.Equal([40, 40, 40, 40, 40], DecodedImage.OfGif(File.ReadAllBytes(folder.PathOf("a.gif"))).Select(frame => frame.Milliseconds));

        bool IsGold(int x, int y) => last.GetPixel(x, y).ToArgb() == Color.Gold.ToArgb();
    }

    [Fact]
    public async Task TheChipRoutinesReadWhatTheyWrote()
    {
        string output = (await Run("ChipRoutines")).Success();
        var text = new Frame(32, 8);
        text.DrawText(16, 0, "Holtek", alignment: TextAlignment.Center);
        Assert.Contains("Read: 1 F 3 C, copied to address 0x28.\n........##..........##..........\n", output);
        Assert.EndsWith(text.ToString(), output);
    }

    [Theory]
    [InlineData("--fast", "Unknown option '--fast'.")]
    [InlineData("--frames", "--frames needs a whole number")]
    [InlineData("--gif a.gif --hardware", "--gif records the simulator")]
    [InlineData("--frames 0", "--frames needs a whole number")]
    public async Task AWrongOptionGetsTheUsage(string arguments, string message)
    {
        Outcome outcome = await Run("Hello", arguments.Split(' '));
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.StartsWith(message, outcome.Errors);
        Assert.Contains("Usage: Hello [--hardware] [--frames N]", outcome.Errors);
    }

    [NoPortsTheory]
    [InlineData("Hello", "no GPIO")]
    [InlineData("InstrumentPanel", "no I2C bus 1")]
    [InlineData("Rainbow", "/dev/spidev0.0")]
    public async Task WithNoPortHardwarePointsToTheSimulator(string sample, string message)
    {
        Outcome outcome = await Run(sample, "--hardware");
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Errors);
        Assert.EndsWith("Leave out --hardware to run on the simulator.\n", outcome.Errors);
        Assert.DoesNotContain("Exception", outcome.Errors);
    }

    private static Frame[] Pictures(string output) => [.. output.Split("\n\n").Select(Frame.Parse)];

    private static async Task<Outcome> Run(string sample, params string[] arguments)
    {
        // The samples are built with the tests, into the same bin/CONFIGURATION/FRAMEWORK under their own folders.
        string binFolder = Path.GetRelativePath(Repository.PathOf("Tests/ChipSdk.Tests"), AppContext.BaseDirectory);
        string program = Path.Combine(Repository.PathOf("Samples"), sample, binFolder, $"{sample}.dll");
        var start = new ProcessStartInfo("dotnet", [program, .. arguments]) { RedirectStandardOutput = true, RedirectStandardError = true };
        using Process process = Process.Start(start)!;
        string[] texts = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, texts[0].ReplaceLineEndings("\n"), texts[1].ReplaceLineEndings("\n"));
    }

    private sealed record Outcome(int ExitCode, string Output, string Errors)
    {
        public string Success()
        {
            Assert.Equal((0, ""), (ExitCode, Errors));
            return Output;
        }
    }
}
