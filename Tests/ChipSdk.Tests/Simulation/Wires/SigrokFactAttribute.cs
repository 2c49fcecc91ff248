namespace ChipSdk.Tests.Simulation.Wires;

/// <summary>A test that runs <c>sigrok-cli</c>, and is skipped where it is not installed.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SigrokFactAttribute : FactAttribute
{
    public const string Program = "sigrok-cli";

    public SigrokFactAttribute()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        bool isInstalled = folders.Any(folder => File.Exists(Path.Combine(folder, Program)));
        Skip = isInstalled ? null : $"{Program} is not installed.";
    }
}
