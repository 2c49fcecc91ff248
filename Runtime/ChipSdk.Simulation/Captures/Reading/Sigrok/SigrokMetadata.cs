using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>What a sigrok session says of itself, in its entries <c>version</c> and <c>metadata</c>.</summary>
internal sealed partial class SigrokMetadata
{
    private const int MaxLength = 256 * 1024;
    private const int MaxUnitSize = 128;

    public SigrokMetadata(ZipArchive archive)
    {
        if (archive.GetEntry("version") is not ZipArchiveEntry version || archive.GetEntry("metadata") is not ZipArchiveEntry metadata)
        {
            throw CaptureException.UnknownFormat();
        }

        if (TextOf(version).Trim() is not ("1" or "2") and string unknown)
        {
            throw new CaptureException(
                $"The session has version {Excerpt.Of(unknown)} of sigrok's format, and only 1 and 2 can be read. Export it as VCD.");
        }

        Dictionary<string, string> device = KeysOfDevice(TextOf(metadata));
        SampleRate = Quantity.Hertz(device.GetValueOrDefault("samplerate", ""));
        LogicFile = device.GetValueOrDefault("capturefile", "logic-1");
        _ = int.TryParse(device.GetValueOrDefault("unitsize"), NumberStyles.None, CultureInfo.InvariantCulture, out int unitSize);
        UnitSize = unitSize;

        List<Channel> named = [.. ChannelsIn(device).OrderBy(channel => channel.Number)];
        if (named.Exists(channel => !channel.IsAnalog) && unitSize is < 1 or > MaxUnitSize)
        {
            throw new CaptureException($"The session is damaged: its metadata has no unitsize from 1 to {MaxUnitSize}.");
        }

        // Old versions list every channel of the analyser, also those that were switched off and have no bit.
        Channels = named.FindAll(channel => channel.IsAnalog || channel.Number <= 8 * unitSize);
    }

    public double SampleRate { get; }

    /// <summary>The name of the entry with the logic samples, without the number of a chunk.</summary>
    public string LogicFile { get; }

    /// <summary>The bytes in a logic sample. Channel 1 is the lowest bit of the first.</summary>
    public int UnitSize { get; }

    public IReadOnlyList<Channel> Channels { get; }

    private static string TextOf(ZipArchiveEntry entry)
    {
        using Stream file = entry.Open();
        byte[] bytes = FileBytes.Read(file, MaxLength)
            ?? throw new CaptureException($"The session is damaged: its {entry.Name} is longer than {MaxLength >> 10} KiB.");
        return new StreamReader(new MemoryStream(bytes)).ReadToEnd();
    }

    private static Dictionary<string, string> KeysOfDevice(string metadata)
    {
        var keys = new Dictionary<string, string>(StringComparer.Ordinal);
        int devices = 0;
        foreach (string line in metadata.Split('\n', StringSplitOptions.TrimEntries))
        {
            devices += line.StartsWith("[device", StringComparison.Ordinal) ? 1 : 0;
            if (devices == 1 && line.Split('=', 2, StringSplitOptions.TrimEntries) is [string key, string value])
            {
                keys[key] = value;
            }
        }

        return devices == 1
            ? keys
            : throw new CaptureException($"The session describes {devices} devices, and only one can be read. Export it as VCD.");
    }

    private static IEnumerable<Channel> ChannelsIn(Dictionary<string, string> device)
    {
        foreach ((string key, string name) in device)
        {
            if (ChannelKey().Match(key) is { Success: true } match)
            {
                int number = int.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture);
                yield return new Channel(name.Replace(@"\s", " ", StringComparison.Ordinal).Replace(@"\\", @"\", StringComparison.Ordinal), number, key[0] == 'a');
            }
        }
    }

    [GeneratedRegex("^(probe|analog)(?<number>[1-9][0-9]{0,2})$")]
    private static partial Regex ChannelKey();

    /// <summary>A channel. Logic and analogue ones share one series of numbers, from 1.</summary>
    public sealed record Channel(string Name, int Number, bool IsAnalog);
}
