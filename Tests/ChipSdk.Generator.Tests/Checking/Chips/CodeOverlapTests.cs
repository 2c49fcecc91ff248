using System.Text.Json.Nodes;
using ChipSdk.Generator.Tests.Emitting.Chips;

namespace ChipSdk.Generator.Tests.Checking.Chips;

/// <summary>The generator compares commands without listing their codes. Here all 256 codes of a byte are listed, and the verdicts must agree.</summary>
public class CodeOverlapTests
{
    [Fact]
    public void TwoCommandsAreRefusedJustIfOneIsTakenForTheOther()
    {
        var random = new Random(14);
        (JsonObject First, JsonObject Second)[] pairs = [.. Enumerable.Range(0, 300).Select(_ => (Invent(random, "A"), Invent(random, "B")))];
        IEnumerable<string> texts = pairs.Select((pair, index) => Definitions.I2c.With("Pad", $"Pad{index}").With("\"Show\":", $"\"A\": {pair.First}, \"B\": {pair.Second}, \"Show\":"));

        GeneratorRun run = Definitions.Run([.. texts]);

        int[] clashing = [.. Enumerable.Range(0, pairs.Length).Where(index => IsMistaken(pairs[index].First, pairs[index].Second) || IsMistaken(pairs[index].Second, pairs[index].First))];
        Assert.InRange(clashing.Length, 50, 250);
        Assert.Equal(clashing.Select(index => ("CHIP009", $"Chip{index}.chip.json")), run.Diagnostics.Select(error => (error.Id, error.Location.GetLineSpan().Path)));
    }

    private static JsonObject Invent(Random random, string name) => RandomCommand.Invent(random, name, "11", 8).Entry;

    private static bool IsMistaken(JsonObject sent, JsonObject takenAs) =>
        FixedBits(takenAs) >= FixedBits(sent) && Enumerable.Range(0, 256).Any(code => Matches(sent, code, dontCare: "0") && Matches(takenAs, code, dontCare: "01"));

    private static int FixedBits(JsonObject command) => command["code"]!.ToString().Count(char.IsDigit);

    private static bool Matches(JsonObject command, int code, string dontCare)
    {
        bool Fits(string pattern, string bits) => pattern.Zip(bits).All(bit => bit.First == 'X' ? dontCare.Contains(bit.Second) : char.IsLower(bit.First) || bit.First == bit.Second);

        (string pattern, string bits) = (command["code"]!.ToString(), RandomCommand.Binary(code, 8));
        return Fits(pattern, bits) && command["fields"]!.AsObject().All(field =>
        {
            string own = string.Concat(bits.Where((_, index) => pattern[index] == field.Key[0]));
            int count = field.Value!["steps"]?.AsArray().Count ?? (field.Value["to"] is JsonNode to ? Math.Abs((int)to - (int)field.Value["from"]!) + 1 : 2);
            return field.Value["values"]?.AsObject().Any(value => Fits(value.Value!.ToString(), own)) ?? Convert.ToInt32(own, 2) < count;
        });
    }
}
