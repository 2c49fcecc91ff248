using System.Runtime.CompilerServices;
using ChipSdk.EmulatedPi;

// Prints one column of the table that Tests/EmulatedPi/benchmark makes. The targets hold where the registers can be reached.
bool hasRegisters = File.Exists("/dev/gpiomem");
var column = new Column(name: args[0], hasTargets: hasRegisters);

// Native AOT drops this branch, and with it the peer's libraries.
double peer = double.PositiveInfinity;
if (RuntimeFeature.IsDynamicCodeSupported && hasRegisters)
{
    peer = BusTimes.OfThePeer(column);
}

BusTimes.OfAFrame(column, peer);
BusTimes.OfFourBoards(column);
BusTimes.OfARead(column);
if (!hasRegisters)
{
    BusTimes.OfTheKernelAlone(column);
}

await SignLoad.OfScrollingAsync(column);
await SignLoad.OfStandingStillAsync(column);
Console.WriteLine($"measured {args[0]}");
