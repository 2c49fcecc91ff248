namespace ChipSdk.Tests.Drawing;

public class ViewTests
{
    [Fact]
    public void AViewHasItsOwnOriginAndEdges()
    {
        Frame frame = Art.Parse("###### ###### ###### ######");
        Frame view = frame.CreateView(1, 1, 4, 2);
        view.Clear();
        view.DrawLine(-5, -5, 5, 5);
        Art.Shows("###### ##...# #.#..# ######", frame);
        view.Shift(Direction.Right, 3);
        Art.Shows("###### #...## #....# ######", frame);
        Art.Shows("...# ....", view);
        Assert.Throws<ArgumentOutOfRangeException>(() => view[4, 0]);
    }

    [Fact]
    public void ThePartThatHangsOverTheEdgeStaysDark()
    {
        var frame = new Frame(3, 1);
        Frame view = frame.CreateView(-1, 0, 3, 1);
        view[0, 0] = Ink.On;
        view[2, 0] = Ink.On;
        Assert.Equal(Ink.Off, view[0, 0]);
        Art.Shows(".#.", frame);
    }

    [Fact]
    public void AViewHasNoBytes() =>
        Assert.Throws<InvalidOperationException>(() => new Frame(8, 8).CreateView(0, 0, 8, 8).Bytes.Length);

    [Fact]
    public void AViewOfAViewIsClippedByBoth() => Dice.Check(800, dice =>
    {
        Frame frame = dice.Frame();
        int[] outer = [dice.Coordinate(), dice.Next(-3, 9), dice.Coordinate(), dice.Next(30)];
        int[] inner = [dice.Next(-3, 9), dice.Coordinate(), dice.Next(30), dice.Coordinate()];
        Frame view = frame.CreateView(outer[0], outer[1], outer[2], outer[3]).CreateView(inner[0], inner[1], inner[2], inner[3]);
        Ink ink = dice.Ink();
        Model.Agrees(frame, (x, y) => Holds(outer, x, y) && Holds(inner, (long)x - outer[0], (long)y - outer[1]) ? ink : null, () => view.Fill(ink));

        static bool Holds(int[] box, long x, long y) => x >= box[0] && x - box[0] < box[2] && y >= box[1] && y - box[1] < box[3];
    });
}
