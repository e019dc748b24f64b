namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>
/// Works out what a heading means from its words. It has a meaning only if every word in it is known,
/// so "Daily capacity (t)" is the supply, while "Capacity Road" and "Plant 2" are names.
/// </summary>
internal static class Vocabulary
{
    private const int LongestHeading = 60;
    private const int MostLooseWords = 4;

    /// <summary>What makes a cost something other than the leader's, on each item that moves.</summary>
    private const Part OtherMoney = Part.Fixed | Part.Holding | Part.Total | Part.Profit | Part.Revenue | Part.Follower | Part.Carrier
        | Part.Vehicle | Part.Least | Part.Most;

    /// <summary>What a least or a most may be of, other than goods.</summary>
    private const Part NotGoods = Part.Vehicle | Part.Time | Part.Distance | Part.Cost | Part.Rate | Part.Profit | Part.Total | Part.Result;

    /// <summary>The meaning of a heading.</summary>
    public static Word Of(string text)
    {
        List<string> words = HeadingWords(text);
        if (Idiom(string.Join(' ', words)) is { } idiom)
        {
            return idiom;
        }

        (Part all, Part last) = (0, 0);
        foreach (Part part in WithoutUnit(words).Select(Lexicon.PartOf))
        {
            (all, last) = (all | part, part.Has(Part.Filler | Part.Name | Part.Most | Part.Least | Part.Own) ? last : part);
        }

        return all.Has(Part.Unknown) ? Word.None : Combine(all | (PartsIn(text) & (Part.Follower | Part.Carrier)), last);
    }

    /// <summary>
    /// The meaning that the layout rules go by. A margin ends a table's places, so a heading that may be a place's name is none:
    /// it gives the amounts only if nothing else does.
    /// </summary>
    public static Word InLayout(string text)
    {
        static bool Qualifies(Part part) => part.Has(Part.Qualifiers) && !part.Has(Part.Filler | Part.Supply);
        Word word = Of(text);
        return word.IsMargin() && WithoutUnit(HeadingWords(text)).Select(Lexicon.PartOf).Any(Qualifies) ? Word.None : word;
    }

    /// <summary>All that the words of any text mention, known or not.</summary>
    public static Part PartsIn(string text) => Lexicon.PartsOf(Lexicon.Split(text, skipAsides: false));

    public static bool Mentions(string text, Part any) => PartsIn(text).Has(any);

    /// <summary>Least or Most, if a heading such as "Min demand" says so. In "Demand (max 40 t)" the aside does not count.</summary>
    public static Part BoundIn(string text) =>
        Lexicon.PartsOf(text.Any(char.IsDigit) ? HeadingWords(text)
            : Lexicon.Split(text, skipAsides: false)) & (Part.Least | Part.Most);

    /// <summary>
    /// Whether it says that a sum of money is for each item: "Unit cost", "Cost per crate", "$/t", but not "Cost per year".
    /// </summary>
    public static bool IsPerItem(string text)
    {
        List<string> words = Lexicon.Split(text.Replace("/", " per ", StringComparison.Ordinal), skipAsides: false);
        Part unit = Lexicon.PartsOf(words.SkipWhile(word => !IsPer(word)).Skip(1).Take(1));
        return unit == Part.None ? Lexicon.PartsOf(words).Has(Part.PerItem) : !unit.Has(Part.Period);
    }

    /// <summary>
    /// Whether it names what each item costs at a place: "Production cost", "Cost per tonne", but not "Holding cost per tonne".
    /// </summary>
    public static bool IsCostPerItem(string text) =>
        PartsIn(text) is var parts && parts.Has(Part.Cost) && Units.RateIn(text) is null
        && !parts.Has(OtherMoney)
        && (IsPerItem(text) || (parts.Has(Part.Making) && !parts.Has(Part.Period)));

    /// <summary>Whether it names lengths, and no money: "Km", "Road distance", but not "Rate" or "Cost per km".</summary>
    public static bool IsDistance(string text) =>
        PartsIn(text) is var parts && parts.Has(Part.Distance) && !parts.Has(Part.Cost | Part.Rate | Part.Profit)
            && Units.CurrencyIn(text) is null;

