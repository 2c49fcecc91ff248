namespace ChipSdk.Generator.Tests.Reading.Chips.Attributes;

public class AttributeFormTests
{
    private const string Lamp = """
        using ChipSdk;
        namespace Demo;

        [SerialChip(addressBits: 5, CommandId = "100", WriteId = "101", WritePulse = "1us")]
        [RamMode(rows: 8, coms: 4)]
        [Command("Off", "0000-0010-X", Role = Role.DisplayOff)]
        [Command("On", "0000-0011-X", Role = Role.DisplayOn)]
        [Command("Dim", "101X-dddd-X")]
        [Field("Dim", "d", "level", From = 1, To = 16)]
        partial class Lamp;
        """;

    [Theory]
    [InlineData("[SerialChip(addressBits: 5, CommandId = '100',", "[«SerialChip»(addressBits: 5,", "CHIP004", "CommandId is missing from [SerialChip]")]
    [InlineData("[SerialChip(addressBits: 5,", "[«SerialChip»(", "CHIP004", "AddressBits is missing from [SerialChip]")]
    [InlineData("'On', '0000-0011-X',", "«'On'»,", "CHIP004", "Code is missing from the command 'On'")]
    [InlineData("[Command('On',", "[Command(«'Off'»,", "CHIP005", "'Off' has [Command] twice")]
    [InlineData("[RamMode", "[«I2cChip»('0x70')] [RamMode", "CHIP005", "on one bus")]
    [InlineData("[Field('Dim'", "[Field(«'Dum'»", "CHIP006", "no [Command] for 'Dum'. Did you mean 'Dim'?")]
    [InlineData("[RamMode", "[FieldValue('On', «'d'», 'Low', '0')] [RamMode", "CHIP006", "no [Field] for 'd'")]
    [InlineData("[RamMode", "[Ram(«WordOrder = WordOrder.LowFirst»)] [RamMode", "CHIP006", "WordOrder matters only")]
    [InlineData("[RamMode", "[«Register»('Keys', '0100-0000')] [RamMode", "CHIP006", "[Register] can be reached only over I2C or SPI")]
    [InlineData("[RamMode", "[Chip(«Remove = ['powerOn']»)] [RamMode", "CHIP006", "Give Extends too")]
    [InlineData("addressBits: 5", "addressBits: «4 + 5»", "CHIP007", "AddressBits is 9, but must be a whole number from 1 to 8")]
    [InlineData("'1us'", "«'1 sec'»", "CHIP007", "WritePulse is '1 sec'")]
    [InlineData("'1us'", "«null»", "CHIP007", "WritePulse is null")]
    [InlineData("'1us'", "«Later.Pulse»", "CHIP007", "not a constant")]
    [InlineData("Role.DisplayOn", "«(Role)0x40000000»", "CHIP007", "cannot be '1073741824'")]
    [InlineData("[RamMode", "[Ram(Order = «(RamOrder)7»)] [RamMode", "CHIP007", "Order cannot be '7'")]
    [InlineData("[Command('On',", "[Command(«null!»,", "CHIP007", "Name is null")]
    [InlineData("'0000-0011-X'", "«'0000-0011'»", "CHIP008", "has 8 bits")]
    [InlineData("'0000-0011-X'", "code: «'0000-0010-X'»", "CHIP009", "both encode as")]
    [InlineData("To = 16", "To = «17»", "CHIP010", "count from 1 to 16")]
    [InlineData("'Dim', 'd'", "'Dim', «'e'»", "CHIP010", "no bits marked")]
    [InlineData("[RamMode(rows: 8", "[«RamMode»(rows: 33", "CHIP011", "reach only 32")]
    [InlineData("'level'", "«'the level'»", "CHIP012", "not a C# name")]
    [InlineData("'On',", "«'Raw'»,", "CHIP013", "Rename the command")]
    [InlineData("Lamp;", "Lamp { int «Description»; }", "CHIP013", "Rename the one that you added")]
    [InlineData("[RamMode", "[Chip(Extends = «nameof(Lamp)»)] [RamMode", "CHIP014", "cannot extend itself")]
    [InlineData("Role.DisplayOn", "«Role.DisplayOn | Role.DisplayOff»", "CHIP015", "exclude each other")]
    [InlineData("[RamMode", "[Chip(PowerOn = ['Off', «'Dim(0)'»])] [RamMode", "CHIP016", "from 1 to 16")]
    [InlineData("[RamMode", "[Chip(PowerOn = new[] { 'Off', «'Of'» })] [RamMode", "CHIP016", "Did you mean 'Off'?")]
    [InlineData("[RamMode", "[Chip(StartUp = new string[] { «'On'» })] [RamMode", "CHIP016", "a panel sends by itself")]
    [InlineData("WriteId = '101'", "WriteId = «'100'»", "CHIP017", "cannot be told from")]
    [InlineData("coms: 4", "coms: 4, Stride = «2»", "CHIP018", "at least 4")]
    [InlineData("partial class Lamp", "class «Lamp»", "CHIP019", "must be partial")]
    [InlineData("partial class Lamp", "static partial class «Lamp»", "CHIP019", "a plain class")]
    [InlineData("partial class Lamp", "partial record «Lamp»", "CHIP019", "a plain class")]
    [InlineData("partial class Lamp", "file partial class «Lamp»", "CHIP019", "file-local")]
    [InlineData("Lamp;", "«Lamp»<T>;", "CHIP019", "generic")]
    [InlineData("Lamp;", "«Lamp»(int pin);", "CHIP019", "a constructor of its own")]
    [InlineData("Lamp;", "«Lamp» : System.Exception;", "CHIP019", "a base class")]
    [InlineData("partial class Lamp", "[Panel(32, 8), Tile<ChipSdk.Chips.Ht1632C>(0, 0)] partial class «Lamp»", "CHIP114", "cannot be a chip too")]
    public void AMistakeIsReportedAtItsArgument(string good, string bad, string id, string message) =>
        AssertError(Lamp.With(good.Replace('\'', '"'), bad.Replace('\'', '"')), id, message);

