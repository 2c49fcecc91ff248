using System.Runtime.InteropServices;

namespace ChipSdk.Linux;

/// <summary>Linux's error numbers, negated as <see cref="IKernel"/> returns them.</summary>
internal static class Errno
{
    public const int NotPermitted = -1;
    public const int Interrupted = -4;
    public const int AccessDenied = -13;
    public const int Invalid = -22;

    public static bool IsRefusal(int result) => result is NotPermitted or AccessDenied;

    public static string Describe(int result) => $"{Marshal.GetPInvokeErrorMessage(-result)} (errno {-result})";
}
