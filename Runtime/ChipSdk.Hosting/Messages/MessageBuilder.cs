using System.Drawing;
using ChipSdk.Signs;

namespace ChipSdk.Hosting;

/// <summary>Makes a <see cref="Message"/> from its data. A wrong field throws an <see cref="ArgumentException"/> that names it.</summary>
internal sealed class MessageBuilder(string iconFolder, ImageOptions iconOptions)
{
    public const double ShortestLifetime = 0.001;

    private static readonly Message s_defaults = new();
    private static readonly Dictionary<string, MessageLayout> s_layouts =
        Enum.GetValues<MessageLayout>().ToDictionary(layout => layout.ToString().ToLowerInvariant(), StringComparer.OrdinalIgnoreCase);

    public Message Build(MessageData data)
    {
        if (string.IsNullOrWhiteSpace(data.Text) && data is { Icon: null, Progress: null })
        {
            throw new ArgumentException("The field 'text' is missing or empty.");
        }

        return new Message(data.Text ?? "")
        {
            Source = data,
            Id = data.Id,
            Color = ColorOf(data.Color, "color") ?? s_defaults.Color,
            Icon = data.Icon is null ? null : new MessagePart(LoadIcon(data.Icon)),
            Progress = InRange(data.Progress, 0, 100, "progress"),
            ProgressColor = ColorOf(data.ProgressColor, "progressColor"),
            Hold = Seconds(InRange(data.Hold, 0, TimeSpan.SecondsPerDay, "hold")) ?? s_defaults.Hold,
            Lifetime = Seconds(InRange(data.Lifetime, ShortestLifetime, 3650 * TimeSpan.SecondsPerDay, "lifetime")),
            Repeat = (int?)InRange(data.Repeat, 1, int.MaxValue, "repeat"),
            Passes = (int?)InRange(data.Passes, 1, 1000, "passes") ?? s_defaults.Passes,
            PixelsPerSecond = InRange(data.Speed, 0.1, 10_000, "speed") ?? s_defaults.PixelsPerSecond,
            Entry = Choose(data.Entry, Effect.ByName, "entry", s_defaults.Entry),
            Exit = Choose(data.Exit, Effect.ByName, "exit", s_defaults.Exit),
            Layout = Choose(data.Layout, s_layouts, "layout", s_defaults.Layout),
            Priority = data.Priority ?? s_defaults.Priority,
        };
    }

    private static TimeSpan? Seconds(double? seconds) => seconds is null ? null : TimeSpan.FromSeconds(seconds.Value);

    private static double? InRange(double? value, double from, double to, string field) => value is null || (value >= from && value <= to)
        ? value
        : throw Wrong(field, FormattableString.Invariant($"{value}"), FormattableString.Invariant($"from {from} to {to}"));

    private static Color? ColorOf(string? text, string field) =>
        text is null ? null : ColorName.Parse(text) ?? throw Wrong(field, text, "a colour's name, such as orange, or #RRGGBB");

    private static T Choose<T>(string? name, IReadOnlyDictionary<string, T> choices, string field, T otherwise)
    {
        if (name is null)
        {
            return otherwise;
        }

        return choices.TryGetValue(name, out T? chosen) ? chosen : throw Wrong(field, name, $"one of {string.Join(", ", choices.Keys)}");
    }

    private static ArgumentException Wrong(string field, string value, string allowed) =>
        new($"The field '{field}' is {Excerpt.Of(value)}, but must be {allowed}.");

    /// <summary>The name is only ever compared with those in the folder, so it cannot reach outside.</summary>
    private Sprite LoadIcon(string name)
    {
        try
        {
            IEnumerable<string> files =
                Directory.Exists(iconFolder) ? Directory.EnumerateFiles(iconFolder).Order(StringComparer.Ordinal) : [];
            string path =
                files.FirstOrDefault(file => name.Equals(Path.GetFileNameWithoutExtension(file), StringComparison.OrdinalIgnoreCase))
                ?? throw Wrong("icon", name, "the name of an image in the folder Sign:IconFolder, without its extension");
            return ImageFile.LoadAnimation(path, iconOptions);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            throw new ArgumentException($"The field 'icon' names a file that cannot be read. {error.Message}", error);
        }
    }
}
