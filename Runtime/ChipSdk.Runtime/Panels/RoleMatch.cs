namespace ChipSdk;

/// <summary>The rule by which a panel picks a command. The generator compiles this file too, to know what a panel will be able to do.</summary>
internal static class RoleMatch
{
    /// <summary>Whether a command that plays <paramref name="played"/> changes <paramref name="setting"/>, and undoes nothing of <paramref name="state"/>.</summary>
    public static bool Serves(Role played, Role setting, Role state) =>
        (played & setting) != 0 && (played & ~(state | Role.Brightness | Role.Contrast)) == 0;
}
