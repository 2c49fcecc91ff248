using System.Globalization;

namespace ChipSdk;

/// <summary>Puts a line that has Hebrew or Arabic into the order in which it is drawn, from the left.</summary>
internal static class VisualOrder
{
    private const string Mirrored = BidiRules.Brackets + "<>«»‹›≤≥";

    /// <summary>Kept from one line to the next, so that drawing allocates nothing.</summary>
    [ThreadStatic]
    private static Cluster[]? s_clusters;

    /// <summary>Tells whether a paragraph reads from the right, as its first letter decides.</summary>
    public static bool IsRightToLeft(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && Cluster.ClassOf(text) is not (BidiClass.Left or BidiClass.Right or BidiClass.ArabicLetter))
        {
            text = text[1..];
        }

        return !text.IsEmpty && Cluster.ClassOf(text) != BidiClass.Left;
    }

    /// <summary>Returns a line's clusters, which last until this thread's next call; none if the line needs no reordering.</summary>
    public static ReadOnlySpan<Cluster> Of(ReadOnlySpan<char> line, bool? isRightToLeft)
    {
        if (isRightToLeft != true && !HasRightToLeft(line))
        {
            return [];
        }

        Span<Cluster> clusters = Split(line);
        BidiRules.SetLevels(clusters, isRightToLeft ?? IsRightToLeft(line));
        foreach (ref Cluster cluster in clusters)
        {
            int index = cluster.Level % 2 == 1 ? Mirrored.IndexOf(cluster.Shown) : -1;
            cluster.Shown = index < 0 ? cluster.Shown : Mirrored[index ^ 1];
        }

        ReverseFrom(level: 2, clusters);
        ReverseFrom(level: 1, clusters);
        return clusters;
    }

    private static bool HasRightToLeft(ReadOnlySpan<char> line)
    {
        for (int i = 0; i < line.Length; i++)
        {
            if (line[i] >= '\u0590' && Cluster.ClassOf(line[i..]) is BidiClass.Right or BidiClass.ArabicLetter or BidiClass.ArabicNumber)
            {
                return true;
            }
        }

        return false;
    }

    private static Span<Cluster> Split(ReadOnlySpan<char> line)
    {
        if (s_clusters is null || s_clusters.Length < line.Length)
        {
            s_clusters = new Cluster[Math.Max(256, 2 * line.Length)];
        }

        int count = 0;
        for (int start = 0; start < line.Length; start += StringInfo.GetNextTextElementLength(line[start..]))
        {
            BidiClass kind = Cluster.ClassOf(line[start..]);
            if (kind != BidiClass.Neutral || !PlainForms.IsInvisible(line[start]))
            {
                s_clusters[count++] = new Cluster(start, ArabicForms.Of(line, start), kind);
            }
        }

        return s_clusters.AsSpan(0, count);
    }

    private static void ReverseFrom(int level, Span<Cluster> clusters)
    {
        int start = 0;
        for (int end = 0; end <= clusters.Length; end++)
        {
            if (end == clusters.Length || clusters[end].Level < level)
            {
                clusters[start..end].Reverse();
                start = end + 1;
            }
        }
    }
}
