using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace ChipSdk.Web;

/// <summary>An SVG file with only its drawing left. The page's frame would run and load none of the rest either.</summary>
internal sealed class FaceDrawing
{
    private const int MaxCharacters = 16 << 20;

    private static readonly XNamespace s_svg = "http://www.w3.org/2000/svg";

    /// <summary>Illustrator names its namespaces by entities, so a DTD is read. Nothing that it refers to is.</summary>
    private static readonly XmlReaderSettings s_settings = new()
    {
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersInDocument = MaxCharacters,
        IgnoreProcessingInstructions = true,
    };

    private FaceDrawing(string path)
    {
        XElement root = Parse(path);
        if (root.Name != s_svg + "svg")
        {
            throw new InvalidDataException($"{path}: A face must be an SVG file, which starts with <svg xmlns=\"{s_svg}\">.");
        }

        root.Descendants().Where(element => element.Name.Namespace != s_svg || element.Name.LocalName is "script" or "foreignObject").Remove();
        root.DescendantsAndSelf().Attributes().Where(RunsOrLoads).Remove();

        string viewBox = (string?)root.Attribute("viewBox") ?? $"0 0 {(string?)root.Attribute("width")} {(string?)root.Attribute("height")}".Replace("px", "");
        if (viewBox.Split([' ', ',', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(NumberOf).ToArray() is not [_, _, > 0 and var width, > 0 and var height])
        {
            throw new InvalidDataException($"{path}: The face has no size. Give its <svg> a viewBox, such as viewBox=\"0 0 200 80\".");
        }

        Aspect = width / height;
        root.SetAttributeValue("viewBox", viewBox);
        root.SetAttributeValue("width", "100%");
        root.SetAttributeValue("height", "100%");
        Svg = root.ToString(SaveOptions.DisableFormatting);

        // What is only defined, such as a gradient, has an id for another reason.
        IEnumerable<XElement> drawn = root.Descendants().Where(element => !element.AncestorsAndSelf(s_svg + "defs").Any());
        Ids = [.. drawn.Attributes("id").Select(id => id.Value).Distinct()];
    }

    public string Svg { get; }

    public string[] Ids { get; }

    /// <summary>The width over the height.</summary>
    public double Aspect { get; }

    /// <summary>Returns null for no path.</summary>
    /// <exception cref="InvalidDataException">The file is no SVG that can be shown.</exception>
    public static FaceDrawing? Load(string? path) => path is null ? null : new FaceDrawing(path);

    private static XElement Parse(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            using var reader = XmlReader.Create(file, s_settings);
            return XElement.Load(reader);
        }
        catch (XmlException error)
        {
            throw new InvalidDataException($"{path}: The face cannot be read as SVG. {error.Message}", error);
        }
    }

    private static bool RunsOrLoads(XAttribute attribute) => attribute.Name.LocalName == "href"
        ? !attribute.Value.StartsWith('#') && !attribute.Value.StartsWith("data:image/", StringComparison.Ordinal)
        : attribute.Name.LocalName.StartsWith("on", StringComparison.Ordinal) && !attribute.IsNamespaceDeclaration;

    private static double NumberOf(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) ? number : 0;
}
