namespace ChipSdk;

/// <summary>
/// What a command does to a chip. A panel asks for commands by role, and a virtual chip follows them by role.
/// One command may play several.
/// </summary>
[Flags]
#if NETSTANDARD
internal
#else
public
#endif
enum Role
{
    /// <summary>Nothing that a panel or the simulator needs to know.</summary>
    None = 0,

    /// <summary>Stops the system oscillator.</summary>
    OscillatorOff = 1 << 0,

    /// <summary>Starts the system oscillator.</summary>
    OscillatorOn = 1 << 1,

    /// <summary>Blanks the display.</summary>
    DisplayOff = 1 << 2,

    /// <summary>Shows the RAM on the display.</summary>
    DisplayOn = 1 << 3,

    /// <summary>Sets the brightness from a ranged field, whose lowest value is the dimmest.</summary>
    Brightness = 1 << 4,

    /// <summary>Stops blinking.</summary>
    BlinkOff = 1 << 5,

    /// <summary>Blinks twice a second.</summary>
    Blink2Hz = 1 << 6,

    /// <summary>Blinks once a second.</summary>
    Blink1Hz = 1 << 7,

    /// <summary>Blinks once in two seconds.</summary>
    BlinkHalfHz = 1 << 8,

    /// <summary>Makes the commons N-MOS open-drain outputs.</summary>
    NMos = 1 << 9,

    /// <summary>Makes the commons P-MOS open-drain outputs.</summary>
    PMos = 1 << 10,

    /// <summary>Runs alone, and drives no other chip.</summary>
    Standalone = 1 << 11,

    /// <summary>Drives the clock and sync lines for slaves.</summary>
    Master = 1 << 12,

    /// <summary>Takes clock and sync from a master.</summary>
    Slave = 1 << 13,

    /// <summary>Runs from the on-chip oscillator.</summary>
    InternalClock = 1 << 14,

    /// <summary>Runs from a clock on the OSC pin.</summary>
    ExternalClock = 1 << 15,

    /// <summary>Runs from a crystal.</summary>
    CrystalClock = 1 << 16,

    /// <summary>Sets an LCD's contrast from a ranged field, whose highest value is the darkest.</summary>
    Contrast = 1 << 17,

    /// <summary>Returns every setting to its power-on value, and keeps RAM. A panel sends it first at start-up.</summary>
    Reset = 1 << 18,

    /// <summary>Stops the buzzer.</summary>
    ToneOff = 1 << 19,

    /// <summary>Starts the buzzer.</summary>
    ToneOn = 1 << 20,

    /// <summary>Sets the buzzer's pitch to 2 kHz.</summary>
    Tone2kHz = 1 << 21,

    /// <summary>Sets the buzzer's pitch to 4 kHz.</summary>
    Tone4kHz = 1 << 22,

    /// <summary>Stops signalling key presses on a pin.</summary>
    KeyInterruptOff = 1 << 23,

    /// <summary>Signals key presses on a pin.</summary>
    KeyInterruptOn = 1 << 24,

    /// <summary>Makes the key interrupt pin active low.</summary>
    KeyInterruptLow = 1 << 25,

    /// <summary>Makes the key interrupt pin active high.</summary>
    KeyInterruptHigh = 1 << 26,
}
