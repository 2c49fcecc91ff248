// A clock and a ticker share two chained boards, each in its own view of the frame.
using System.Globalization;
using ChipSdk;
using ChipSdk.Boards;
using ChipSdk.Samples;

return Sample.Run(args, sample =>
{
    using Sign sign = sample.OnHardware
        ? new Sign(sample.OpenBus(wr: 22, data: 17, ChipSelect.Pins(5, 6)))
        : sample.Simulate<Sign>();

    Frame clock = sign.Frame.CreateView(0, 0, 28, 8);
    Frame ticker = sign.Frame.CreateView(29, 0, 35, 8);
    var news = new Marquee("Kraków 21°C ↑ • Plzeň 19°C → • İzmir 28°C ↓ • Café 2.50 €") { Gap = 16 };

    sample.Animate(sign, TimeSpan.FromMilliseconds(20), elapsed =>
    {
        DateTime now = DateTime.Now;
        Span<char> time = stackalloc char[5];
        now.TryFormat(time, out _, now.Millisecond < 500 ? "HH:mm" : "HH mm", CultureInfo.InvariantCulture);

        clock.Clear();
        clock.DrawText(0, 0, time);
        news.Draw(ticker, elapsed);
    });
});

[Panel(64, 8)]
[Tile<Sure3208>(0, 0, Across = 2)]
partial class Sign;
