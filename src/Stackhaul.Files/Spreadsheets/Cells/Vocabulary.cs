using System.Text;

namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>What a heading means.</summary>
internal enum Word
{
    None,
    Supply,
    Demand,

    /// <summary>"Total supply": the supplies, unless another line has a better claim.</summary>
    TotalSupply,
    TotalDemand,
    Total,
    Sign,
    ServedBy,
    Source,
    Destination,

    /// <summary>A place on either side, such as a warehouse.</summary>
    Place,

    /// <summary>A caption that names both sides, such as "From/To".</summary>
    Corner,
    Name,
    Cost,

    /// <summary>A distance or a rate: the cost, unless something is called that.</summary>
    Distance,
    FollowerCost,
    Time,
    Quantity,
    X,
    Y,
    Lat,
    Lon,
}

/// <summary>
/// Knows the words that people put over their figures. A heading has a meaning only if every word in it is known,
/// so "Daily capacity (t)" is the supply, while "Capacity Road" and "Plant 2" are names.
/// </summary>
internal static class Vocabulary
{
    private const int LongestHeading = 60;
    private const int MostLooseWords = 4;

    private static readonly Dictionary<string, Part> Parts = Index(
        (Part.Supply, "supply supplies capacity capacities output production available availability stock stocks inventory "
            + "estoque oferta ofertas capacidad capacidade disponibilidad disponibilidade disponible producción produção "
            + "angebot angebotsmenge kapazität vorrat bestand lagerbestand offre capacité offerta"),
        (Part.Demand, "demand demands demanded requirement requirements required allocation need needs needed "
            + "demanda demandas nachfrage nachfragemenge bedarf bedarfsmenge demande domanda"),
        (Part.From, "from source sources origin origins origen orígenes origem origine saida saída von quelle"),
        (Part.To, "to destination destinations dest destino destinos nach ziel"),
        (Part.Sender, "plant plants factory factories cannery canneries supplier suppliers werk planta fábrica"),
        (Part.Receiver, "market markets customer customers store stores facility facilities client clients cliente clientes kunde kunden"),
        (Part.Place, "warehouse warehouses depot depots node nodes point points lager almacén"),
        (Part.Name, "name names id code"),
        (Part.Cost, "cost costs price kosten transportkosten stückkosten costo costos coste costes custo custos coût"),
        (Part.Distance, "rate rates distance distances km miles entfernung distancia distância"),
        (Part.Time, "time times zeit tiempo tempo"),
        (Part.Follower, "follower followers"),
        (Part.Quantity, "shipment shipments quantity quantities qty amount amounts flow flows menge cantidad quantidade"),
        (Part.Total, "total totals subtotal sum all summe gesamt gesamtsumme insgesamt suma soma totale totales "
            + "shipped sent received delivered supplied used outflow inflow"),
        (Part.OfTotal, "grand overall general geral sub out row column"),
        (Part.Sign, "sign relation"),
        (Part.Filler, "unit units daily weekly monthly annual yearly max maximum pulls transport transportation ship shipping freight travel leader s of the table matrix "
            + "constraints tons tonnes kg pallets cases hours minutes min days day week month ton usd eur gbp"));

    [Flags]
    private enum Part
    {
        Unknown = 1,
        Filler = 1 << 1,
        Supply = 1 << 2,
        Demand = 1 << 3,
        From = 1 << 4,
        To = 1 << 5,
        Sender = 1 << 6,
        Receiver = 1 << 7,
        Place = 1 << 8,
        Name = 1 << 9,
        Cost = 1 << 10,
        Distance = 1 << 11,
        Time = 1 << 12,
        Follower = 1 << 13,
        Quantity = 1 << 14,
        Total = 1 << 15,
        Sign = 1 << 16,

        /// <summary>Known only beside a total: "Grand total" is a heading, "General Store" a name.</summary>
        OfTotal = 1 << 17,
        Places = From | To | Sender | Receiver | Place,
    }

    /// <summary>The meaning of a heading.</summary>
    public static Word Of(string text)
    {
        List<string> words = text.Length > LongestHeading ? [] : Split(text, skipAsides: true);
        switch (string.Join(' ', words))
        {
            case "": return Word.None;
            case "served by": return Word.ServedBy;
            case "average" or "mean": return Word.Total;
            case "x": return Word.X;
            case "y": return Word.Y;
            case "lat" or "latitude": return Word.Lat;
            case "lon" or "lng" or "long" or "longitude": return Word.Lon;
        }

        // What follows "per" or "in" is a unit.
        (Part all, Part last) = (0, 0);
        foreach (string word in words.TakeWhile((word, at) => at == 0 || word is not ("per" or "in" or "pro" or "por" or "je")))
        {
            Part part = Parts.GetValueOrDefault(word, Part.Unknown);
            (all, last) = (all | part, part is Part.Filler or Part.Name ? last : part);
        }

        return all.HasFlag(Part.Unknown) ? Word.None
            : Combine(text.Contains("follower", StringComparison.OrdinalIgnoreCase) ? all | Part.Follower : all, last);
    }

