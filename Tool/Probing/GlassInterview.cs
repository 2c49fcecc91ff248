using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Probing;

/// <summary>Fills in a glass's pin table by lighting each of its cells, and writes it as CSV.</summary>
internal static class GlassInterview
{
    private const string NoSegment = "--";

    private const string Help = """
        Say what shows, as a pin table spells it:
          1A      segment A of the first digit from the left (A to N, G1, G2)
          1BC     two segments that show together
          1DP     the point to the right of the first digit; 1COL is its colon
          MINUS   the sign
          HOLD    anything else is a symbol with that text
        """;

    public static string Run(Dialog dialog, TestLights lights)
    {
        ProbeSetup setup = lights.Settings;
        var interview = new Interview(dialog, lights);
        Crossing[] crossings = [.. interview.CrossingsOfOthers(interview.AskWhichRowsAreUsed())];
        dialog.Explain(Help);
        List<string> answers = interview.AskWhatEachIs<string>(crossings, (answer, _) => CellOf(answer), board => board.LitCell);
        Dictionary<Crossing, string> cells = crossings.Zip(answers).ToDictionary();

        // A column for every SEG, so that the table alone says which pin of the chip each is on.
        List<string> lines = [$"PIN,{string.Join(',', setup.Rows.Select((_, index) => index + 1))}"];
        foreach (int com in setup.Coms)
        {
            lines.Add($"COM{com},{string.Join(',', setup.Rows.Select(row => cells.GetValueOrDefault(new Crossing(0, row, com), NoSegment)))}");
        }

        return string.Concat(lines.Select(line => line + '\n'));
    }

    private static string CellOf(string answer) => answer switch
    {
        _ when answer == NoSegment || Interview.IsNone(answer) => NoSegment,
        "-" => "MINUS",
        _ => CsvText.Text(answer),
    };
}
