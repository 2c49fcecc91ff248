using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace ChipSdk.Hosting;

/// <summary>All the JSON that a sign reads and writes. A number may be in quotes, as templates write it.</summary>
[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    AllowDuplicateProperties = false,
    AllowTrailingCommas = true,
    ReadCommentHandling = JsonCommentHandling.Skip,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(DisplayData))]
[JsonSerializable(typeof(SavedSign))]
internal sealed partial class SignJson : JsonSerializerContext
{
    /// <exception cref="ArgumentException">The JSON is wrong. The message is for its sender.</exception>
    public static T Parse<T>(ReadOnlySpan<byte> utf8Json, JsonTypeInfo<T> form)
    {
        try
        {
            // Only a stream may begin with a byte order mark.
            return JsonSerializer.Deserialize(new MemoryStream(utf8Json.ToArray()), form) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            throw new ArgumentException(Explain(error, form), error);
        }
    }

    /// <summary>The serializer's own messages speak of .NET's types.</summary>
    private static string Explain(JsonException error, JsonTypeInfo form)
    {
        string fields = string.Join(", ", form.Properties.Select(property => property.Name));
        if (error.InnerException is JsonException)
        {
            return $"The JSON is broken or cut short, at byte {error.BytePositionInLine + 1} of line {error.LineNumber + 1}. "
                + $"It must be an object, whose fields are {fields}.";
        }

        if (error.Path?.Trim('$', '.', '[', '\'', ']') is not { Length: > 0 } name)
        {
            return $"The JSON must be an object in UTF-8. Its fields are {fields}.";
        }

        Type? type =
            form.Properties.FirstOrDefault(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.PropertyType;
        if (type is null)
        {
            return $"The field {Excerpt.Of(name)} is unknown. The fields are {fields}.";
        }

        string kind = Type.GetTypeCode(Nullable.GetUnderlyingType(type) ?? type) switch
        {
            TypeCode.String => "Unicode text in quotes",
            TypeCode.Boolean => "true or false",
            TypeCode.Int32 => "a whole number",
            _ => "a number",
        };
        return $"The field '{name}' must be given once, as {kind}.";
    }
}
