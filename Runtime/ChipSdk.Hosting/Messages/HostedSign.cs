using System.Security.Cryptography;
using ChipSdk.Signs;

namespace ChipSdk.Hosting;

/// <summary>
/// A sign that takes messages as data, and can keep them through a restart. <c>AddSign</c> makes it a service. Any thread may use it.
/// </summary>
public sealed class HostedSign
{
    private readonly MessageBuilder _builder;

    internal HostedSign(IHostedPanel panel, Playlist messages, Playlist alerts, string iconFolder)
    {
        (Panel, Messages, Alerts) = (panel, messages, alerts);
        _builder = new MessageBuilder(iconFolder, ImageOptions.For(panel.Panel.Frame));
    }

    /// <summary>Whether the sign is on, and how bright.</summary>
    public DisplayControl Display => Panel.Display;

    internal IHostedPanel Panel { get; }

    internal Playlist Messages { get; }

    internal Playlist Alerts { get; }

    /// <summary>Adds a message, or replaces the one with its id. Returns it with its id.</summary>
    /// <exception cref="ArgumentException">A field is wrong. The message names it.</exception>
    /// <exception cref="InvalidOperationException">The message is past a limit of the playlist.</exception>
    public MessageData Add(MessageData message) => Put(Messages, message);

    /// <summary>Does the same for an alert.</summary>
    /// <inheritdoc cref="Add"/>
    public MessageData Alert(MessageData alert) => Put(Alerts, alert);

    /// <summary>Removes the message and the alert with an id, and tells whether there was either.</summary>
    public bool Remove(string id) => Messages.Remove(id) | Alerts.Remove(id);

    /// <summary>
    /// Returns a message with what is left of its lifetime and its turns. One that the program built has only its simplest fields.
    /// </summary>
    internal static MessageData DataOf(PlaylistEntry entry)
    {
        Message message = entry.Message;
        MessageData data =
            message.Source as MessageData ?? new MessageData { Text = message.Text, Id = message.Id, Progress = message.Progress };
        return data with
        {
            Lifetime = entry.LifetimeLeft is TimeSpan left ? Math.Ceiling(left.TotalMilliseconds) / 1000 : null,
            Repeat = entry.TurnsLeft == Message.UntilRemoved ? data.Repeat : entry.TurnsLeft,
        };
    }

    internal MessageData Put(Playlist playlist, MessageData data)
    {
        ArgumentNullException.ThrowIfNull(data);
        if (string.IsNullOrEmpty(data.Id))
        {
            data = data with { Id = RandomNumberGenerator.GetHexString(12, lowercase: true) };
        }

        return playlist.TryAdd(_builder.Build(data), out string? refusal) ? data : throw new InvalidOperationException(refusal);
    }
}
