namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads and spells roles.</summary>
internal static class RoleNames
{
    private static readonly Role[] s_all = [.. Enum.GetValues(typeof(Role)).Cast<Role>().Where(role => role != Role.None)];

    /// <summary>Reads the section's <c>role</c>, which is one name or a list.</summary>
    public static Role Roles(this DefinitionObject section)
    {
        Role roles = Role.None;
        foreach (DefinitionValue item in section["role"]?.OneOrMore(s_all.Length) ?? [])
        {
            roles |= item.OneOf(s_all) ?? Role.None;
        }

        return roles;
    }

    public static IEnumerable<Role> Split(Role roles) => s_all.Where(role => (roles & role) != 0);

    public static string Describe(Role roles) => string.Join(" and ", Split(roles).Select(role => $"`{DefinitionValue.KeyOf(role)}`"));

    /// <summary>Returns what a flag does when it is false, given what it does when it is true.</summary>
    public static Role Opposite(Role roles) => Split(roles).Aggregate(Role.None, (opposite, role) => opposite | role switch
    {
        Role.Blink2Hz or Role.Blink1Hz or Role.BlinkHalfHz => Role.BlinkOff,
        Role.Master => Role.Slave,
        Role.Slave => Role.Master,
        Role.InternalClock => Role.ExternalClock,
        Role.ExternalClock or Role.CrystalClock => Role.InternalClock,
        Role.BlinkOff or Role.Standalone => Role.None,

        // The other groups are pairs.
        _ => RoleGroups.All.FirstOrDefault(pair => (pair & role) != 0) & ~role,
    });
}
