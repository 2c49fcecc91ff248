// Coloured text scrolls over a moving gradient, on a Unicorn HAT Mini. Ctrl+C ends it.
using System.Drawing;
using ChipSdk;
using ChipSdk.Boards;
using ChipSdk.Simulation;

// On a real HAT, the bus is a SpiBus on the selects 0 and 1 of SPI port 0.
using var sim = Simulator.Start<UnicornHatMini>();
using var terminal = new TerminalView();
UnicornHatMini hat = sim.Panel;

// A marquee replaces all of the frame that it draws on, so it gets a layer of its own.
Frame letters = hat.Frame.CreateBlank();
var text = new Marquee("HELLO!") { Color = Color.Gold, PixelsPerSecond = 12.5 };

await new Animator(hat) { FrameInterval = TimeSpan.FromMilliseconds(40) }.RunAsync(elapsed =>
{
    for (int y = 0; y < hat.Frame.Height; y++)
    {
        for (int x = 0; x < hat.Frame.Width; x++)
        {
            hat.Frame.SetPixel(x, y, Rainbow(((x + y) / 32.0) + (elapsed.TotalSeconds / 4)));
        }
    }

    text.Draw(letters, elapsed);
    hat.Frame.DrawBitmap(0, 0, letters, transparent: true);

    // The animator would flush after this returns, but the terminal needs the picture now.
    hat.Flush();
    terminal.Show(sim.Picture);
    return true;
});

// Red, green and blue are waves a third of a turn apart. They stay dim, so that the text stands out.
static Color Rainbow(double turns) => Color.FromArgb(Wave(turns), Wave(turns - (1 / 3.0)), Wave(turns - (2 / 3.0)));

static int Wave(double turns) => (int)(60 * (1 + Math.Cos(turns * Math.Tau)));
