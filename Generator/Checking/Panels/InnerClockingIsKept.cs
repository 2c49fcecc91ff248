namespace ChipSdk.Generator.Checking.Panels;

/// <summary>The outermost panel's clocking rules, so an inner panel that asks for another would be ignored.</summary>
internal static class InnerClockingIsKept
{
    public static void Check(PanelRequest request, PanelProblems problems)
    {
        PanelDeclaration root = request.Panel;
        Clocking outer = root.Clocking ?? Clocking.Independent;
        var nesting = new PanelNesting(request);
        foreach (TileDeclaration tile in root.Tiles)
        {
            if (nesting.Within(tile).FirstOrDefault(inner => !Honours(outer, inner.Clocking)) is PanelDeclaration ignored)
            {
                string message = $"{ignored.Name} asks for Clocking.{ignored.Clocking}, but the outermost panel rules, "
                    + $"and {root.Name} is Clocking.{outer}. Give {root.Name} the same Clocking, or remove it from {ignored.Name}.";
                problems.Add(PanelRules.WouldBeIgnored, tile.Attribute, PanelPlace.TypeArgument, message);
            }
        }
    }

    // An outside clock feeds a cascade, so it suits a board that is wired as one.
    private static bool Honours(Clocking outer, Clocking? inner) =>
        inner is null || inner == outer || (inner == Clocking.Cascade && outer == Clocking.External);
}
