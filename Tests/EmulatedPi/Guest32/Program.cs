using System.Device.Gpio;
using ChipSdk;
using ChipSdk.EmulatedPi;
using ChipSdk.Linux;

// Makes each of the driver's system calls from a 32-bit process: the mapping on the Pi, and the others on QEMU's "virt" board.
bool isOnThePi = args is ["registers"];
const string VirtChip = "9030000.pl061";
using (var gpio = (HostController)(isOnThePi ? HostGpio.Open() : HostGpio.Open(VirtChip)))
{
    BusLines lines = gpio.Driver.HoldTogether([new(5, true), new(6, false)])!;
    gpio.OpenPin(5, PinMode.Output, PinValue.High);
    gpio.OpenPin(6, PinMode.Output, PinValue.Low);
    Console.WriteLine($"opened: {gpio.Read(5)} {gpio.Read(6)}");
    lines.Enter();
    lines.Stage([new(5, false), new(6, true)]);
    lines.Commit();
    lines.Exit();
    Console.WriteLine($"written: {gpio.Read(5)} {gpio.Read(6)}");
    Console.WriteLine($"mapped: {gpio.Driver.LineOf(5).Group.Registers is not null}");
}

if (!isOnThePi)
{
    Buttons.WaitForAPress(VirtChip, pin: 3);
    Console.WriteLine("button: ok");
}
