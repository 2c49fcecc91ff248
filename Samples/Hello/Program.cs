// "¡Hola!" on two chained 32 x 8 boards, the second upside down.
using ChipSdk;
using ChipSdk.Boards;
using ChipSdk.Simulation;

// On real pins, write this in place of the simulator and the terminal:
//   using var gpio = HostGpio.Open();
//   using var bus = new GpioBus(gpio, wr: 22, data: 17, ChipSelect.Pins(5, 6));
//   using var sign = new Sign(bus);
using var sim = Simulator.Start<Sign>();
Sign sign = sim.Panel;

sign.Brightness = 8;
sign.Frame.DrawText(0, 0, "¡Hola!");
sign.Frame[63, 7] = Ink.On;
sign.Flush();

using var terminal = new TerminalView();
terminal.Show(sim.Picture);

[Panel(64, 8)]
[Tile<Sure3208>(0, 0)]
[Tile<Sure3208>(32, 0, Rotation = Rotation.Cw180)]
partial class Sign;
