using System.Security.Cryptography;
using System.Text;
using System.Text.Unicode;
using ChipSdk.Hosting;

namespace ChipSdk.Mqtt;

/// <summary>Does what arrives on a sign's topics.</summary>
internal sealed class SignCommands(HostedSign sign)
{
    private const int MaxBytes = 32_000;
    private const int MaxRemembered = 10_000;

    /// <summary>The hash of the last payload for each id.</summary>
    private readonly Dictionary<string, string> _last = [];

    public static string[] Topics { get; } = ["messages/#", "alerts", "display/set"];

    /// <summary>The topic is what follows the sign's name. The broker replays a retained payload at each connection.</summary>
    /// <exception cref="ArgumentException">The payload is wrong.</exception>
    /// <exception cref="InvalidOperationException">The playlist is full.</exception>
    public void Run(string topic, byte[] payload, bool isReplayed)
    {
        if (payload.Length > MaxBytes)
        {
            throw new ArgumentException($"The payload has {payload.Length} bytes, but may have {MaxBytes}.");
        }

        switch (topic.Split('/', 2))
        {
            case ["messages", .. string[] id]:
                PutMessage(id.FirstOrDefault(), payload, isReplayed);
                break;

            // An empty payload only clears a retained one.
            case var _ when isReplayed || payload.Length == 0:
                break;
            case ["alerts"]:
                sign.Alert(Parse(payload));
                break;
            case ["display", "set"]:
                (bool? isOn, int? brightness) = SignJson.Parse(payload, SignJson.Default.DisplayData);
                sign.Display.Set(isOn, brightness);
                break;
        }
    }

    private static MessageData Parse(byte[] payload)
    {
        string text = Utf8.IsValid(payload) ? Encoding.UTF8.GetString(payload) : throw new ArgumentException("The payload is not UTF-8.");
        text = text.TrimStart('\uFEFF').Trim();
        return text.StartsWith('{') ? SignJson.Parse(payload, SignJson.Default.MessageData) : new MessageData { Text = text };
    }

    private static MessageData WithoutWhatRunsOut(MessageData message) => message with { Lifetime = null, Repeat = null };

    private void PutMessage(string? idInTopic, byte[] payload, bool isReplayed)
    {
        // An id that follows from the payload keeps a retained message from being added again after each restart.
        string hash = Convert.ToHexStringLower(SHA256.HashData(payload), 0, 6);
        MessageData? message = payload.Length > 0 ? Parse(payload) : null;
        string id = new[] { idInTopic, message?.Id }.FirstOrDefault(given => !string.IsNullOrEmpty(given)) ?? hash;
        if (isReplayed && _last.GetValueOrDefault(id) == hash)
        {
            return;
        }

        if (message is null)
        {
            sign.Remove(id);
        }
        else if (!isReplayed || !IsOnTheSign(message with { Id = id }))
        {
            sign.Add(message with { Id = id });
        }

        if (_last.Count == MaxRemembered)
        {
            _last.Clear();
        }

        _last[id] = hash;
    }

    /// <summary>One that came back from the saved file keeps its remaining lifetime.</summary>
    private bool IsOnTheSign(MessageData message) =>
        sign.Messages.GetEntries().Select(HostedSign.DataOf).Select(WithoutWhatRunsOut).Contains(WithoutWhatRunsOut(message));
}
