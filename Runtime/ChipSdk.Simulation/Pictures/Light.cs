namespace ChipSdk.Simulation;

/// <summary>The light that one lamp gives. The default is dark.</summary>
/// <param name="Color">The colour; <see cref="Ink.On"/> for an LED that was declared with none.</param>
/// <param name="Brightness">The duty cycle in sixteenths.</param>
internal readonly record struct Light(Ink Color, int Brightness)
{
    public bool IsLit => Color != Ink.Off;
}
