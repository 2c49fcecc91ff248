using System.Reflection;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Tests.Diagnostics;

public sealed class DiagnosticsPageTests
{
    [Fact]
    public void EveryDiagnosticHasOneEntryWithCauseAndFix()
    {
        IEnumerable<string> ids = typeof(ChipSdkGenerator).Assembly.GetTypes()
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(DiagnosticDescriptor))
            .Select(field => ((DiagnosticDescriptor)field.GetValue(null)!).Id);

        string[] entries = File.ReadAllText(Repository.PathOf("docs/reference/diagnostics.md")).Split("\n### ")[1..];

        Assert.Equal(ids.Order(StringComparer.Ordinal), entries.Select(entry => entry.Split('\n')[0]));
        Assert.All(entries, entry => Assert.Matches(@"\n\*\*Cause:\*\* .+\n\n\*\*Fix:\*\* .+", entry));
    }
}
