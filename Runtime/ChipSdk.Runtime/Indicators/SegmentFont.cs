namespace ChipSdk;

/// <summary>The shapes of characters on 7- or 14-segment digits: printable ASCII and the degree sign.</summary>
public sealed class SegmentFont
{
    // Segments go by their datasheet letters; 1 and 2 are the halves of g. One letter a bit of Segments.
    private const string SegmentLetters = "abcdef12hjklmn.:";
    private const Segments Replacement = Segments.A | Segments.G | Segments.D;

    private readonly Dictionary<char, Segments> _shapes = [];

    private SegmentFont(string table)
    {
        foreach (string entry in table.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            _shapes.Add(entry[0], ParseShape(entry[2..]));
        }

        _shapes[' '] = Segments.None;
        _shapes['\u00A0'] = Segments.None;
        _shapes['\u2212'] = _shapes['-'];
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

    /// <summary>The font of 14-segment digits.</summary>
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

    /// <summary>The segments of a character. One that the font lacks is three horizontal bars.</summary>
    public Segments this[char character] => _shapes.TryGetValue(character, out Segments shape) ? shape : Replacement;

    /// <summary>Returns the font for a digit that has the given segments.</summary>
    public static SegmentFont For(Segments wired) => (wired & Segments.H) == 0 ? Seven : Fourteen;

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
