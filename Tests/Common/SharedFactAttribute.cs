namespace ChipSdk.Tests.Common;

/// <summary>A test that reads <c>../shared</c>, and is skipped where that folder is absent.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Repository.ReasonToSkipShared;
}
