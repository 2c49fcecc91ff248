namespace ChipSdk;

/// <summary>A panel whose chips can dim.</summary>
public interface IDimmablePanel : IPanel
{
    /// <summary>The brightness in sixteenths, 1 to 16. A change takes effect at once.</summary>
    [ValidRange(1, 16)]
    int Brightness { get; set; }
}
