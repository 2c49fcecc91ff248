using System.Device.Gpio;
using System.Device.Spi;
using System.Runtime.CompilerServices;
using ChipSdk;
using ChipSdk.EmulatedPi;

// The program that runs on the emulated Pi. Each argument is a job, and .ci/emulated-pi reads what it prints and the pins that it moves.
foreach (string job in args)
{
    try
    {
        Run(job);
        Console.WriteLine($"{job}: ok");
    }
    catch (Exception error)
    {
        Console.WriteLine($"{job}: {error.GetType().Name}: {error.Message.ReplaceLineEndings(" ")}");
    }
}

static void Run(string job)
{
    switch (job)
    {
        case "host":
            Scenes.OnPins(HostGpio.Open, select: 5);
            break;
        case "shift-register":
            Scenes.BehindAShiftRegister();
            break;
        case "spi":
            Scenes.OnThePortsSelects();
            break;
        case "spi-mode3":
            Scenes.OnSpiWithASelectPin(portSelect: 0, SpiMode.Mode3);
            break;
        case "spi-no-select":
            Scenes.OnSpiWithASelectPin(portSelect: -1, SpiMode.Mode0);
            break;
        case "i2c":
            Scenes.OnI2c();
            break;
        case "hold":
            Buttons.HoldPin(5);
            break;
        case "ce0":
            Scenes.OnPins(HostGpio.Open, select: 8);
            break;
        case "position":
            Scenes.OnPins(HostGpio.Open, select: 35);
            break;
        case "mosi":
            Scenes.OnPins(HostGpio.Open, select: 10);
            break;
        case "sda":
            Scenes.OnPins(HostGpio.Open, select: 2);
            break;
        case "by-name":
            Scenes.OnPins(() => HostGpio.Open("pinctrl-bcm2835"), select: 35);
            break;
        case "button":
            Buttons.WaitForAPress(chip: "9030000.pl061", pin: 3);
            break;
        case "cost":
            Costs.OfOurFrame(HostGpio.Open);
            break;
        case "cost-of-ports":
            Costs.OfOurFrameOnPorts();
            break;

        // Native AOT drops these branches, and with them the libraries that only the comparison needs.
        case "default" when RuntimeFeature.IsDynamicCodeSupported:
            Scenes.OnPins(() => new GpioController(), select: 6);
            break;
        case "peer-cost" when RuntimeFeature.IsDynamicCodeSupported:
            Costs.OfThePeersFrame(HostGpio.Open);
            break;
        case "default-costs" when RuntimeFeature.IsDynamicCodeSupported:
            Costs.OfOurFrame(() => new GpioController());
            Costs.OfThePeersFrame(() => new GpioController());
            break;
        default:
            throw new ArgumentException("There is no such job.");
    }
}
