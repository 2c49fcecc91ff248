using System.Text.Json;
using System.Text.Json.Serialization;

namespace ChipSdk.Web;

// What the page is sent. Assets/types.js has the same records. Lengths are in pitches of a matrix.
internal sealed record PageLayout(DisplayLayout[] Displays, bool HasSign);

internal sealed record DisplayLayout(string Name, bool IsSimulated, bool IsGlass, float Width, float Height, string Ground, string LabelColor)
{
    public required ShapeData[] Shapes { get; init; }

    public required LampData[] Lamps { get; init; }

    public required LabelData[] Labels { get; init; }

    public required string[] Keys { get; init; }

    public required bool HasBuzzer { get; init; }

    public FaceData? Face { get; init; }
}

/// <summary>An SVG path with the width of its stroke, or a text with its size.</summary>
internal sealed record ShapeData(string? Path, string? Text, float Stroke = 0, float Width = 0, float Height = 0);

internal sealed record LampData(int Shape, float X, float Y, string Pins);

internal sealed record LabelData(ShapeData Shape, float X, float Y);

internal sealed record FaceData(int Version, double Aspect, Dictionary<string, int[]> LampsById, string[] Mismatches);

/// <param name="Colors">Red, green, blue and strength for each lamp. A dark lamp has strength 0.</param>
/// <param name="Reading">The picture in words.</param>
/// <param name="Tone">The buzzer's pitch in hertz; 0 for silence.</param>
internal sealed record DisplayPicture(byte[] Colors, string Reading, int Tone);

internal sealed record DisplayReport(ChipReport[] Chips, string[] Findings, string Log);

internal sealed record ChipReport(string Name, bool IsPowered, string Settings, string Ram);

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(PageLayout))]
[JsonSerializable(typeof(DisplayPicture[]))]
[JsonSerializable(typeof(DisplayReport[]))]
internal sealed partial class PageJson : JsonSerializerContext;
