namespace ChipSdk.Hosting;

/// <summary>The JSON form of a <see cref="DisplayControl"/>. What is left out stays as it is.</summary>
internal sealed record DisplayData(bool? On = null, int? Brightness = null)
{
    public static DisplayData Parse(ReadOnlySpan<byte> utf8Json) => SignJson.Parse(utf8Json, SignJson.Default.DisplayData);

    public static DisplayData Of(DisplayControl display) => new(display.IsOn, display.Brightness);

    /// <exception cref="ArgumentException">The panel cannot do it. Nothing has changed.</exception>
    public void ApplyTo(DisplayControl display) => display.Set(On, Brightness);
}
