using ChipSdk.Simulation;

namespace ChipSdk.Tests.Panels;

/// <summary>Seeded changes to a panel's picture, and the check that virtual chips show them.</summary>
internal static class Scribble
{
    /// <summary>Returns the description of one of the test panels, since a theory's data must be plain values.</summary>
    public static PanelFactory DescriptionOf(Type panel) => (PanelFactory)panel.GetProperty("Description")!.GetValue(null)!;

    public static void TogglePixels(this Frame frame, Random random, int count)
    {
        for (int done = 0; done < count; done++)
        {
            frame.Toggle(random.Next(frame.Width), random.Next(frame.Height));
        }
    }

    public static void Toggle(this Frame frame, int x, int y) => frame[x, y] = frame[x, y] == Ink.Off ? Ink.On : Ink.Off;

    /// <summary>Starts a panel, and flushes noise.</summary>
    public static Simulator<IPanel> StartWithNoise(Type panel, SimulatorOptions? options = null)
    {
        Simulator<IPanel> sim = Simulator.Start(DescriptionOf(panel), options);
        sim.Panel.Frame.TogglePixels(new Random(1), count: 300);
        sim.Panel.Flush();
        return sim;
    }

    public static void AssertShowsItsFrame<TPanel>(this Simulator<TPanel> sim)
        where TPanel : IPanel => sim.Picture.AssertShows(sim.Panel.Frame.ToString());
}
