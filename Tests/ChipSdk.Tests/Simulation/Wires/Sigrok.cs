using System.Diagnostics;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Wires;

/// <summary>Has <c>sigrok-cli</c> decode what virtual hardware recorded.</summary>
internal static class Sigrok
{
    public static string[] Decode(VirtualHardware hardware, string decoder, string annotations)
    {
        string path = Path.GetTempFileName();
        try
        {
            using (StreamWriter file = File.CreateText(path))
            {
                hardware.WriteVcd(file);
            }

            // Pauses are cut to a few samples, so that a slow machine does not make a long file.
            string[] arguments = ["-i", path, "-I", "vcd:compress=10", "-P", decoder, "-A", annotations];
            using Process sigrok = Process.Start(new ProcessStartInfo(SigrokFactAttribute.Program, arguments) { RedirectStandardOutput = true })!;
            string output = sigrok.StandardOutput.ReadToEnd();
            sigrok.WaitForExit();
            Assert.Equal(0, sigrok.ExitCode);
            return [.. output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(": ", 2)[1])];
        }
        finally
        {
            File.Delete(path);
        }
    }
}
