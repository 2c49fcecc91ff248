using ChipSdk.Tool;

return await CommandLine.RunAsync(args, Host.OfThisProcess());
