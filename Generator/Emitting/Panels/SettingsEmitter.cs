using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Panels;

/// <summary>Writes the members that a panel has only if its chips can serve them.</summary>
internal static class SettingsEmitter
{
    private const string Driver = PanelFeatures.DriverField;
    private const string LevelRange = $"[{Services}.ValidRange(1, 16)]";

    private static readonly (Role Role, string Name)[] s_blinkRates =
        [(Role.BlinkOff, "Off"), (Role.Blink2Hz, "TwoHz"), (Role.Blink1Hz, "OneHz"), (Role.BlinkHalfHz, "HalfHz")];

    /// <summary>The interfaces of those members, each after a comma.</summary>
    public static string Interfaces(PanelFeatures features)
    {
        (bool IsServed, string Name)[] all =
        [
            (features.CanDim, "IDimmablePanel"),
            (features.HasContrast, "IContrastPanel"),
            (features.CanBlink, "IBlinkablePanel"),
            (features.CanBlank, "ISwitchablePanel"),
            (features.CanSleep, "ISleepablePanel"),
        ];
        return string.Concat(all.Where(one => one.IsServed).Select(one => $", {Sdk}.{one.Name}"));
    }

    public static void EmitProperties(PanelFeatures features, CodeWriter code)
    {
        if (features.CanDim)
        {
            code.Forward("int", "Brightness", LevelRange);
        }

        if (features.HasContrast)
        {
            code.Forward("int", "Contrast", LevelRange);
        }

        if (features.CanBlink)
        {
            EmitBlink(features.BlinkRates, code);
        }

        if (features.CanBlank)
        {
            code.Forward("bool", "DisplayOn");
        }

        if (features.CanSleep)
        {
            code.Member(summary: null, $"bool IsAsleep => {Driver}.IsAsleep;");
        }
    }

    public static void EmitMethods(PanelModel panel, CodeWriter code)
    {
        if (panel.Features.CanDim)
        {
            string chip = $"[{Services}.ValidRange(0, {panel.Chips.Count - 1})] int chip";
            code.Member("Returns one chip's brightness, 1 to 16.", $"int GetBrightness({chip}) => {Driver}.GetBrightness(chip);");
            code.BusMethod(
                "Sets one chip's brightness, 1 to 16, to match uneven boards. "
                    + "Its difference from <see cref=\"Brightness\"/> is kept when that changes.",
                $"void SetBrightness({chip}, {LevelRange} int brightness)",
                $"{Driver}.SetBrightness(chip, brightness)");
        }

        if (panel.Features.CanSleep)
        {
            code.Member(summary: null, $"void Sleep() => {Driver}.Sleep();");
            code.Member(summary: null, $"void Wake() => {Driver}.Wake();");
        }

        if (panel.Features.CanRead)
        {
            code.BusMethod(
                "Reads the chips' RAM, and returns the words that differ from the last flush. "
                    + $"The next flush repairs them.{panel.Features.Wires.NeededToRead}",
                $"global::System.Collections.Generic.IReadOnlyList<{Sdk}.RamMismatch> CheckRam()",
                $"{Driver}.CheckRam()");
        }
    }

    /// <summary>The rates always include Off and one more.</summary>
    private static void EmitBlink(Role available, CodeWriter code)
    {
        string[] names = [.. s_blinkRates.Where(rate => (available & rate.Role) != 0).Select(rate => rate.Name)];
        string[] values = [.. names.Select(name => $"{Sdk}.BlinkRate.{name}")];
        string inWords = Alternatives(names);

        code.Doc("summary", $"How fast the whole display blinks: {inWords}. A change takes effect at once.");
        code.Line($"[{Services}.ValidValues({string.Join(", ", values)})]");
        code.Open($"public {Sdk}.BlinkRate Blink");
        code.Line($"get => {Driver}.Blink;");
        code.Line($"set => {Driver}.Blink = (({Sdk}.IBlinkablePanel)this).CanBlinkAt(value)");
        code.Line("    ? value");
        code.Line($"    : throw {Services}.Argument.NotAllowed(value, \"{inWords}\", nameof(Blink));");
        code.Close();
        code.Line();
        code.Line($"bool {Sdk}.IBlinkablePanel.CanBlinkAt({Sdk}.BlinkRate rate) =>");
        code.Line($"    rate is {string.Join(" or ", values)};");
        code.Line();
    }
}
