using System.IO.Pipelines;
using System.Text;
using ChipSdk.Simulation;
using ChipSdk.Simulation.Captures;

namespace ChipSdk.Tests.Simulation.Captures;

/// <summary>Reads a whole capture into a text that a test can spell out, such as <c>WR,CS 0:11 500:10</c>.</summary>
internal static class Moments
{
    public static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text));

    /// <summary>Returns a stream that cannot seek.</summary>
    public static Stream PipeOf(byte[] bytes) => PipeReader.Create(new MemoryStream(bytes)).AsStream();

    public static string Of(string text, double sampleRate = 0) => Of(StreamOf(text), sampleRate);

    public static string Of(Stream stream, double sampleRate = 0)
    {
        using var file = new CaptureFile(stream);
        var reader = CaptureReader.Open(file, new CaptureOptions { SampleRate = sampleRate > 0 ? sampleRate : null });
        reader.Follow([.. Enumerable.Range(0, reader.Signals.Count).Where(signal => !reader.IsAnalog(signal))]);
        var moments = new StringBuilder(string.Join(',', reader.Signals));
        while (reader.Read())
        {
            IEnumerable<char> levels = reader.Signals.Select((_, signal) => "x01"[(int)reader.LevelOf(signal)]);
            moments.Append(reader.IsTimed ? $" {reader.Time}:" : " ?:").AppendJoin("", levels);
        }

        return moments + (reader.CutShortAt > 0 ? $" cut at {reader.CutShortAt}" : "");
    }
}
