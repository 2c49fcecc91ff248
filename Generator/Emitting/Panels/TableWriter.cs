namespace ChipSdk.Generator.Emitting.Panels;

/// <summary>
/// Writes the long lists of an object initializer. Each element takes room in the stack frame of the method that builds it,
/// so a long list is built in parts, by methods that follow the initializer.
/// </summary>
internal sealed class TableWriter(CodeWriter code)
{
    private const int MostLinesInMethod = 512;

    private readonly List<(string Header, List<string> Lines)> _methods = [];

    /// <summary>Writes a list that grows with the panel. Each element is given as its lines.</summary>
    public void LongList(string property, string elementType, IEnumerable<string[]> elements)
    {
        List<List<string>> parts = [[]];
        foreach (string[] element in elements)
        {
            if (parts.Last().Count >= MostLinesInMethod)
            {
                parts.Add([]);
            }

            parts.Last().AddRange(element);
        }

        if (parts.Count == 1)
        {
            code.List(property, parts[0]);
            return;
        }

        code.List(property, parts.Select((_, index) => $".. {property}{index}(),"));
        _methods.AddRange(parts.Select((lines, index) => ($"private static {elementType}[] {property}{index}() =>", lines)));
    }

    public void WriteMethods()
    {
        foreach ((string header, List<string> lines) in _methods)
        {
            code.Line();
            code.Open(header, "[");
            lines.ForEach(code.Line);
            code.Close("];");
        }
    }
}
