using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;
using ChipSdk.Generator.Tests.Docs;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Generator.Tests.Chips;

public class AddAChipTests
{
    private const string Page = "docs/adding-a-chip.md";

    [Fact]
    public async Task TheSamplePrintsThePictureOfTheWalkThrough()
    {
        // The sample is built with the tests, into the same bin/CONFIGURATION/FRAMEWORK under its own folder.
        string binFolder = Path.GetRelativePath(Repository.PathOf("Tests/ChipSdk.Generator.Tests"), AppContext.BaseDirectory);
        string program = Path.Combine(Repository.PathOf("Samples/AddAChip"), binFolder, "AddAChip.dll");
        using Process sample = Process.Start(new ProcessStartInfo("dotnet", [program]) { RedirectStandardOutput = true })!;
        string output = await sample.StandardOutput.ReadToEndAsync();
        await sample.WaitForExitAsync();

        Assert.Equal(0, sample.ExitCode);
        Assert.Contains($"```text\n{output.ReplaceLineEndings("\n")}```", await File.ReadAllTextAsync(Repository.PathOf(Page)));
    }

    /// <summary>The bytes are the TM1638's own: 0x40 before a write, 0xC0 and the address, 0x88 and the pulse width, and K3 in bit 0 of the keys.</summary>
    [Fact]
    public void TheTm1638OfTheWalkThroughSpeaksAsItsDatasheetSays()
    {
        const string Panel = "using ChipSdk; namespace Demo; [Panel(10, 8), Tile<Tm1638>(0, 0)] partial class Board;";
        Assembly built = GeneratorRun.Of([Panel], DocExample.AllIn(Page).Last().Definitions).AssertClean().Load();
        var board = (PanelDescription)built.GetType("Demo.Board")!.GetProperty("Description")!.GetValue(null)!;
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus(withRd: false);

        using IPanel panel = board.CreateOnSerialBus!(bus, 0);
        panel.Frame[9, 7] = Ink.On;
        panel.Flush();

        string[] frames = ["40", "C0" + string.Concat(Enumerable.Repeat(" 00", 16)), "8F", "40", "CF 02"];
        Assert.Equal(frames, pins.Frames.Select(frame => WireBytes.Hex(frame, BitOrder.LsbFirst)).TakeLast(frames.Length));
        RegisterDescription keys = board.Chips[0].Chip.Registers[0];
        Assert.Equal((0x42ul, 0, 30), (keys.Code.Bits, keys.BitOfKey(line: 1, key: 3), keys.BitOfKey(line: 8, key: 1)));
    }

    [Fact]
    public void TheSampleHasTheDefinitionOfTheWalkThrough()
    {
        JsonNode onPage = JsonEdits.Parse(DocExample.AllIn(Page).Last().Definitions.First().Text);
        JsonNode inSample = JsonEdits.Parse(File.ReadAllText(Repository.PathOf("Samples/AddAChip/Lx2408.chip.json")));

        // Only a project that uses the package has the schema in obj.
        inSample["$schema"] = "obj/chip.schema.json";
        Assert.Equal(onPage.ToJsonString(), inSample.ToJsonString());
    }
}
