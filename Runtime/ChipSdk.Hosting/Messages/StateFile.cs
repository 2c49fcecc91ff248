using System.Text.Json;
using ChipSdk.Signs;
using Microsoft.Extensions.Logging;

namespace ChipSdk.Hosting;

/// <summary>Writes a sign's state to a file, and reads it back.</summary>
internal sealed class StateFile(string path, HostedSign sign, TimeProvider time, ILogger log)
{
    /// <summary>Returns the messages that came as data. The program adds its own again at each start.</summary>
    public static IEnumerable<PlaylistEntry> KeptIn(Playlist playlist) =>
        playlist.GetEntries().Where(entry => entry.Message.Source is MessageData);

    /// <summary>Restores all that it can. A file with anything else in it is set aside, and then this returns false.</summary>
    /// <exception cref="PanelStartException">The file cannot be read, or cannot be set aside.</exception>
    public bool Restore()
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path);
            if (!Path.Exists(path) || RestoreOrExplain() is not string problem)
            {
                return true;
            }

            string aside = Enumerable.Range(1, int.MaxValue).Select(number => $"{path}.damaged-{number}").First(name => !Path.Exists(name));
            File.Move(path, aside);
            log.SetAside(path, aside, Excerpt.Printable(problem));
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new PanelStartException($"The sign cannot use its saved file. {error.Message} Check Sign:StateFile.", error);
        }
    }

    public void Save()
    {
        DisplayState display = sign.Display.State;
        MessageData[] messages = [.. KeptIn(sign.Messages).Select(HostedSign.DataOf)];
        MessageData[] alerts = [.. KeptIn(sign.Alerts).Select(HostedSign.DataOf)];
        var saved =
            new SavedSign(SavedSign.CurrentFormat, time.GetUtcNow(), display.IsOn, display.Scheduled, messages, alerts, display.Chosen);
        WholeFile.Write(path, stream => JsonSerializer.Serialize(stream, saved, SignJson.Default.SavedSign));
    }

    private string? RestoreOrExplain()
    {
        SavedSign? saved;
        try
        {
            using FileStream stream = File.OpenRead(path);
            saved = JsonSerializer.Deserialize(stream, SignJson.Default.SavedSign);
        }
        catch (JsonException error)
        {
            return error.Message;
        }

        if (saved?.Format != SavedSign.CurrentFormat)
        {
            return $"It is not in format {SavedSign.CurrentFormat}.";
        }

        // A board with no clock of its own may start in the past.
        double secondsGone = Math.Max(0, (time.GetUtcNow() - saved.SavedAt).TotalSeconds);
        string? firstProblem = null;
        Try(() => sign.Display.Restore(new DisplayState(saved.On, saved.Brightness, saved.Scheduled)));
        Array.ForEach(saved.Messages, message => Put(sign.Messages, message));
        Array.ForEach(saved.Alerts, alert => Put(sign.Alerts, alert));
        return firstProblem;

        void Put(Playlist playlist, MessageData? data)
        {
            data ??= new MessageData();
            data = data with { Lifetime = data.Lifetime - secondsGone };
            if (data.Lifetime is not < MessageBuilder.ShortestLifetime && !Try(() => sign.Put(playlist, data)))
            {
                // An icon's file may have gone, and the text is still worth showing.
                Try(() => sign.Put(playlist, data with { Icon = null }));
            }
        }

        bool Try(Action restore)
        {
            try
            {
                restore();
                return true;
            }
            catch (Exception error) when (error is ArgumentException or InvalidOperationException)
            {
                firstProblem ??= error.Message;
                return false;
            }
        }
    }
}
