namespace ChipSdk.Generator.Model;

/// <summary>The limits of a bus with a select line that a definition gives, in nanoseconds, by their keys.</summary>
internal sealed record TimingModel(EquatableArray<(string Key, int Time)> Given)
{
    public const string WritePulse = "writePulse";
    public const string MaxWritePulse = "maxWritePulse";
    public const string ResendAfter = "resendAfter";
    public const string ReadPulse = "readPulse";
    public const string DataSetup = "dataSetup";
    public const string DataHold = "dataHold";
    public const string ByteGap = "byteGap";
    public const string ReadPause = "readPause";

    /// <summary>For a definition that gives no timing: slow enough for any chip of this bus.</summary>
    private const int CautiousPulse = 5000;

    public static EquatableArray<string> Keys { get; } =
        [WritePulse, MaxWritePulse, ResendAfter, ReadPulse, DataSetup, DataHold, "selectSetup", "selectHold", "selectHigh"];

    /// <summary>The further keys of a chip that takes whole bytes.</summary>
    public static EquatableArray<string> ByteKeys { get; } = [ByteGap, ReadPause];

    /// <summary>Returns a limit, or a safe value where the definition is silent.</summary>
    public int this[string key]
    {
        get
        {
            foreach ((string givenKey, int time) in Given)
            {
                if (givenKey == key)
                {
                    return time;
                }
            }

            return key switch
            {
                WritePulse => CautiousPulse,
                MaxWritePulse or ResendAfter or ByteGap or ReadPause => 0,
                ReadPulse => 2 * this[WritePulse],
                _ => this[WritePulse],
            };
        }
    }
}
