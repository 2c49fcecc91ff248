using System.Text.RegularExpressions;
using ChipSdk.Signs;

namespace ChipSdk.Generator.Tests.Docs;

/// <summary>Runs each example that names its picture, and compares the PNG that it saves. With UPDATE_PICTURES=1 it writes them.</summary>
public partial class ExamplePictureTests
{
    public static TheoryData<string, string> Pictures
    {
        get
        {
            var pictures = new TheoryData<string, string>();
            foreach (string page in ManualTests.FindPages())
            {
                foreach (string picture in DocExample.AllIn(page).Select(example => example.Picture).OfType<string>())
                {
                    pictures.Add(page, picture);
                }
            }

            return pictures;
        }
    }

    [Theory]
    [MemberData(nameof(Pictures))]
    public void APictureIsMadeByItsExample(string page, string picture)
    {
        DocExample example = DocExample.AllIn(page).Single(candidate => candidate.Picture == picture);
        string shown = Repository.PathOf($"docs/images/{picture}");
        string made = Path.Combine(AppContext.BaseDirectory, picture);
        File.Delete(made);

        ExampleCompiler.Run(example with { Code = PngName().Replace(example.Code, _ => $"@\"{made}\"") });

        if (Environment.GetEnvironmentVariable("UPDATE_PICTURES") == "1")
        {
            File.Copy(made, shown, overwrite: true);
        }

        Assert.Contains($"images/{picture})", File.ReadAllText(Repository.PathOf(page)));
        Assert.True(
            PixelsOf(shown).SequenceEqual(PixelsOf(made)),
            $"{picture} is out of date. Run this test with UPDATE_PICTURES=1, and look at the result.");
    }

    /// <summary>The pixels are compared, because zlib's output differs from one machine to another.</summary>
    private static byte[] PixelsOf(string png) => ImageFile.Load(png, new ImageOptions { Format = FrameFormat.Rgb }).Bytes.ToArray();

    [GeneratedRegex(@"(?<=SavePng\()""[^""]+""")]
    private static partial Regex PngName();
}
