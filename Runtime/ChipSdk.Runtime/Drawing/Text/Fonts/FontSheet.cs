using System.Text;

namespace ChipSdk;

/// <summary>
/// Reads a built-in font from the sheet beside this file. A sheet is paragraphs of glyphs side by side, each under its character.
/// A paragraph that starts with "same" lists groups of characters that all look like the group's first.
/// </summary>
internal static class FontSheet
{
    private const int Gap = 1;

    public static Font Load(string name, int ascent)
    {
        var glyphs = new Dictionary<int, Glyph>();
        int height = 0;
        foreach (string paragraph in ReadSheet(name).Split("\n\n", StringSplitOptions.TrimEntries))
        {
            string[][] lines = [.. paragraph.Split('\n').Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
            if (lines[0] is ["same", .. string[] groups])
            {
                AddLookalikes(glyphs, groups);
            }
            else
            {
                AddGlyphs(glyphs, lines[0], lines[1..]);
                height = lines.Length - 1;
            }
        }

        return new Font(height, ascent, glyphs);
    }

    private static string ReadSheet(string name)
    {
        using var reader = new StreamReader(typeof(FontSheet).Assembly.GetManifestResourceStream($"{name}.font.txt")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static void AddGlyphs(Dictionary<int, Glyph> glyphs, string[] labels, string[][] rows)
    {
        for (int i = 0; i < labels.Length; i++)
        {
            Frame art = Frame.Parse(string.Join('\n', rows.Select(row => row[i])));
            int character = labels[i] == "sp" ? ' ' : labels[i].EnumerateRunes().Single().Value;
            glyphs.Add(character, Glyph.From(art, Gap));
        }
    }

    private static void AddLookalikes(Dictionary<int, Glyph> glyphs, string[] groups)
    {
        foreach (string group in groups)
        {
            foreach (Rune character in group.EnumerateRunes().Skip(1))
            {
                glyphs.Add(character.Value, glyphs[char.ConvertToUtf32(group, 0)]);
            }
        }
    }
}