    /// <summary>
    /// Whether it speaks of a least or a most of goods, in words that are not all known: "Max crates", but not "Max speed".
    /// </summary>
    public static bool IsUnknownBound(string text) =>
        HeadingWords(text) is { Count: > 0 and <= MostLooseWords } words && Lexicon.PartsOf(words) is var parts
            && parts.Has(Part.Least | Part.Most)
        && words[^1] != "min" && !parts.Has(NotGoods);

    /// <summary>Whether a label such as "Objective", "Least total" or "Min cost" is that of what a plan comes to.</summary>
    public static bool NamesResult(string label) =>
        PartsIn(label) is var parts
            && (parts.Has(Part.Result) || (parts.Has(Part.Total) && !parts.Has(Part.Most | Part.Capacity | Part.Fixed))
            || (parts.Has(Part.Least) && parts.Has(Part.Cost)) || (parts.Has(Part.Most) && parts.Has(Part.Profit)));

    /// <summary>"Max quantity": a limit on a lane, but a place's amount.</summary>
    public static bool IsMostQuantity(string text) => Of(text) == Word.Limit && Mentions(text, Part.Quantity);

    /// <summary>What a free title such as "Table 2: driving times" suggests that a table holds.</summary>
    public static Word Suggested(string title)
    {
        Part all = PartsIn(title);
        bool isMoney = all.Has(Part.Cost | Part.Distance | Part.Rate);
        bool isAboutLanes = all.Has(Part.Lane | Part.Quantity | Part.Plan);
        return all switch
        {
            _ when all.Has(Part.Follower) => all.Has(Part.Time) ? Word.Time : Word.FollowerCost,
            _ when all.Has(Part.Fixed) && isMoney && !all.Has(Part.Making | Part.PerItem) => Word.FixedCost,
            _ when all.Has(Part.Profit) && !all.Has(Part.Cost) => Word.Profit,
            _ when all.Has(Part.Revenue) && (!all.Has(Part.Cost) || all.Has(Part.Price)) => Word.Revenue,
            _ when isMoney => all.Has(Part.Carrier) && !all.Has(Part.Own) ? Word.CarrierCost : Word.Cost,
            _ when all.Has(Part.Time) => Word.Time,
            _ when isAboutLanes && all.Has(Part.Least) && !all.Has(Part.Supply | Part.Demand) => Word.Minimum,
            _ when isAboutLanes && all.Has(Part.Most) && !all.Has(Part.Supply | Part.Demand) => Word.Limit,
            _ when all.Has(Part.Lane) && all.Has(Part.Capacity) => Word.Limit,
            _ when all.Has(Part.Supply) != all.Has(Part.Demand) => all.Has(Part.Supply) ? Word.Supply : Word.Demand,
            _ => all.Has(Part.Quantity | Part.Plan) ? Word.Quantity : Word.None,
        };
    }

    /// <summary>The amount that a short heading with unknown words in it, such as "Mill capacity", may stand for.</summary>
    public static Word Loosely(string text)
    {
        List<string> words = HeadingWords(text);
        return words.Count is 0 or > MostLooseWords ? Word.None
            : Suggested(text) is var word && word.IsAmount() ? word
            : Lexicon.LooseSupplies.Contains(words[^1]) ? Word.Supply
            : Lexicon.LooseDemands.Contains(words[^1]) ? Word.Demand
            : Word.None;
    }

    /// <summary>Whether a name such as "Total UK" may be that of a total.</summary>
    public static bool MentionsTotal(string name) =>
        name.Contains("total", StringComparison.OrdinalIgnoreCase)
        && Lexicon.Split(name, skipAsides: false).Exists(word => word is "total" or "totals" or "subtotal");

    /// <summary>The party that a cell such as "Own fleet" or "Contractor" stands for; null for any other text.</summary>
    public static Party? PartyOf(string text) => (PartsIn(text) & ~Part.Filler) switch
    {
        Part.Own => Party.Leader,
        Part.Follower or Part.Carrier => Party.Follower,
        _ => null,
    };

    public static bool IsPer(string word) => word is "per" or "pro" or "por" or "je";

    private static List<string> HeadingWords(string text) => text.Length > LongestHeading ? [] : Lexicon.Split(text, skipAsides: true);

