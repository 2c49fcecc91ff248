using System.Diagnostics;

namespace ChipSdk.Tests.Samples;

/// <summary>Runs the terminal's samples as programs, with their output piped. <c>.ci/browser</c> runs those with a page.</summary>
public class SampleTests
{
    [Fact]
    public async Task HelloPrintsOnlyThePicture()
    {
        string hello = await RunAsync("Hello");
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
            hello);
    }

    [Fact]
    public async Task TheRainbowMovesBehindGoldLetters()
    {
        const string Gold = "FFD700";
        using Process rainbow = Start("Rainbow");
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        HashSet<string> rows = [];
        try
        {
            while (!rows.Any(row => row.Contains(Gold, StringComparison.Ordinal)) || rows.Count < 20)
            {
                string? row = await rainbow.StandardOutput.ReadLineAsync(patience.Token);
                Assert.Matches("^(([0-9A-F]{6} ){16}[0-9A-F]{6})?$", row);
                rows.Add(row!);
            }
        }
        finally
        {
            rainbow.Kill();
        }
    }

    [Fact]
    public async Task TheChipRoutinesReadWhatTheyWrote()
    {
        string output = await RunAsync("ChipRoutines");
        var text = new Frame(32, 8);
        text.DrawText(16, 0, "Holtek", alignment: TextAlignment.Center);
        Assert.Contains("Read: 1 F 3 C, copied to address 0x28.\n........##..........##..........\n", output);
        Assert.EndsWith(text.ToString(), output);
    }

    private static Process Start(string sample)
    {
        // The samples are built with the tests, into the same bin/CONFIGURATION/FRAMEWORK under their own folders.
        string binFolder = Path.GetRelativePath(Repository.PathOf("Tests/ChipSdk.Tests"), AppContext.BaseDirectory);
        string program = Path.Combine(Repository.PathOf("Samples"), sample, binFolder, $"{sample}.dll");
        return Process.Start(new ProcessStartInfo("dotnet", [program]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
    }

    private static async Task<string> RunAsync(string sample)
    {
        using Process process = Start(sample);
        string[] texts = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.Equal((0, ""), (process.ExitCode, texts[1]));
        return texts[0].ReplaceLineEndings("\n");
    }
}
