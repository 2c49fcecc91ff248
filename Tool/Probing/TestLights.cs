using ChipSdk.Tool.Hardware;
using ChipSdk.Tool.Loading;

namespace ChipSdk.Tool.Probing;

/// <summary>Starts a board's chips in one mode and drive, and lights their pins.</summary>
internal sealed class TestLights(Connection connection, LoadedChip chip, ProbeSetup settings) : IDisposable
{
    // Every LED is lit at once, on a board whose supply may be a weak one.
    private const int Brightness = 4;

    private readonly IPanel _panel = connection.Start(chip.BuildUprightPanel(settings.ChipCount, settings.Mode, settings.Drive), Brightness);

    public ProbeSetup Settings => settings;

    public void LightAll() => Light(_ => true);

    public void Light(Pin pin) => Light(led => led.Chip == pin.Chip && (pin.IsRow ? led.Row : led.Com) == pin.Number);

    public void Light(Crossing crossing) => Light(led => led == crossing);

    public void Dispose()
    {
        Light(_ => false);
        _panel.Dispose();
    }

    private void Light(Func<Crossing, bool> isLit)
    {
        RamMode mode = settings.Mode;
        for (int com = 0; com < _panel.Frame.Height; com++)
        {
            for (int x = 0; x < _panel.Frame.Width; x++)
            {
                var crossing = new Crossing(x / mode.Rows, mode.FirstRow + (x % mode.Rows), com);
                _panel.Frame[x, com] = isLit(crossing) ? Ink.On : Ink.Off;
            }
        }

        _panel.Flush();
    }
}
