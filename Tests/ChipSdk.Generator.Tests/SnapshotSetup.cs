using System.Runtime.CompilerServices;

namespace ChipSdk.Generator.Tests;

/// <summary>Lets Verify take a snapshot of a generator run. To accept a change, rename the <c>*.received.*</c> file to <c>*.verified.*</c>.</summary>
internal static class SnapshotSetup
{
    [ModuleInitializer]
    public static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }
}
