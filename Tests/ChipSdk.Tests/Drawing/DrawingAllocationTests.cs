using System.Drawing;

namespace ChipSdk.Tests.Drawing;

public class DrawingAllocationTests
{
    [Theory]
    [InlineData(FrameFormat.TwoColor)]
    [InlineData(FrameFormat.Gray)]
    [InlineData(FrameFormat.Rgb)]
    public void NoDrawingAllocates(FrameFormat format)
    {
        Frame frame = Frame.Create(32, 16, format);
        frame.Gamma = 2.2;
        Frame view = frame.CreateView(3, 3, 20, 10);
        Frame bitmap = Art.Parse("#. .#");
        TimeSpan second = TimeSpan.FromSeconds(1);
        IAnimation[] animations =
        [
            new Marquee("News") { Color = Color.Orange },
            new Marquee("News\nflash") { Direction = Direction.Up, Mode = MarqueeMode.Bounce },
            Transition.Wipe(frame, frame, second),
            Transition.Slide(frame, frame, second),
            Transition.Dissolve(frame, frame, second),
            Transition.Fade(frame, frame, second),
        ];

        DrawEverything();
        long before = GC.GetAllocatedBytesForCurrentThread();
        DrawEverything();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void DrawEverything()
        {
            frame.Clear();
            view.Fill(Ink.Red);
            view[1, 1] = frame[4, 4];
            view.Invert();
            view.Shift(Direction.Down, 3);
            frame.DrawBitmap(1, 1, bitmap, Ink.Green, transparent: true);
            frame.DrawBitmap(1, 1, view, Color.Gray);
            frame.SetPixel(0, 0, frame.GetPixel(1, 1));
            frame.DrawText(0, 0, "a (שלום) 12 سلام", Color.DarkGreen, alignment: TextAlignment.Center);
            frame.DrawPixel(frame.BytesToSend[0], 1);
            frame.DrawRectangle(1, 1, 9, 9);
            frame.FillRectangle(1, 1, 9, 9);
            frame.DrawCircle(5, 5, 9);
            frame.FillCircle(5, 5, 9);
            frame.DrawTriangle(0, 0, 40, 3, 9, 20);
            frame.FillTriangle(0, 0, 40, 3, 9, 20);
            frame.DrawText(16, 0, "e\u0301“👍🏽”\n\uD83D", Ink.Red, alignment: TextAlignment.Center);
            frame.DrawText(Font.Large.Measure("1").Width, 0, "2", font: Font.Tiny);
            foreach (IAnimation animation in animations)
            {
                animation.Draw(frame, second / 2);
            }
        }
    }
}
