using System.Drawing;
using System.Numerics;
using ChipSdk.Hosting;
using ChipSdk.Simulation;

namespace ChipSdk.Web;

/// <summary>One panel as the page shows it.</summary>
internal sealed class PageDisplay
{
    private const int Scale = 16;

    private readonly IPanel _panel;
    private readonly Look _look;
    private readonly BoardLayout _board;
    private readonly BoardLamp[] _lamps;
    private Picture? _lastPicture;

    /// <summary>Real chips have no simulator.</summary>
    public PageDisplay(IPanel panel, PanelDescription description, VirtualHardware? simulator, FaceDrawing? face)
    {
        _panel = panel;
        Description = description;
        Simulator = simulator;
        _look = Look.Of(description, PictureStyle.Default);
        _board = new BoardLayout(description, Scale, _look.IsGlass);
        _lamps = [.. _board.Lamps];
        Face = face is null ? null : new Face(face, description, _lamps);
        ReadChips();
    }

    public PanelDescription Description { get; }

    public VirtualHardware? Simulator { get; }

    public Face? Face { get; }

    public static PageDisplay Of(VirtualHardware simulator, FaceDrawing? face) =>
        new(simulator.RunningPanel!, simulator.Circuit.Panel!, simulator, face);

    public DisplayLayout Describe()
    {
        List<LampShape> shapes = [.. _lamps.Select(lamp => lamp.Shape).Distinct()];
        SizeF size = (SizeF)_board.Size / Scale;
        return new DisplayLayout(Description.Name, Simulator is not null, _look.IsGlass, size.Width, size.Height, Css(_look.Ground), Css(_look.Label))
        {
            Shapes = [.. shapes.Select(DataOf)],
            Lamps = [.. _lamps.Select(lamp =>
                new LampData(shapes.IndexOf(lamp.Shape), Pitches(lamp.At.X), Pitches(lamp.At.Y), PinNames.Of(Description, lamp)))],
            Labels = [.. _board.Labels.Select(each => new LabelData(DataOf(each.Label), Pitches(each.At.X), Pitches(each.At.Y)))],
            Keys = [.. Description.Keys.Select(key => key.Name)],
            HasBuzzer = Simulator is not null && Description.Chips.Any(chip => chip.RoleCommands.Any(PlaysTone)),
            Face = Face?.Data,
        };
    }

    /// <param name="time">Says which half of a blink it is.</param>
    public DisplayPicture TakePicture(TimeSpan time)
    {
        (Picture steady, int tone) = ReadChips();
        Picture picture = Blinking.At(steady, time);
        byte[] colors = new byte[4 * _lamps.Length];
        foreach ((int index, BoardLamp lamp) in _lamps.Index())
        {
            Light light = lamp.LightIn(picture);
            Color color = _look.ColorOf(light);
            ReadOnlySpan<byte> bytes = [color.R, color.G, color.B, (byte)(light.IsLit ? byte.MaxValue * Look.Strength(light) : 0)];
            bytes.CopyTo(colors.AsSpan(4 * index));
        }

        return new DisplayPicture(colors, ReadingOf(steady), tone);
    }

    private static bool PlaysTone(RoleCommand command) => (command.Roles & RoleGroups.Tone) != 0;

    private static float Pitches(int pixels) => (float)pixels / Scale;

    private static string Css(Color color) => $"#{Colors.Pack(color):x6}";

    private static ShapeData DataOf(Label label) => new(null, label.Text, Width: Pitches(label.Width), Height: Pitches(label.Height));

    private static ShapeData DataOf(LampShape shape)
    {
        if (shape is not PolygonShape polygon)
        {
            return new ShapeData(null, ((TextShape)shape).Text, Width: shape.Max.X, Height: shape.Max.Y);
        }

        if (polygon.Corners is [Vector2 centre])
        {
            float radius = polygon.Radius;
            string halfCircle = FormattableString.Invariant($"A{radius} {radius} 0 0 0");
            string circle = FormattableString.Invariant(
                $"M{centre.X - radius} {centre.Y}{halfCircle} {centre.X + radius} {centre.Y}{halfCircle} {centre.X - radius} {centre.Y}Z");
            return new ShapeData(circle, null);
        }

        IEnumerable<string> corners = polygon.Corners.Select(corner => FormattableString.Invariant($"{corner.X:0.###} {corner.Y:0.###}"));
        return new ShapeData($"M{string.Join('L', corners)}Z", null, Stroke: 2 * polygon.Radius);
    }

    private (Picture Picture, int Tone) ReadChips()
    {
        try
        {
            // Between two flushes, or a scrolling text would tear. Copying the RAM takes microseconds.
            using Lock.Scope scope = PanelDriver.Of(_panel)!.Enter();
            _lastPicture = Simulator?.Picture ?? FlushedPicture.Of(_panel);
            return (_lastPicture, Simulator?.Chips.Max(chip => chip.ToneFrequency) ?? 0);
        }
        catch (ObjectDisposedException) when (_lastPicture is not null)
        {
            // A disposed panel stays lit.
            return (_lastPicture, 0);
        }
    }

    private string ReadingOf(Picture picture)
    {
        IEnumerable<string> matrix = picture.Width > 0 ? [$"{picture.Width} × {picture.Height} pixels"] : [];
        IEnumerable<string> digits = Description.Digits.Select(row => picture.GetText(row.Name).Trim()).Where(text => text.Length > 0);
        IEnumerable<string> bars = Description.Bars.Where(bar => picture.GetLevel(bar.Name) > 0)
            .Select(bar => $"{bar.Name} {picture.GetLevel(bar.Name)}");
        IEnumerable<string> symbols = Description.Leds.Where(led => picture.IsLit(led.Bit)).Select(led => led.Text);
        return string.Join(", ", [.. matrix, .. digits, .. bars, .. symbols]);
    }
}
