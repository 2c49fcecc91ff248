using ChipSdk.Simulation;

namespace ChipSdk.Hosting;

/// <summary>A <see cref="HostedPanel{TPanel}"/>, for code that does not know the panel's class.</summary>
internal interface IHostedPanel
{
    IPanel Panel { get; }

    VirtualHardware? Simulator { get; }

    DisplayControl Display { get; }
}
