// A voltmeter on one HT1635D: a chart, four digits, a bar graph and three indicator LEDs.
using ChipSdk;
using ChipSdk.Chips;
using ChipSdk.Samples;

const double FullScale = 15;

return Sample.Run(args, sample =>
{
    using Meter meter = sample.OnHardware
        ? new Meter(sample.OpenI2c(bus: 1, address: 0x68))
        : sample.Simulate<Meter>();

    Frame chart = meter.Frame;
    meter.Power = true;
    sample.Animate(meter, TimeSpan.FromMilliseconds(100), elapsed =>
    {
        // A slow wave stands in for a sensor.
        double volts = 7.5 + (7 * Math.Sin(2 * elapsed.TotalSeconds));

        meter.Volts.Show(volts, decimals: 2);
        meter.Level.Show(volts, min: 0, max: FullScale);
        meter.Low = volts < 3;
        meter.High = volts > 12;

        int height = (int)Math.Ceiling(volts / FullScale * chart.Height);
        chart.Shift(Direction.Left);
        chart.FillRectangle(chart.Width - 1, chart.Height - height, 1, height);
    });
});

[Panel(32, 8)]
[Uses<Ht1635D>]
[Block(0, 0, Rows = "0-31", Coms = "0-7")]
[Digits("Volts", Rows = "32-35", Coms = "a b c d e f g dp")]
[Bar("Level", Rows = "36-37", Coms = "0-7")]
[Led("Power", row: 43, com: 0)]
[Led("Low", row: 43, com: 1)]
[Led("High", row: 43, com: 2)]
partial class Meter;