    [Theory]
    [InlineData("[RamMode(8, 4)] partial class «Lamp»;", "CHIP004", "[SerialChip], [I2cChip] or [SpiChip] is missing")]
    [InlineData("[SerialChip(5, CommandId = '0', WriteId = '1')] partial class «Lamp»;", "CHIP004", "[RamMode] is missing")]
    [InlineData("[I2cChip('0x70', CommandBytes = [1], WritePointer = '0000-aaaa'), RamMode(8, 4)] partial class «Pad»;", "CHIP004", "[Ram(WordBits = …)] is missing")]
    [InlineData("[Chip(Extends = 'Ht1632C', Remove = [«'commands.BlinkOnn'»])] partial class Twin;", "CHIP006", "Did you mean 'BlinkOn'?")]
    [InlineData("[Chip(Extends = 'Ht1632C', Remove = [«'comands.BlinkOn'»])] partial class Twin;", "CHIP006", "Did you mean 'commands'?")]
    [InlineData("[Chip(Extends = 'Ht1632C', Remove = [«'commands.LedOn'»]), Command('LedOn', Summary = '')] partial class Twin;", "CHIP005", "also given")]
    [InlineData("[Chip(Extends = 'Ht1632C', Remove = [«'a.b.c.d.e.f.g.h'»])] partial class Twin;", "CHIP007", "a path of keys")]
    public void WhatIsMissingIsNamedAsAnAttribute(string source, string id, string message) => AssertError("using ChipSdk; " + source.Replace('\'', '"'), id, message);

    [Theory]
    [InlineData("To = 16", "To = «17»", "To is 17, but")]
    [InlineData("'0000-0011-X'", "«'0000-0011'»", "or set CommandBits.")]
    [InlineData("'0000-0011-X'", "«'0000-0011-q'»", "Describe it with a [Field] attribute,")]
    [InlineData("Role.DisplayOn", "«Role.Brightness»", "to play Role.Brightness, and this one has 0. Add a field with From and To.")]
    [InlineData("To = 16", "To = 16, Role = «Role.Master»", "Give it [FieldValue] attributes,")]
    [InlineData("[RamMode", "[Chip(StartUp = [«'On'»])] [RamMode", "plays Role.DisplayOn, which a panel sends by itself at the right moment. Remove it from StartUp.")]
    [InlineData("'1us'", "«'`to`'»", "WritePulse is '`to`'")]
    public void AHintIsInTheWordsOfTheAttributes(string good, string bad, string message)
    {
        var marked = new Marked(Lamp.With(good.Replace('\'', '"'), bad.Replace('\'', '"')));
        Assert.Contains(message.Replace('\'', '"'), Assert.Single(GeneratorRun.OfSources(marked.Text).Diagnostics).GetMessage(null));
    }

    [Fact]
    public void AMistakeInAnotherPartIsReportedInThatFile()
    {
        var part = new Marked("namespace Demo;\n[ChipSdk.Command(\"Beep\", «\"1111\"»)] partial class Lamp;");
        part.AssertError(GeneratorRun.OfSources(Lamp, part.Text), "Source1.cs", "CHIP008", "has 4 bits");
    }

    [Fact]
    public void AChipMayBeNestedSplitAndAddedTo()
    {
        GeneratorRun run = GeneratorRun.OfSources(
            Lamp.With("[SerialChip", "partial class Outer { [SerialChip").With("partial class Lamp;", "private partial class Lamp; }"),
            """
            using ChipSdk;
            using Row = ChipSdk.CommandAttribute;
            namespace Demo;

            partial class Outer
            {
                const string Code = "1111-000";

                [Row(nameof(Command.Beep), Code + "1-X")]
                partial class Lamp
                {
                    public void Beep() => Send(Command.Beep);
                }

                [Panel(8, 4), Tile<Lamp>(0, 0)]
                partial class Sign;
            }
            """).AssertClean();

        Type chip = run.Load().GetType("Demo.Outer+Lamp")!;
        Assert.True(chip.IsNestedPrivate);
        Assert.Equal("Beep", ChipObject.Command(chip, $"Raw({0b1111_0001_0}, 9)").ToString());
    }

    private static void AssertError(string source, string id, string message)
    {
        var marked = new Marked(source);
        GeneratorRun run = GeneratorRun.OfSources(marked.Text);
        marked.AssertError(run, "Source0.cs", id, message.Replace('\'', '"'));
        Assert.True(run.Diagnostics[0].Location.IsInSource);
    }
}
