// A panel on a chip that only Lx2408.chip.json describes. docs/adding-a-chip.md walks through it.
using AddAChip;
using ChipSdk;
using ChipSdk.Samples;

return Sample.Run(args, sample =>
{
    using Badge badge = sample.OnHardware
        ? new Badge(sample.OpenI2c(bus: 1, address: 0x3C))
        : sample.Simulate<Badge>();

    badge.Brightness = 8;
    badge.Frame.DrawText(0, 0, "Hola");
    badge.Frame[23, 7] = Ink.On;
    badge.Flush();
    sample.Show();
});

[Panel(24, 8)]
[Tile<Lx2408>(0, 0, Setup = "Current(Low)")]
partial class Badge;
