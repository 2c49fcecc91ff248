// The ChipSdk package alone is enough to declare a panel and drive it.
using System.Device.I2c;
using ChipSdk;
using ChipSdk.Chips;

using var device = new PrintingDevice();
using var badge = new Badge(device);
device.IsPrinting = true;
badge.Frame[1, 0] = Ink.On;
badge.Flush();
badge.Brightness = 8;

[Panel(44, 8)]
[Tile<Ht1635D>(0, 0)]
internal sealed partial class Badge;

internal sealed class PrintingDevice : I2cDevice
{
    public bool IsPrinting { get; set; }

    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x68);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (IsPrinting)
        {
            Console.WriteLine(Convert.ToHexString(buffer));
        }
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
}
