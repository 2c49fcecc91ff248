using System.Diagnostics;
using System.Text.Json.Nodes;

namespace ChipSdk.Generator.Tests.Docs;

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
