namespace ChipSdk.Generator.Diagnostics;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class NearestName
{
    private const int MaxLength = 60;
    private const int MaxListed = 12;

    /// <summary>Returns the candidate that <paramref name="name"/> is most likely a slip for, or null if none is close.</summary>
    public static string? Of(string name, IEnumerable<string> candidates)
    {
        if (name.Length > MaxLength)
        {
            return null;
        }

        string? nearest = null;
        int limit = Math.Max(1, (name.Length + 1) / 3) + 1;
        foreach (string candidate in candidates.Where(candidate => Math.Abs(candidate.Length - name.Length) < limit))
        {
            int distance = Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance < limit)
            {
                (nearest, limit) = (candidate, distance);
            }
        }

        return nearest;
    }

    /// <summary>Follows a fault with the nearest candidate. If none is close, with the other advice, or else a list.</summary>
    public static Explanation Suggest(string fault, string name, IEnumerable<string> candidates, string? otherwise = null)
    {
        string[] all = [.. candidates];
        if (Of(name, all) is string nearest)
        {
            return new Explanation($"{fault} Did you mean {Spelling.Quote(nearest)}?") { Misspelt = name, Meant = nearest };
        }

        string more = all.Length > MaxListed ? ", …" : ".";
        otherwise ??= all.Length == 0 ? "Remove it." : $"Choose from {string.Join(", ", all.Take(MaxListed).Select(Spelling.Quote))}{more}";
        return $"{fault} {otherwise}";
    }

    /// <summary>Counts the letters to add, drop, change or swap with their neighbour.</summary>
    public static int Distance(string from, string to)
    {
        int[,] cost = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int change = cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(change, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[from.Length, to.Length];
    }
}
