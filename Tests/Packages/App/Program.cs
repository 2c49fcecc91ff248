// A board and a chip from another package, beside a chip of this project's own.
using Acme.Displays;
using App;
using ChipSdk;
using ChipSdk.Boards;
using ChipSdk.Simulation;

using var strip = Simulator.Start<Strip>();
strip.Panel.Frame.DrawRectangle(0, 0, 20, 4);
strip.Panel.Flush();
Console.Write(strip.Picture);
Console.WriteLine($"{strip.Findings.Count} findings");

// A capture for the installed tool to decode.
using var sign = Simulator.Start<Sure3208>(new SimulatorOptions { RecordWire = true });
sign.Panel.Frame.DrawText(0, 0, "¡Hola!");
sign.Panel.Flush();
File.WriteAllText("sign.txt", sign.Panel.Frame.ToString());
using StreamWriter capture = File.CreateText("sign.vcd");
sign.WriteVcd(capture);

[Panel(20, 4)]
[Tile<AcmeBoard>(0, 0, Rotation = Rotation.Cw180)]
[Tile<Acme8>(8, 0)]
[Tile<Acme4>(16, 0)]
internal sealed partial class Strip;
