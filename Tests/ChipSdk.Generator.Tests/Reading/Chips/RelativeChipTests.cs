using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>The format fits a chip that is not shipped. The codes are those that the HT16D33's drivers send.</summary>
public class RelativeChipTests
{
    private const string Ht16D33 = """
        {
          "format": 1,
          "name": "Ht16D33",
          "bus": { "kind": "i2c", "addresses": "0x64-0x67", "commandBytes": [1, 2], "pointers": { "write": "1000-0000 aaaa-aaaa" } },
          "ram": {
            "wordBits": 8,
            "order": "byCom",
            "before": ["Page(0)"],
            "modes": [
              { "rows": 16, "coms": 16, "pixelBits": 8, "setup": "Configure(binary: false, matrix: Sixteen)" },
              { "rows": 12, "coms": 12, "pixelBits": 8, "stride": 128, "setup": "Configure(binary: false, matrix: Twelve)" },
              { "rows": 16, "coms": 16, "setup": "Configure(binary: true, matrix: Sixteen)" }
            ]
          },
          "commands": {
            "Reset": { "code": "1100-1100", "role": "reset", "wait": "50us" },
            "Page": { "code": "1111-1101 XXXX-pppp", "fields": { "p": { "name": "number" } } },
            "Configure": {
              "code": "0011-0001 bXXX-XXmm",
              "fields": { "b": { "name": "binary" }, "m": { "name": "matrix", "values": { "Twelve": "10", "Sixteen": "11" } } }
            },
            "Standby": { "code": "0011-0101 XXXX-XX0X", "role": ["oscillatorOff", "displayOff"] },
            "Dark": { "code": "0011-0101 XXXX-XX10", "role": ["oscillatorOn", "displayOff"] },
            "Lit": { "code": "0011-0101 XXXX-XX11", "role": ["oscillatorOn", "displayOn"] },
            "Brightness": { "code": "0011-0111 bbbb-bbbb", "role": "brightness", "fields": { "b": { "name": "level" } } }
          },
          "memories": { "Enable": { "write": "1000-0100 XXXa-aaaa", "words": 32, "fill": 255, "before": ["Page(0)"] } }
        }
        """;

    [Fact]
    public void AnHt16D33StartsAndLightsAsUnderItsOwnDrivers()
    {
        const string Panel = "using ChipSdk; namespace Demo; [Panel(16, 16), Tile<Ht16D33>(0, 0)] partial class Board;";
        Type type = GeneratorRun.Of([Panel], Definitions.Files(Ht16D33)).AssertClean().Load().GetType("Demo.Board")!;
        var board = (PanelFactory)type.GetProperty("Description")!.GetValue(null)!;
        using var device = new RecordingI2c(0x64);
        using IPanel panel = board.CreateOnI2c!([device]);
        using Simulator<IPanel> sim = Simulator.Start(board);

        foreach (IPanel each in new[] { panel, sim.Panel })
        {
            each.Frame[3, 11] = Ink.On;
            each.Flush();
        }

        Assert.Equal("CC", device.Transfers[0]);
        Assert.Superset(new HashSet<string> { "31 03", "37 FF", "35 02", "84 00" + string.Concat(Enumerable.Repeat(" FF", 32)) }, device.Transfers.ToHashSet());
        Assert.Equal(["35 03", "FD 00", "80 B3 FF"], device.Transfers[^3..]);
        Assert.Equal(Ink.On, sim.Picture[3, 11]);
        Assert.Empty(sim.Findings);
    }
}
