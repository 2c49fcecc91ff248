using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Probing;

/// <summary>
/// Puts questions on standard error, and reads answers until one makes sense.
/// A simulated board is drawn before each question, unless it answers itself.
/// </summary>
internal sealed class Dialog(Host host, SimulatedBoard? simulated, bool answersItself) : IDisposable
{
    public const string Help = "Enter accepts the guess in brackets, and 'back' returns to the question before.";

    private readonly StreamReader _input = new(host.In);

    public static bool ParseYesOrNo(string answer) => answer.ToLowerInvariant() switch
    {
        "y" or "yes" => true,
        "n" or "no" => false,
        _ => throw new FormatException("Answer y or n."),
    };

    public void Explain(string text) => host.Error.WriteLine($"\n{text}\n");

    public void Note(string note) => host.Error.WriteNote(note);

    public T Ask<T>(Question<T> question) => AskInTurn<Question<T>, T>([question], (only, _) => only)[0];

    /// <summary>Asks about each subject, and lets the user go back. <paramref name="pose"/> also gets the answers so far.</summary>
    public List<T> AskInTurn<TSubject, T>(TSubject[] subjects, Func<TSubject, List<T>, Question<T>> pose)
    {
        var answers = new List<T>();
        while (answers.Count < subjects.Length)
        {
            Question<T> question = pose(subjects[answers.Count], answers);
            string answer = Read(question);
            try
            {
                if (!answer.Equals("back", StringComparison.OrdinalIgnoreCase))
                {
                    answers.Add(question.Parse(answer));
                }
                else if (answers.Count > 0)
                {
                    answers.RemoveAt(answers.Count - 1);
                }
                else
                {
                    throw new FormatException("This is the first question of its kind.");
                }
            }
            catch (FormatException error) when (answersItself)
            {
                throw new ToolException($"The simulated board does not act like one with this chip. {error.Message}");
            }
            catch (FormatException error)
            {
                host.Error.WriteSafeLine($"  {error.Message}");
            }
        }

        return answers;
    }

    public void Dispose() => _input.Dispose();

    private string Read<T>(Question<T> question)
    {
        if (!answersItself)
        {
            host.Error.Write(simulated?.Draw());
        }

        host.Error.Write(question.Guess is null ? $"{question.Text} " : $"{question.Text} [{question.Guess}] ");
        string? answer = answersItself ? question.SimulatedAnswer(simulated!) : _input.ReadLine()?.Trim();
        if (answersItself || answer is null || !host.InIsTerminal)
        {
            host.Error.WriteSafeLine(answer ?? "");
        }

        if (answer is null)
        {
            string advice = simulated is null ? "" : " Add --auto to have the simulated board answer them.";
            throw new ToolException($"The input ended before the questions did.{advice}");
        }

        return answer.Length > 0 ? answer : question.Guess ?? "";
    }
}
