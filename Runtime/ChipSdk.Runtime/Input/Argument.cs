using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ChipSdk.CompilerServices;

/// <summary>Argument checks whose messages name the value and what is allowed. Generated code calls them too.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Argument
{
    /// <summary>Throws unless <paramref name="value"/> lies from <paramref name="from"/> to <paramref name="to"/>.</summary>
    public static void CheckRange(int value, int from, int to, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (value < from || value > to)
        {
            ThrowOutOfRange(value, from, to, name);
        }
    }

    /// <summary>Returns the exception for a value that is none of those in <paramref name="allowed"/>, a list in words.</summary>
    public static ArgumentOutOfRangeException NotAllowed(object value, string allowed, [CallerArgumentExpression(nameof(value))] string name = "") =>
        new(name, FormattableString.Invariant($"{name} is {value}, but must be {allowed}."));

    [DoesNotReturn]
    private static void ThrowOutOfRange(int value, int from, int to, string name) =>
        throw NotAllowed(value, FormattableString.Invariant($"from {from} to {to}"), name);
}
