namespace ChipSdk;

/// <summary>The shapes of characters on 7-, 14- or 16-segment digits: printable ASCII and the degree sign.</summary>
internal sealed class SegmentFont
{
    // Segments go by their datasheet letters; 1 and 2 are the halves of g, 3 and 4 of a, 5 and 6 of d. One letter a bit of Segments.
    private const string SegmentLetters = "abcdef12hjklmn.:3456";
    private const Segments Inner = Segments.H | Segments.J | Segments.K | Segments.L | Segments.M | Segments.N;
    private const Segments ThreeBars = Segments.A | Segments.G | Segments.D;

    private readonly Dictionary<char, Segments> _shapes = [];

    private SegmentFont(string table, SegmentFont? basis = null, bool splitsBars = false)
    {
        foreach ((char character, Segments shape) in basis?._shapes ?? [])
        {
            _shapes[character] = splitsBars ? SplitBars(shape) : shape;
        }

        foreach (string entry in table.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            _shapes[entry[0]] = ParseShape(entry[2..]);
        }

        _shapes[' '] = Segments.None;
        _shapes['º'] = _shapes['°'];
    }

    /// <summary>The font of 7-segment digits. A letter that has only one legible form takes it in both cases.</summary>
    public static SegmentFont Seven { get; } = new("""
        0=abcdef 1=bc 2=abdeg 3=abcdg 4=bcfg 5=acdfg 6=acdefg 7=abc 8=abcdefg 9=abcdfg
        A=abcefg B=cdefg C=adef D=bcdeg E=adefg F=aefg G=acdef H=bcefg I=ef J=bcde K=acefg L=def M=aceg
        N=abcef O=abcdef P=abefg Q=abcfg R=eg S=acdfg T=defg U=bcdef V=bcdef W=bdfg X=bcefg Y=bcdfg Z=abdeg
        a=abcefg b=cdefg c=deg d=bcdeg e=adefg f=aefg g=abcdfg h=cefg i=e j=cd k=acefg l=ef m=aceg
        n=ceg o=cdeg p=abefg q=abcfg r=eg s=acdfg t=defg u=cde v=cde w=bdfg x=bcefg y=bcdfg z=abdeg
        -=g _=d ==dg °=abfg "=bf '=b `=f ,=c ?=abeg !=bd ^=abf ~=a |=ef /=beg \=cfg
        (=adef )=abcd [=adef ]=abcd {=adef }=abcd <=afg >=abg .=. :=:
        """);

    public static SegmentFont Fourteen { get; } = new("""
        0=abcdefkl 1=bc 2=abdeg 3=abcd2 4=bcfg 5=acdfg 6=acdefg 7=abc 8=abcdefg 9=abcdfg
        A=abcefg B=abcd2jm C=adef D=abcdjm E=adef1 F=aef1 G=acdef2 H=bcefg I=adjm J=bcde K=ef1kn L=def M=bcefhk
        N=bcefhn O=abcdef P=abefg Q=abcdefn R=abefgn S=acd2h T=ajm U=bcdef V=efkl W=bcefln X=hkln Y=hkm Z=adkl
        a=de1m b=cdefg c=deg d=bcdeg e=de1l f=gkm g=abcd2h h=cefg i=m j=bcd k=jkmn l=ef m=cegm
        n=ceg o=cdeg p=aef1k q=abcfg r=eg s=d2n t=defg u=cde v=el w=celn x=gln y=bcd2j z=d1l
        -=g _=d ==dg °=abfg "=fj '=j `=h ,=l ?=ab2m !=dj ^=ln ~=a |=jm /=kl \=hn
        (=kn )=hl [=adef ]=abcd {=ad1hl }=ad2kn <=dkl >=dhn .=. :=:
        #=bcdgjm $=acdfgjm %=cfkl &=ade1hkn *=ghjklmn +=gjm ;=jl @=abdef2j
        """);

    /// <summary>The font of 16-segment digits: that of 14 segments, with narrow brackets and small letters.</summary>
    public static SegmentFont Sixteen { get; } = new("""
        [=46jm ]=35jm {=146jm }=235jm %=cfgjklm36 a=e1m56 c=e15 e=e15l f=gjm4 j=ejm5 o=e1m5 r=e1 t=gjm6 u=em5 z=15l
        """, Fourteen, splitsBars: true);

    /// <summary>For a middle bar that is undivided. The other shapes that need half of it give way to those of 7 segments.</summary>
    internal static SegmentFont Thirteen { get; } = new("B=abcdgjm K=efgkn S=acdgh", Fourteen);

    /// <summary>The segments of a character. One that the font lacks is three horizontal bars.</summary>
    public Segments this[char character] => _shapes.GetValueOrDefault(character, ThreeBars);

    public static SegmentFont For(SegmentBit[] electrodes)
    {
        if (!electrodes.Any(electrode => (electrode.Segment & Inner) != 0))
        {
            return Seven;
        }

        if (electrodes.Any(electrode => electrode.Segment.HasFlag(Segments.A1)))
        {
            return Sixteen;
        }

        return electrodes.Any(electrode => electrode.Segment.HasFlag(Segments.G)) ? Thirteen : Fourteen;
    }

    /// <summary>Returns a shape as this font's digits have it: a whole bar is both of its halves, and half of an undivided bar is all of it.</summary>
    internal Segments Adopt(Segments shape)
    {
        if (this == Sixteen)
        {
            return SplitBars(shape);
        }

        shape = Replace(shape, Segments.A1 | Segments.A2, Segments.A);
        shape = Replace(shape, Segments.D1 | Segments.D2, Segments.D);
        return this == Seven ? Replace(shape, Segments.G, Segments.G) : shape;
    }

    private static Segments SplitBars(Segments shape)
    {
        shape = Replace(shape, Segments.A, Segments.A1 | Segments.A2);
        return Replace(shape, Segments.D, Segments.D1 | Segments.D2);
    }

    private static Segments Replace(Segments shape, Segments anyOf, Segments with) => (shape & anyOf) == 0 ? shape : (shape & ~anyOf) | with;

    private static Segments ParseShape(string letters)
    {
        Segments shape = Segments.None;
        foreach (char letter in letters)
        {
            shape |= letter == 'g' ? Segments.G : (Segments)(1 << SegmentLetters.IndexOf(letter, StringComparison.Ordinal));
        }

        return shape;
    }
}
