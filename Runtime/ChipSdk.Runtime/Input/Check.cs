using System.Runtime.CompilerServices;

namespace ChipSdk;

/// <summary>Argument checks that return the value, for use in an initializer.</summary>
internal static class Check
{
    public static TimeSpan Duration(TimeSpan value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= TimeSpan.Zero && value <= TimeSpan.FromDays(1) ? value : throw Argument.NotAllowed(value, "from zero to a day", name);

    public static TimeSpan Interval(TimeSpan value, string name) =>
        value >= TimeSpan.FromMilliseconds(1) && value <= TimeSpan.FromDays(1)
            ? value
            : throw Argument.NotAllowed(value, "from 1 ms to a day", name);

    public static double Speed(double value, int most, string name) =>
        value > 0 && value <= most ? value : throw Argument.NotAllowed(value, $"above 0 and at most {most}", name);

    public static int Positive(int value, string name) => value > 0 ? value : throw Argument.NotAllowed(value, "1 or more", name);

    /// <summary>Not for a running panel, since it allocates again after each garbage collection.</summary>
    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw Argument.NotAllowed(value, $"one of {string.Join(", ", Enum.GetNames<T>())}", name);

    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw new ArgumentNullException(name);
}
