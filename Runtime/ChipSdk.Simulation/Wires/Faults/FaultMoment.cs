namespace ChipSdk.Simulation;

/// <summary>When an injected exception is thrown.</summary>
public enum FaultMoment
{
    /// <summary>Before the pin write or transfer, so that the chips never see it.</summary>
    Before,

    /// <summary>After it has taken effect.</summary>
    After,
}
