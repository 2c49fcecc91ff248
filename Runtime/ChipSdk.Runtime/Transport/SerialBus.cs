namespace ChipSdk;

/// <summary>The CS, WR and DATA lines that serial chips share.</summary>
public abstract class SerialBus
{
}
