using System.Text;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Web;

namespace ChipSdk.Hosting.Tests.Web.Page;

public sealed class FaceTests : IDisposable
{
    private const string Start = """<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" """;

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Theory]
    [InlineData("Digits.1.A")]
    [InlineData("digits-1-a")]
    [InlineData("_Digits_1_A")]
    public void AnIdMatchesHoweverAnEditorSpellsIt(string id)
    {
        using var sim = Simulator.Start<Adafruit7Segment>();
        FaceDrawing drawing = Load($"""{Start} viewBox="0 0 4 1"><defs><g id="shade"/></defs><g id="layer1"><g id="{id}"/></g></svg>""");

        DisplayLayout layout = PageDisplay.Of(sim, drawing).Describe();

        Assert.StartsWith("Digits.1.A: ", layout.Lamps[Assert.Single(layout.Face!.LampsById[id])].Pins);
        Assert.Equal(["The id \"layer1\" matches nothing."], layout.Face.Mismatches.Where(line => line.StartsWith("The id", StringComparison.Ordinal)));
        Assert.Contains("No element has the id \"Digits.0.A\".", layout.Face.Mismatches);
        Assert.DoesNotContain("No element has the id \"Digits.1.A\".", layout.Face.Mismatches);
    }

    [Fact]
    public void OnlyTheDrawingIsKept()
    {
        FaceDrawing drawing = Load($"""
            <?xml-stylesheet href="outside.css"?>
            <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "outside.dtd" [<!ENTITY kept "kept">]>
            {Start} viewBox="0 0 4 1" onload="outside()">
              <script>outside()</script>
              <foreignObject>outside</foreignObject>
              <link xmlns="http://www.w3.org/1999/xhtml" rel="preconnect" title="outside"/>
              <image xlink:href="outside.png"/><a href="outside.html"><use href="#&kept;"/></a>
            </svg>
            """);

        Assert.DoesNotContain("outside", drawing.Svg);
        Assert.Contains("href=\"#kept\"", drawing.Svg);
    }

    [Theory]
    [InlineData("viewBox=\"0,0,30,10\"", 3)]
    [InlineData("width=\"200px\" height=\"50\"", 4)]
    [InlineData("width=\"9cm\" height=\"9cm\" viewBox=\"-5 -5 2.5 5\"", 0.5)]
    public void ItsShapeComesFromItsSize(string size, double aspect) => Assert.Equal(aspect, Load($"{Start} {size}/>", Encoding.Unicode).Aspect);

    [Theory]
    [InlineData("GIF89a", "cannot be read as SVG")]
    [InlineData("<html/>", "must be an SVG file")]
    [InlineData(Start + "width=\"100%\"/>", "Give its <svg> a viewBox")]
    public void AWrongFileIsRefusedWithItsCause(string text, string cause)
    {
        string message = Assert.Throws<InvalidDataException>(() => Load(text)).Message;

        Assert.StartsWith(_path, message);
        Assert.Contains(cause, message);
    }

    private FaceDrawing Load(string text, Encoding? encoding = null)
    {
        File.WriteAllText(_path, text, encoding ?? Encoding.UTF8);
        return FaceDrawing.Load(_path)!;
    }
}
