namespace ChipSdk.Generator.Checking.Panels;

/// <summary>An argument of a tile that could have no effect is a sign that something else was meant.</summary>
internal static class NoSettingIsIgnored
{
    public static void Check(IReadOnlyList<FilledTile> tiles, PanelProblems problems)
    {
        foreach ((TileDeclaration tile, FlatPanel content) in tiles)
        {
            void Refuse(string argument, bool isGiven, string reason)
            {
                if (isGiven)
                {
                    problems.Add(PanelRules.WouldBeIgnored, tile.Attribute, argument, $"{argument} would be ignored: {reason}. Remove it.");
                }
            }

            string setsOwnChips = $"it belongs on a chip's tile, and {tile.TargetName} is a panel, which sets up its own chips";
            Refuse("Coms", tile.IsPanel && tile.Coms is not null, setsOwnChips);
            Refuse("PixelBits", tile.IsPanel && tile.PixelBits is not null, setsOwnChips);
            Refuse("Drive", tile.IsPanel && tile.Drive is not null, setsOwnChips);
            Refuse("Setup", tile.IsPanel && tile.Setup is not null, setsOwnChips);

            bool lacksMatrix = content.Width == 0;
            string noMatrix = $"{tile.TargetName} has no matrix";
            Refuse("X", lacksMatrix && tile.X != 0, noMatrix);
            Refuse("Y", lacksMatrix && tile.Y != 0, noMatrix);
            bool hasRows = content.Indicators.Any(indicator => indicator.Kind is IndicatorKind.Digits or IndicatorKind.Bar);
            bool turnsRows = hasRows && tile.Orientation.QuarterTurns == 2;
            Refuse(
                "Rotation",
                lacksMatrix && tile.Orientation.QuarterTurns != 0 && !turnsRows,
                hasRows ? $"{noMatrix}, and its digits and bars take only Cw180" : noMatrix);
            Refuse("Mirror", lacksMatrix && tile.Orientation.Mirror, noMatrix);

            string noRows = $"{tile.TargetName} has no digits or bars";
            Refuse("Join", tile.Join && !hasRows, noRows);
            Refuse(
                "TurnDigits",
                tile.TurnDigits && !turnsRows && !(hasRows && tile.Order == TileOrder.TurnedSnake),
                hasRows ? "the tile is not upside down" : noRows);

            bool hasNoPlaces = lacksMatrix && !tile.Join;
            Refuse("GapX", tile.GapX != 0 && (lacksMatrix || tile.Across == 1), lacksMatrix ? noMatrix : "Across is 1");
            Refuse("GapY", tile.GapY != 0 && (lacksMatrix || tile.Down == 1), lacksMatrix ? noMatrix : "Down is 1");
            Refuse("Order", tile.Order != TileOrder.Rows && (hasNoPlaces || tile.Down == 1), hasNoPlaces ? noMatrix : "Down is 1");
            Refuse("Reverse", tile.Reverse && (hasNoPlaces || tile.Copies == 1), hasNoPlaces ? noMatrix : "there is only one tile");

            if (tile.Prefix is not null && MemberNamesAreFree.CheckIdentifier(tile.Prefix, tile.Attribute, problems))
            {
                string lamp = DisplayWords.SharedBy(content.Chips).SingleLampName();
                Refuse("Name", content.Indicators.Count == 0, $"{tile.TargetName} has no digits, bars or named {lamp}s");
            }
        }
    }
}
