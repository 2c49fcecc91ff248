namespace ChipSdk.EmulatedPi;

/// <summary>Prints figures in the form that the benchmark's script reads.</summary>
internal sealed class Column(string name, bool hasTargets)
{
    public void Print(string work, string figure, bool meetsTarget = true) =>
        Console.WriteLine($"figure|{name}|{work}|{figure}{(hasTargets && !meetsTarget ? " MISSED" : "")}");
}
