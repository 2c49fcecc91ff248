namespace ChipSdk.Tool.Tests;

public class CommandLineTests
{
    [Theory]
    [InlineData("decode")]
    [InlineData("show")]
    [InlineData("check")]
    [InlineData("probe")]
    [InlineData("doctor")]
    [InlineData("list")]
    public void EachCommandHasHelpWithExamples(string command)
    {
        Assert.Contains($"Examples:\n  chipsdk {command}", ToolRun.Of(command, "--help").Success());
        Assert.Contains($"\n  chipsdk {command}", ToolRun.Of().Success());
    }

    [Fact]
    public void ListShowsTheChipsAndTheBoards()
    {
        string list = ToolRun.Of("list").Success();

        Assert.Matches(@"\nHt1632C +serial +32×8, 24×16 +The HT1632C", list);
        Assert.Matches(@"\nHt1635D +I2C +44×8 ", list);
        Assert.Matches(@"\nHt16515 +SPI +16×12 to 24×4 ", list);
        Assert.Matches(@"\nSure3216 +4 × Ht1632C +32 × 16 matrix, red and green\n", list);
        Assert.Matches(@"\nSixDigitLcd +Ht1621 +6 digits of 7 segments, a bar of 3\n", list);
        Assert.Matches(@"\nAdafruitTrellis +Ht16K33 +.*, 16 keys\n", list);
    }

    [Fact]
    public void ATerminalGetsTablesThatFit()
    {
        string list = ToolRun.On(host => host with { Columns = 80 }, "list").Success();

        Assert.Contains("Sure3216", list);
        Assert.All(list.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.Equal(Words(ToolRun.Of("list").Out), Words(list));

        static string[] Words(string text) => text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    [Theory]
    [InlineData("dekode", "'dekode' is not known here. Did you mean decode? See 'chipsdk --help'.")]
    [InlineData("show --scrol --board Sure3208", "'--scrol' is not known here. Did you mean --scroll? See 'chipsdk show --help'.")]
    [InlineData("show Hi -scroll --board Sure3208", "'-scroll' is not known here. Did you mean --scroll?")]
    [InlineData("show Hi --bord Sure3208", "'--bord' is not known here. Did you mean --board?")]
    [InlineData("show Hi --board Sure3208 --colour=red", "'--colour=red' is not known here. Did you mean --color?")]
    [InlineData("show Hi --board Sure3208 --brightnes 3", "'--brightnes' is not known here. Did you mean --brightness?")]
    [InlineData("show --sale --board Sure3208", "'--sale' is not known here. Did you mean --scale?")]
    [InlineData("show --hooray --board Sure3208", "'--hooray' is not known here. If it is the TEXT, put it last, after --.")]
    [InlineData("decode --pictur a.vcd --board Sure3208", "'--pictur' is not known here. Did you mean --picture?")]
    [InlineData("decode a.vcd -b Sure3208", "'-b' is not known here.")]
    [InlineData("show a --board Sure3280", "There is no board called 'Sure3280'. Did you mean Sure3208?")]
    [InlineData("show a --board Sure3208 --chips 4", "--chips cannot go with --board. For several such boards, give --chain N.")]
    [InlineData("show a --board Sure3208 --chain 0x2", "--chain is '0x2', but must be from 1 to 1024 boards")]
    [InlineData("show a --board Sure3208 --chain 4x", "--chain is '4x', but must be from 1 to 1024 boards")]
    [InlineData("show a --board Sure3208 --chain x2", "--chain is 'x2', but must be from 1 to 1024 boards")]
    [InlineData("show a --board Sure3208 --chain 129", "--chain cannot join these 129 boards: Width is 4128, but must be from 1 to 4096.")]
    [InlineData("show a --chip Ht1632C --chips 129", "129 chips cannot stand side by side: Width is 4128")]
    [InlineData("show a --board Sure3208 --dither", "--dither is for an image")]
    [InlineData("decode - --board Sure3208 --threshold high", "--threshold is 'high', but must be a voltage")]
    [InlineData("decode", "See 'chipsdk decode --help'.")]
    [InlineData("decode a.vcd", "Give --board NAME or --chip NAME.")]
    [InlineData("decode missing.vcd --board Sure3208", "missing.vcd: There is no such file.")]
    [InlineData("decode . --board Sure3208", "This is a folder")]
    [InlineData("decode - --board Sure3208", "Standard input: The file is empty.")]
    [InlineData("decode - --board \e[2JSure", "There is no board called '?[2JSure'. Give a *.cs file that declares a panel, or one of Adafruit")]
    [InlineData("decode - --board Sure3208 --chip Ht1632C", "--chip cannot go with --board")]
    [InlineData("decode - --board Sure3208 --scl D0", "--scl is for I2C, but the Ht1632C is a serial chip.")]
    [InlineData("decode - --chip Ht1635D --wr D0", "--wr is for serial chips")]
    [InlineData("decode - --board Sure3208 --sample-rate fast", "--sample-rate is 'fast', but must be from 1Hz")]
    [InlineData("decode - --board Sure3208 --output a.jpg", "must end in .png")]
    [InlineData("check Mine.json", "must end in .chip.json")]
    [InlineData("check Meter.glass.csv", "run 'chipsdk show --test --glass FILE --chip NAME'")]
    [InlineData("check Program.cs", "run 'chipsdk show --test --board FILE'")]
    [InlineData("check sure3208", "Sure3208 is a board, not a chip. Its chip is the Ht1632C.")]
    [InlineData("show a --board HT1632C", "for the bare chip, give --chip Ht1632C.")]
    [InlineData("check Ht9999", "There is no chip called 'Ht9999'.")]
    [InlineData("show --board Sure3208", "Give a text to show, or --image FILE.")]
    [InlineData("show a --board Sure3208 --brightness 17", "--brightness is '17', but must be a whole number from 1 to 16.")]
    [InlineData("show a --board SixDigitLcd --brightness 3", "--brightness needs chips that can dim")]
    [InlineData("show a --board Sure3216 --color blue", "--color is 'blue', but must be one of red, green, yellow.")]
    [InlineData("show a --board Sure3208 --color red", "--color needs a two-colour board")]
    [InlineData("show a --board Sure3208 --speed 5", "--speed needs --scroll.")]
    [InlineData("show a --board Sure3208 --font huge", "There is no font or file called 'huge'.")]
    [InlineData("show a --board Sure3208 --scroll --output a.png", "--scroll needs a *.gif")]
    [InlineData("show a --board Sure3208 --output a.jpg", "must end in .png or .gif")]
    [InlineData("show --image a.png --board SixDigitLcd", "--image needs a matrix")]
    [InlineData("probe --chip Ht1632C", "Say how the board is wired")]
    [InlineData("probe --chip Ht1632C --simulate Sure3208 --coms 4", "--coms is 4, but the Ht1632C has 8 or 16.")]
    [InlineData("probe --chip Ht16K33 --simulate Sure3208", "whose bus is not that of the Ht16K33")]
    [InlineData("probe --chip Ht16K33 --simulate AdafruitMini8x8 --drive pmos", "has no command for PMos outputs")]
    [InlineData("probe --chip Ht1632C --simulate Sure3208 --name a;b", "cannot be the name of a class")]
    public void AMistakeGetsOneLineThatNamesIt(string arguments, string message) => ToolRun.Of(arguments.Split(' ')).AssertFails(message);
}
