// "¡Hola!" on two chained 32 x 8 boards, the second upside down.
using ChipSdk;
using ChipSdk.Boards;
using ChipSdk.Samples;

return Sample.Run(args, sample =>
{
    using Sign sign = sample.OnHardware
        ? new Sign(sample.OpenBus(wr: 22, data: 17, ChipSelect.Pins(5, 6)))
        : sample.Simulate<Sign>();

    sign.Brightness = 8;
    sign.Frame.DrawText(0, 0, "¡Hola!");
    sign.Frame[63, 7] = Ink.On;
    sign.Flush();
    sample.Show();
});

[Panel(64, 8)]
[Tile<Sure3208>(0, 0)]
[Tile<Sure3208>(32, 0, Rotation = Rotation.Cw180)]
partial class Sign;
