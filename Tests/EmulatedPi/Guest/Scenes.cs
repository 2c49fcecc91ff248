using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using ChipSdk.Boards;

namespace ChipSdk.EmulatedPi;

/// <summary>Draws the pictures that the trace must show, each as a user's program would.</summary>
internal static class Scenes
{
    public static void OnPins(Func<GpioController> open, int select)
    {
        using GpioController gpio = open();
        using var bus = new GpioBus(gpio, wr: 22, data: 17, ChipSelect.Pins(select));
        Show(new Sure3208(bus), "sign");
    }

    public static void BehindAShiftRegister()
    {
        using GpioController gpio = HostGpio.Open();
        using var bus = new GpioBus(gpio, wr: 22, data: 17, ChipSelect.ShiftRegister(input: 5, clock: 6, outputs: 4));
        Show(new Sure3216(bus), "two-colors");
    }

    public static void OnThePortsSelects()
    {
        using SpiDevice left = OpenSpi(select: 0, SpiMode.Mode0);
        using SpiDevice right = OpenSpi(select: 1, SpiMode.Mode0);
        using var bus = new SpiBus([left, right]);
        Show(new UnicornHatMini(bus), "colors");
    }

    public static void OnSpiWithASelectPin(int portSelect, SpiMode mode)
    {
        using GpioController gpio = HostGpio.Open();
        using SpiDevice spi = OpenSpi(portSelect, mode);
        using var bus = new SpiBus(spi, gpio, ChipSelect.Pins(5));
        Show(new Sure3208(bus), "sign");
    }

    public static void OnI2c()
    {
        using I2cDevice device = OpenI2c();
        Show(new AdafruitMini8x8(device), "backpack");
    }

    public static SpiDevice OpenSpi(int select, SpiMode mode) =>
        SpiDevice.Create(new SpiConnectionSettings(busId: 0, select) { ClockFrequency = 500_000, Mode = mode });

    public static I2cDevice OpenI2c() => I2cDevice.Create(new I2cConnectionSettings(busId: 1, deviceAddress: 0x70));

    private static void Show(IPanel panel, string picture)
    {
        using (panel)
        {
            panel.Frame.DrawBitmap(0, 0, Frame.Parse(File.ReadAllText($"/Pictures/{picture}.txt")));
            panel.Flush();
        }
    }
}
