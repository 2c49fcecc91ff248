// An auto-ranging voltmeter on an HT1621, shown in a browser. Meter.glass.csv is its glass's pin table, and Meter.svg its face.
using ChipSdk;
using ChipSdk.Samples;
using ChipSdk.Simulation;
using ChipSdk.Web;

// On real pins, the meter is new Multimeter(bus).
using var sim = Simulator.Start<Multimeter>();
using var page = PanelPage.Start(new PanelPageOptions { Face = Path.Combine(AppContext.BaseDirectory, "Meter.svg") }, sim);

await new Animator(sim.Panel) { FrameInterval = TimeSpan.FromMilliseconds(250) }.RunAsync(elapsed =>
{
    // A slow wave stands in for a sensor.
    sim.Panel.ShowVolts((2.5 * Math.Sin(elapsed.TotalSeconds / 2)) - 1.234);
    return true;
});
