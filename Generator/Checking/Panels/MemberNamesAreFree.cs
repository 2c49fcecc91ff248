using ChipSdk.Generator.Reading.Chips;

namespace ChipSdk.Generator.Checking.Panels;

/// <summary>No generated member is named like the class, one of its own members, or another generated one.</summary>
internal static class MemberNamesAreFree
{
    public static bool CheckIdentifier(string name, int attribute, PanelProblems problems)
    {
        bool isValid = Names.IsValid(name);
        if (!isValid)
        {
            problems.Add(PanelRules.NameClash, attribute, "Name", Names.NotAProperty(name));
        }

        return isValid;
    }

    public static void Check(PanelRequest request, PanelModel model, PanelProblems problems)
    {
        PanelDeclaration panel = request.Panel;
        EquatableArray<IndicatorModel> indicators = model.Indicators;
        List<MemberSignature> generated = [.. model.Features.Members()];
        generated.AddRange(model.HasKeys ? [new(PanelModel.KeysMember)] : []);
        generated.AddRange(model.HasBuzzer ? [new(PanelModel.BuzzerMember)] : []);
        foreach (MemberSignature member in generated)
        {
            if (member.Name == panel.Name)
            {
                problems.Add(
                    PanelRules.NameClash,
                    null,
                    null,
                    $"A panel has a member called {member.Name}, so its class cannot be. Rename the class.");
            }
            else if (request.Members.FirstOrDefault(member.ClashesWith) is { Name: not null } own)
            {
                string message = member.Name == PanelFeatures.Constructor
                    ? $"The constructor {panel.Name}{member.Parameters} is generated. "
                        + "Give yours other parameters, and call that one with ': this(…)'."
                    : $"{member.Name} is generated for this panel. Rename your member.";
                problems.Add(PanelRules.NameClash, PlaceOf(own), message);
            }
        }

        var taken = new HashSet<string>(generated.Concat(request.Members).Select(member => member.Name)) { panel.Name };
        IEnumerable<string> properties = generated.Select(member => member.Name).Concat(indicators.Select(indicator => indicator.Name));
        taken.UnionWith(GeneratedNames.AccessorsOf(properties));
        foreach (IndicatorModel indicator in indicators.Where(indicator => taken.Contains(indicator.Name)))
        {
            if (request.Members.FirstOrDefault(member => member.Name == indicator.Name) is { Overload: not null } own)
            {
                string otherFix = char.ToLowerInvariant(indicator.FixForClash[0]) + indicator.FixForClash.Substring(1);
                problems.Add(
                    PanelRules.NameClash,
                    PlaceOf(own),
                    $"{own.Name} is generated from an attribute of {panel.Name}. Rename your member, or {otherFix}");
                continue;
            }

            string user = indicator.Name == panel.Name ? "the class itself" : $"another member of {panel.Name}";
            problems.Add(
                PanelRules.NameClash,
                indicator.Attribute,
                "Name",
                $"The name {indicator.Name} is already taken by {user}. {indicator.FixForClash}");
        }
    }

    private static PanelPlace PlaceOf(MemberSignature member) => new(Attribute: null, member.Name) { Overload = member.Overload ?? 0 };
}
