using static ChipSdk.Generator.Tests.GlassProject;

namespace ChipSdk.Generator.Tests.Emitting.Panels;

public sealed class GlassCellsTests
{
    [Fact]
    public void TheDescriptionNamesTheCellOfEachElectrodeOfADigitOrABar()
    {
        PanelDescription panel = Build(Table, "Bars = 'Level=B1 B2'").AssertClean().Load().DescriptionOf("Sign");

        // On an HT1621 a cell's bit is 4 × SEG + COM, so this is the table read down its columns.
        Assert.Equal(
            "MINUS=0 1BC=1 P1=2 2F=4 2G=5 2E=6 2D=7 2A=8 2B=9 2C=10 P2=11 3F=12 3G=13 3E=14 3D=15 3A=16 3B=17 3C=18 B1=20 B2=21",
            string.Join(' ', panel.Cells.OrderBy(cell => cell.Bit.Bit).Select(cell => $"{cell.Name}={cell.Bit.Bit}")));
    }
}
