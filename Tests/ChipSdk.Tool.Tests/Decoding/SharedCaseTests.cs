namespace ChipSdk.Tool.Tests.Decoding;

/// <summary>Files made after real ones, in the optional reference data.</summary>
public class SharedCaseTests
{
    [SharedTheory]
    [InlineData("decode waveforms-exponent-rate.csv --board Sure3208", 0, "No findings.")]
    [InlineData("decode select-named-EN.csv --chip Ht1621", 0, "chip 0: LcdOn")]
    [InlineData("decode one-channel.csv --chip Ht1621", 2, "Found no signal for WR, DATA or CS. The bus has 3 lines, and all must be in one capture. The capture has 'Channel 6'.")]
    [InlineData("decode saleae-analyzer-table.csv --chip Ht16K33", 0, "[200.0000 ms] chip 0: DisplaySetup(")]
    [InlineData("decode i2c-scan-nack.csv --board Adafruit7Segment --address 0x70", 0, "No findings.")]
    [InlineData("decode i2c-read-without-pointer.csv --board Adafruit7Segment", 0, "unknown address: 04")]
    [InlineData("decode open/one-bit-words.csv --glass open/Three.glass.csv --chip Ht1621", 0, "No findings.\n\nDigits: \"1.25\"")]
    [InlineData("decode two-masters.csv --board two-masters.cs", 1, "masters")]
    [InlineData("show --image cut-base.jpg --board Sure3208", 2, "cut-base.jpg: The image is cut short")]
    [InlineData("show --image black-on-transparent.png --board Sure3208", 0, "#")]
    public void EachCaseGivesItsResult(string command, int exitCode, string text)
    {
        ToolRun run = Run(command);

        Assert.Contains(text, run.Out + run.Error);
        Assert.Equal(exitCode, run.ExitCode);
    }

    [SharedFact]
    public void TimesWithUnitsAndGroupsAreRead() => Assert.DoesNotContain("does not tell the time", Run("decode scanastudio-times.csv --chip Ht1621").Error);

    private static ToolRun Run(string command) =>
        ToolRun.Of([.. command.Split(' ').Select(word => Path.HasExtension(word) ? Repository.SharedPath($"cases/{word}") : word)]);
}