    /// <summary>What follows "per" or "in" is a unit.</summary>
    private static IEnumerable<string> WithoutUnit(List<string> words) =>
        words.TakeWhile((word, at) => at == 0 || !(IsPer(word) || word == "in"));

    /// <summary>Headings whose meaning is not the sum of their words, the symbols of textbooks among them.</summary>
    private static Word? Idiom(string heading) => heading switch
    {
        "" => Word.None,
        "served by" or "delivered by" or "shipped by" or "hauled by" => Word.ServedBy,
        "average" or "mean" => Word.Total,
        "x" or "x coord" or "x coordinate" or "xcoord" => Word.X,
        "y" or "y coord" or "y coordinate" or "ycoord" => Word.Y,
        "lat" or "latitude" => Word.Lat,
        "lon" or "lng" or "long" or "longitude" => Word.Lon,
        "c ij" or "cij" => Word.Cost,
        "u ij" or "uij" => Word.Limit,
        "l ij" or "lij" => Word.Minimum,
        _ => null,
    };

    private static Word Combine(Part all, Part last) =>
        all.Has(Part.Total) ? TotalOf(all)
        : all.Has(Part.OfTotal) ? Word.None
        : LaneFigure(all) ?? AmountOrLimit(all, last) ?? Caption(all);

    private static Word TotalOf(Part all) =>
        all.Has(Part.Cost) ? Word.Total : all.Has(Part.Supply) ? Word.TotalSupply : all.Has(Part.Demand) ? Word.TotalDemand
            : Word.Total;

    private static Word? LaneFigure(Part all)
    {
        bool isMoney = all.Has(Part.Cost | Part.Distance | Part.Rate);
        return all switch
        {
            _ when all.Has(Part.Bonus) => Word.Bonus,
            _ when all.Has(Part.Time) && !all.Has(Part.Cost) => Word.Time,
            _ when all.Has(Part.Follower) => isMoney ? Word.FollowerCost : Word.None,
            _ when all.Has(Part.Fixed) && !all.Has(Part.Supply | Part.Demand) => Word.FixedCost,
            _ when all.Has(Part.Profit) => Word.Profit,
            _ when all.Has(Part.Revenue) => Word.Revenue,
            _ when all.Has(Part.Carrier) && isMoney => Word.CarrierCost,
            _ => all.Has(Part.Cost) ? Word.Cost : isMoney ? Word.Distance : null,
        };
    }

    private static Word? AmountOrLimit(Part all, Part last) => all switch
    {
        _ when all.Has(Part.Lane) && all.Has(Part.Least) => Word.Minimum,
        _ when all.Has(Part.Lane) && all.Has(Part.Capacity | Part.Most) => Word.Limit,
        _ when all.Has(Part.Lane) && !all.Has(Part.From | Part.To | Part.Quantity) => Word.None,
        _ when (all.Has(Part.Supply) && all.Has(Part.Demand)) || (all.Has(Part.From) && all.Has(Part.To)) => Word.Corner,
        _ when all.Has(Part.Supply) => last.Has(Part.Places) ? Word.Source : Word.Supply,
        _ when all.Has(Part.Demand) => last.Has(Part.Places) ? Word.Destination : Word.Demand,
        _ when all.Has(Part.Least | Part.Most) && !last.Has(Part.Places) => all.Has(Part.Least) ? Word.Minimum : Word.Limit,
        _ when all.Has(Part.Balance) && !last.Has(Part.Places) => Word.Balance,
        _ => all.Has(Part.Quantity) ? Word.Quantity : null,
    };

    private static Word Caption(Part all) => all switch
    {
        _ when all.Has(Part.From | Part.To) => all.Has(Part.From) ? Word.Source : Word.Destination,
        _ when all.Has(Part.Sender) => all.Has(Part.Receiver) ? Word.Corner : Word.Source,
        _ when all.Has(Part.Receiver) => Word.Destination,
        _ when all.Has(Part.Place) => Word.Place,
        _ when all.Has(Part.Carrier) => Word.Carrier,
        _ when all.Has(Part.Product) => Word.Product,
        _ when all.Has(Part.Period) => Word.Period,
        _ => all.Has(Part.Name | Part.Site) ? Word.Name : all.Has(Part.Sign) ? Word.Sign : Word.None,
    };
}
