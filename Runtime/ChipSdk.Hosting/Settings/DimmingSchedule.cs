using Microsoft.Extensions.Configuration;

namespace ChipSdk.Hosting;

/// <summary>
/// The brightness for each time of day, where 0 means dark. It goes by what a wall clock reads and remembers nothing,
/// so a change of the clock, for summer time or by a time server, can never make it miss a period.
/// </summary>
internal sealed class DimmingSchedule
{
    public const int Dark = 0;
    public const int Full = 16;

    private static readonly Dictionary<string, KeyKind> s_periodKeys = new()
    {
        ["From"] = KeyKind.Time,
        ["To"] = KeyKind.Time,
        ["Brightness"] = KeyKind.Number,
    };

    private readonly KeyBinder _binder;
    private readonly Type _panel;
    private readonly int _otherwise;
    private readonly Period[] _periods;

    public DimmingSchedule(IConfigurationSection section, KeyBinder binder, int otherwise, Type panel)
    {
        (_binder, _panel, _otherwise) = (binder, panel, otherwise);
        CheckBrightness(section, otherwise);
        IConfigurationSection periods = section.GetSection("Dimming");
        _periods = periods.Value is null ? [.. periods.GetChildren().Select(ReadPeriod)] : [];
        DimmestLit =
            _periods.Select(period => period.Brightness).Append(otherwise).Where(level => level != Dark).DefaultIfEmpty(Full).Min();
    }

    /// <summary>The brightness for a display that must light while the schedule has it dark.</summary>
    public int DimmestLit { get; }

    /// <summary>Returns the brightness at a time of day. Where periods overlap, the dimmest counts.</summary>
    public int BrightnessAt(TimeOnly now)
    {
        int? dimmest = null;
        foreach (Period period in _periods)
        {
            // IsBetween takes a period that runs over midnight too.
            if (now.IsBetween(period.From, period.To))
            {
                dimmest = Math.Min(dimmest ?? Full, period.Brightness);
            }
        }

        return dimmest ?? _otherwise;
    }

    /// <summary>Returns why the panel cannot have a brightness, as the rest of a sentence about it; null if it can.</summary>
    public string? WhyNot(int brightness) => brightness switch
    {
        < Dark or > Full => $"is '{brightness}', but must be a whole number from {Dark} to {Full}.",
        Dark when !_panel.IsAssignableTo(typeof(ISwitchablePanel)) =>
            $"is 0, but the chips of {_panel.Name} cannot turn their display off.",
        > Dark and < Full when !_panel.IsAssignableTo(typeof(IDimmablePanel)) =>
            $"is {brightness}, but the chips of {_panel.Name} cannot dim. Use 0 for off, or 16 for on.",
        _ => null,
    };

    private Period ReadPeriod(IConfigurationSection section)
    {
        var period = new Period();
        _binder.Bind(section, s_periodKeys, key => key.Bind(period));
        foreach (string key in s_periodKeys.Keys.Where(key => !KeyBinder.IsSet(section.GetSection(key))))
        {
            _binder.Report(section, key, "is missing. A period needs From, To and Brightness.");
        }

        if (period.From == period.To && !_binder.IsWrong(section, "From"))
        {
            _binder.Report(section, "To", "is the same as From, so the period is empty.");
        }

        CheckBrightness(section, period.Brightness);
        return period;
    }

    private void CheckBrightness(IConfigurationSection section, int brightness)
    {
        if (WhyNot(brightness) is string problem)
        {
            _binder.Report(section, "Brightness", problem);
        }
    }

    internal sealed class Period
    {
        public TimeOnly From { get; set; }

        public TimeOnly To { get; set; }

        public int Brightness { get; set; } = Full;
    }
}
