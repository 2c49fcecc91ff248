// Conway's Game of Life on the two-colour board. A cell is born green, turns yellow, and grows old in red.
using ChipSdk;
using ChipSdk.Boards;
using ChipSdk.Samples;

const int GenerationsPerGame = 300;

return Sample.Run(args, sample =>
{
    using Sure3216 board = sample.OnHardware
        ? new Sure3216(sample.OpenBus(wr: 22, data: 17, ChipSelect.ShiftRegister(input: 5, clock: 6, outputs: 4)))
        : sample.Simulate<Sure3216>();

    Frame world = board.Frame;
    Frame before = world.Clone();
    int generation = 0;
    sample.Animate(board, TimeSpan.FromMilliseconds(100), _ =>
    {
        before.DrawBitmap(0, 0, world);
        for (int y = 0; y < world.Height; y++)
        {
            for (int x = 0; x < world.Width; x++)
            {
                world[x, y] = generation == 0 ? RandomCell() : NextCell(before, x, y);
            }
        }

        generation = (generation + 1) % GenerationsPerGame;
    });
});

static Ink RandomCell() => Random.Shared.Next(3) == 0 ? Ink.Green : Ink.Off;

static Ink NextCell(Frame world, int x, int y) => (world[x, y], Neighbors(world, x, y)) switch
{
    (Ink.Off, 3) => Ink.Green,
    (Ink.Green, 2 or 3) => Ink.Yellow,
    (Ink.Yellow or Ink.Red, 2 or 3) => Ink.Red,
    _ => Ink.Off,
};

// The world wraps round at its edges.
static int Neighbors(Frame world, int x, int y)
{
    int count = 0;
    for (int down = -1; down <= 1; down++)
    {
        for (int across = -1; across <= 1; across++)
        {
            Ink cell = world[(x + across + world.Width) % world.Width, (y + down + world.Height) % world.Height];
            count += (across, down) != (0, 0) && cell != Ink.Off ? 1 : 0;
        }
    }

    return count;
}
