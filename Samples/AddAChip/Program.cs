// A panel on a chip that only Lx2408.chip.json describes. docs/adding-a-chip.md walks through it.
using AddAChip;
using ChipSdk;
using ChipSdk.Simulation;

using var sim = Simulator.Start<Badge>();
Badge badge = sim.Panel;

badge.Brightness = 8;
badge.Frame.DrawText(0, 0, "Hola");
badge.Frame[23, 7] = Ink.On;
badge.Flush();
Console.Write(sim.Picture);

[Panel(24, 8)]
[Tile<Lx2408>(0, 0, Setup = "Current(Low)")]
partial class Badge;