    /// <summary>What a free title such as "Table 2: driving times" suggests that a table holds.</summary>
    public static Word Suggested(string title)
    {
        List<string> words = Split(title, skipAsides: false);
        Part all = words.Aggregate((Part)0, (parts, word) => parts | Parts.GetValueOrDefault(word));
        return all.HasFlag(Part.Follower) ? (all.HasFlag(Part.Time) ? Word.Time : Word.FollowerCost)
            : (all & (Part.Cost | Part.Distance)) != 0 ? Word.Cost
            : all.HasFlag(Part.Time) ? Word.Time
            : all.HasFlag(Part.Supply) != all.HasFlag(Part.Demand) ? (all.HasFlag(Part.Supply) ? Word.Supply : Word.Demand)
            : all.HasFlag(Part.Quantity) || words.Exists(word => word is "shipped" or "plan" or "solution" or "decision" or "variables") ? Word.Quantity
            : Word.None;
    }

    /// <summary>The amount that a short heading with unknown words in it, such as "Mill capacity", may stand for.</summary>
    public static Word Loosely(string text)
    {
        List<string> words = text.Length > LongestHeading ? [] : Split(text, skipAsides: true);
        return words.Count is 0 or > MostLooseWords ? Word.None
            : Suggested(text) is var word && word.IsAmount() ? word
            : words[^1] is "orders" or "ordered" or "forecast" or "consumption" ? Word.Demand
            : Word.None;
    }

    /// <summary>Whether a name such as "Total UK" may be that of a total.</summary>
    public static bool MentionsTotal(string name) =>
        name.Contains("total", StringComparison.OrdinalIgnoreCase) && Split(name, skipAsides: false).Exists(word => word is "total" or "totals" or "subtotal");

    /// <summary>Supply or Demand, for a word that is an amount.</summary>
    public static Word Side(this Word amount) => amount is Word.Supply or Word.TotalSupply ? Word.Supply : Word.Demand;

    public static bool IsAmount(this Word word) => word is Word.Supply or Word.Demand or Word.TotalSupply or Word.TotalDemand;

    public static bool IsTotal(this Word word) => word is Word.Total or Word.TotalSupply or Word.TotalDemand;

    /// <summary>Whether it heads a line at a table's edge, rather than a place's own line.</summary>
    public static bool IsMargin(this Word word) => word.IsAmount() || word is Word.Total or Word.Sign or Word.ServedBy;

    public static bool IsPlace(this Word word) => word is Word.Source or Word.Destination or Word.Place;

    /// <summary>Whether it names a figure that each lane has.</summary>
    public static bool IsLaneFigure(this Word word) => word is Word.Cost or Word.Distance or Word.FollowerCost or Word.Time or Word.Quantity;

    /// <summary>Whether it could stand over a column of names.</summary>
    public static bool IsCaption(this Word word) => word.IsPlace() || word.IsLaneFigure() || word is Word.Corner or Word.Name;

    public static bool IsFollowers(this Word word) => word is Word.FollowerCost or Word.Time;

    public static bool IsCoordinate(this Word word) => word is Word.X or Word.Y or Word.Lat or Word.Lon;

    private static Word Combine(Part all, Part last)
    {
        bool Has(Part parts) => (all & parts) != 0;
        bool Both(Part one, Part other) => Has(one) && Has(other);
        return all switch
        {
            _ when Has(Part.Total) => Has(Part.Cost) ? Word.Total : Has(Part.Supply) ? Word.TotalSupply : Has(Part.Demand) ? Word.TotalDemand : Word.Total,
            _ when Has(Part.OfTotal) => Word.None,
            _ when Has(Part.Time) && !Has(Part.Cost) => Word.Time,
            _ when Has(Part.Follower) => Has(Part.Cost | Part.Distance) ? Word.FollowerCost : Word.None,
            _ when Has(Part.Cost) => Word.Cost,
            _ when Has(Part.Distance) => Word.Distance,
            _ when Both(Part.Supply, Part.Demand) || Both(Part.From, Part.To) => Word.Corner,
            _ when Has(Part.Supply) => (last & Part.Places) != 0 ? Word.Source : Word.Supply,
            _ when Has(Part.Demand) => (last & Part.Places) != 0 ? Word.Destination : Word.Demand,
            _ when Has(Part.Quantity) => Word.Quantity,
            _ when Has(Part.From | Part.To) => Has(Part.From) ? Word.Source : Word.Destination,
            _ when Has(Part.Sender) => Has(Part.Receiver) ? Word.Corner : Word.Source,
            _ when Has(Part.Receiver) => Word.Destination,
            _ => Has(Part.Place) ? Word.Place : Has(Part.Name) ? Word.Name : Has(Part.Sign) ? Word.Sign : Word.None,
        };
    }

    /// <summary>The words in lower case, split at punctuation and inside camelCase. Asides in brackets hold units.</summary>
    private static List<string> Split(string text, bool skipAsides)
    {
        List<string> words = [];
        var word = new StringBuilder();
        (int depth, char before) = (0, ' ');
        foreach (char letter in text + " ")
        {
            depth = Math.Max(0, depth + (!skipAsides ? 0 : letter is '(' or '[' ? 1 : letter is ')' or ']' ? -1 : 0));
            bool kept = depth == 0 && char.IsLetterOrDigit(letter);
            if (word.Length > 0 && (!kept || (char.IsUpper(letter) && char.IsLower(before))))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            word.Append(char.ToLowerInvariant(letter), kept ? 1 : 0);
            before = letter;
        }

        return words;
    }

    private static Dictionary<string, Part> Index(params (Part Part, string Words)[] lists)
    {
        var parts = new Dictionary<string, Part>(StringComparer.Ordinal);
        foreach ((Part part, string words) in lists)
        {
            foreach (string word in words.Split(' '))
            {
                parts.Add(word, part);
            }
        }

        return parts;
    }
}
