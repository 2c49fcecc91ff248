namespace ChipSdk;

/// <summary>dotnet/iot's multiplexers, USB adapters and GPIO expanders, whose devices share state and take no lock.</summary>
internal static class Bindings
{
    /// <summary>Nothing tells which devices are on one of them, so all have this lock.</summary>
    public static object Gate { get; } = new();

    public static bool Include(string? typeName) => typeName?.StartsWith("Iot.Device.", StringComparison.Ordinal) == true;

    public static object GateOf(object device) => Include(device.GetType().FullName) ? Gate : device;
}
