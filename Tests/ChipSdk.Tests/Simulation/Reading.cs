using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation;

/// <summary>Puts what virtual hardware reports into shapes that are easy to compare.</summary>
internal static class Reading
{
    public static string[] LogLines(this VirtualHardware hardware) => [.. hardware.Log.Select(entry => entry.ToString())];

    public static FindingKind[] FindingKinds(this VirtualHardware hardware) => [.. hardware.Findings.Select(finding => finding.Kind)];

    public static Finding OnlyFinding(this VirtualHardware hardware, FindingKind kind)
    {
        Finding finding = Assert.Single(hardware.Findings);
        Assert.Equal(kind, finding.Kind);
        return finding;
    }

    public static (int X, int Y)[] LitPixels(this Picture picture) =>
    [
        .. from y in Enumerable.Range(0, picture.Height)
           from x in Enumerable.Range(0, picture.Width)
           where picture[x, y] != Ink.Off
           select (x, y),
    ];
}
