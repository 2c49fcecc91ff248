namespace ChipSdk.Hosting;

/// <summary>The JSON form of a <see cref="DisplayControl"/>. What is left out stays as it is.</summary>
internal sealed record DisplayData(bool? On = null, int? Brightness = null)
{
    public static DisplayData Of(DisplayControl display) => new(display.IsOn, display.Brightness);
}
