using System.Diagnostics;

namespace ChipSdk.Tests.Drawing;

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

    [Fact]
    public async Task LifeAgesFromGreenThroughYellowToRed()
    {
        Frame[] frames = Pictures((await Run("GameOfLife", "--frames", "3")).Success());
        Assert.Equal([".G", ".GY", ".GRY"], frames.Select(frame => string.Concat(frame.ToString().Replace("\n", "").Distinct().Order())));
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
