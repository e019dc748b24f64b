using System.Text;

namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>
/// What one word adds to the meaning of a heading. A word may have several parts: "capacity" is a supply, and perhaps a limit.
/// </summary>
[Flags]
internal enum Part : long
{
    None = 0,
    Unknown = 1L << 0,
    Filler = 1L << 1,
    Supply = 1L << 2,
    Demand = 1L << 3,
    From = 1L << 4,
    To = 1L << 5,
    Sender = 1L << 6,
    Receiver = 1L << 7,
    Place = 1L << 8,
    Name = 1L << 9,
    Cost = 1L << 10,
    Distance = 1L << 11,
    Time = 1L << 12,
    Follower = 1L << 13,
    Quantity = 1L << 14,
    Total = 1L << 15,
    Sign = 1L << 16,

    /// <summary>Known only beside a total: "Grand total" is a heading, "General Store" a name.</summary>
    OfTotal = 1L << 17,

    /// <summary>"City": a place in "Origin city", and no more than a name by itself.</summary>
    Site = 1L << 18,
    Hub = 1L << 19,
    Lane = 1L << 20,
    Capacity = 1L << 21,
    Most = 1L << 22,
    Least = 1L << 23,
    Rate = 1L << 24,
    Price = 1L << 25,
    Profit = 1L << 26,
    Revenue = 1L << 27,
    Fixed = 1L << 28,

    /// <summary>What is done to an item at a place: its cost comes on top of the freight.</summary>
    Making = 1L << 29,
    PerItem = 1L << 30,
    Carrier = 1L << 31,
    Own = 1L << 32,
    Bonus = 1L << 33,
    Balance = 1L << 34,
    Product = 1L << 35,
    Period = 1L << 36,

    /// <summary>A limit on a vehicle is none on a lane, as more vehicles can go.</summary>
    Vehicle = 1L << 37,

    /// <summary>Marks what a plan decides, or comes to.</summary>
    Plan = 1L << 38,

    /// <summary>About goods that stay where they are, or never come.</summary>
    Holding = 1L << 39,
    Maximise = 1L << 40,
    Minimise = 1L << 41,

    /// <summary>"Shipping": in "Production and shipping cost" the freight is included.</summary>
    Freight = 1L << 42,

    /// <summary>Marks what a whole plan comes to.</summary>
    Result = 1L << 43,

    /// <summary>"Type": the heading of words such as Plant and Customer, which are no places' names.</summary>
    Kind = 1L << 44,

    /// <summary>"Score": no money, but the more the better.</summary>
    Merit = 1L << 45,
    Assignment = 1L << 46,

    /// <summary>"Worker", "Task": what an assignment pairs.</summary>
    Assignee = 1L << 47,

    /// <summary>About goods that leave and never arrive.</summary>
    Loss = 1L << 48,

    /// <summary>"Allowed": the heading of a yes or a no for each lane or place.</summary>
    Switch = 1L << 49,
    Places = From | To | Sender | Receiver | Place | Site,

    /// <summary>Words that make a plausible name of an amount's heading, as in "Own production" or "City Stock".</summary>
    Qualifiers = Site | Hub | Own | Carrier | Product | Period | Making | Balance | Profit | Revenue | Fixed | Bonus,
}

/// <summary>The words that people put over their figures, in the languages that we have met them in.</summary>
internal static class Lexicon
{
    private static readonly Dictionary<string, Part> Parts = Index(
        (Part.Supply, "supply supplies output available availability oferta ofertas disponibilidad "
            + "disponibilidade disponible angebot angebotsmenge offre offerta"),
        (Part.Supply | Part.Holding, "stock stocks inventory estoque vorrat bestand lagerbestand"),
        (Part.Unknown | Part.Holding, "holding storage carrying disposal shortage penalty backorder"),
        (Part.Supply | Part.Capacity, "capacity capacities capacidad capacidade kapazität capacité"),
        (Part.Supply | Part.Making, "production producción produção"),
        (Part.Demand, "demand demands demanded requirement requirements required allocation need needs needed "
            + "demanda demandas nachfrage nachfragemenge bedarf bedarfsmenge demande domanda"),
        (Part.Balance, "net balance imbalance"),
        (Part.From, "from source sources origin origins origen orígenes origem origine saida saída von quelle"),
        (Part.To, "to destination destinations dest destino destinos nach ziel"),
        (Part.Sender, "plant plants factory factories cannery canneries supplier suppliers werk planta fábrica"),
        (Part.Receiver, "market markets customer customers store stores facility facilities client clients cliente clientes "
            + "kunde kunden"),
        (Part.Place, "warehouse warehouses depot depots node nodes point points lager almacén"),
        (Part.Place | Part.Hub, "hub hubs dc dcs crossdock transshipment transhipment"),
        (Part.Site, "city cities town towns site sites location locations"),
        (Part.Name, "name names id code"),
        (Part.Lane, "lane lanes arc arcs route routes link links edge edges"),
        (Part.Cost, "cost costs kosten transportkosten stückkosten costo costos coste costes custo custos coût coûts"),
        (Part.Cost | Part.Price, "price prices"),
        (Part.Distance, "distance distances km kilometres kilometers miles mileage metres meters entfernung distancia distância"),
        (Part.Rate, "rate rates tariff tariffs"),
        (Part.Profit, "profit profits margin margins contribution gewinn deckungsbeitrag beneficio beneficios ganancia ganancias "
            + "utilidad utilidades lucro lucros bénéfice"),
        (Part.Revenue, "revenue revenues selling erlös ingreso ingresos receita"),
        (Part.Fixed, "fixed opening setup rent lease investment fixkosten fijo fijos fixo fixos fixe"),
        (Part.Making, "manufacturing making purchase purchasing procurement processing handling loading material variable prod"),
        (Part.Time, "time times zeit tiempo tempo"),
        (Part.Follower, "follower followers"),
        (Part.Carrier, "carrier carriers haulier hauliers hauler haulers contractor contractors subcontractor forwarder 3pl "
            + "spedition spediteur transportista transportadora"),
        (Part.Filler | Part.Own, "leader"),
        (Part.Own, "own our ours us we you your fleet inhouse internal company"),
        (Part.Quantity, "shipment shipments quantity quantities qty amount amounts flow flows menge cantidad quantidade"),
        (Part.Bonus, "bonus bonuses"),
        (Part.Most, "max maximum maximal máximo limit limits cap upper ub ceiling throughput obergrenze"),
        (Part.Least, "min minimum minimums minimal mínimo lower lb untergrenze mindestmenge"),
        (Part.Total, "total totals subtotal sum all summe gesamt gesamtsumme insgesamt suma soma totale totales "
            + "sent received delivered supplied used outflow inflow"),
        (Part.Total | Part.Plan, "shipped"),
        (Part.OfTotal, "grand overall general geral sub out row column"),
        (Part.Sign, "sign relation"),
        (Part.Product, "product products commodity commodities sku skus producto produto produkt artikel"),
        (Part.Period, "period periods year years quarter date periodo período"),
        (Part.Filler | Part.Period, "day week month daily weekly monthly annual yearly"),
        (Part.Filler | Part.Product | Part.PerItem, "item"),
        (Part.Filler | Part.PerItem, "unit each"),
        (Part.Filler | Part.Freight, "transport transportation ship shipping freight travel"),
        (Part.Filler, "units items loads pulls s of the table matrix bound bounds constraints tons tonnes kg pallets cases "
            + "hours minutes days ton usd eur gbp"),
        (Part.Unknown | Part.Vehicle, "truck trucks vehicle vehicles lorry van container speed weight height temperature"),
        (Part.Unknown | Part.Maximise | Part.Result, "maximise maximize maximisation maximization maximizar maximieren"),
        (Part.Unknown | Part.Minimise | Part.Result, "minimise minimize minimisation minimization minimizar minimieren"),
        (Part.Unknown | Part.Result, "objective optimal optimum z result"),
        (Part.Unknown | Part.Kind, "type kind role category typ tipo"),
        (Part.Unknown | Part.Merit, "score scores rating ratings satisfaction suitability efficiency productivity benefit benefits"),
        (Part.Unknown | Part.Assignment, "assignment assignments assign hungarian asignación asignacion atribuição affectation zuordnung"),
        (Part.Unknown | Part.Assignee, "task tasks job jobs worker workers employee employees agent agents machine machines operator "
            + "operators person tarea tareas trabajador tarefa tarefas tâche tâches aufgabe"),
        (Part.Unknown | Part.Loss, "loss losses spoilage shrinkage"),
        (Part.Unknown | Part.Switch, "allowed permitted enabled active feasible"),
        (Part.Unknown | Part.Plan, "plan solution decision variables"));

    /// <summary>Pairs of words that count as one.</summary>
    private static readonly Dictionary<(string, string), string> Phrases = new()
    {
        [("up", "to")] = "max",
        [("at", "most")] = "max",
        [("at", "least")] = "min",
        [("must", "ship")] = "min",
        [("distribution", "center")] = "dc",
        [("distribution", "centers")] = "dc",
        [("distribution", "centre")] = "dc",
        [("distribution", "centres")] = "dc",
        [("cross", "dock")] = "hub",
        [("in", "house")] = "own",
        [("third", "party")] = "carrier",
        [("sales", "price")] = "selling",
        [("sale", "price")] = "selling",
    };

    /// <summary>Words that head the supplies only if nothing else does, as a place could be called so.</summary>
    public static HashSet<string> LooseSupplies { get; } =
        [.. ("provision provisions disponibilité disponibilités capacità disponibilità "
        + "aanbod voorraad kapasitas persediaan penawaran pasokan arz kapasite podaż запас запасы запаси 供应量 供給量 产量 공급 공급량")
            .Split(' ')];

    public static HashSet<string> LooseDemands { get; } =
        [.. ("orders ordered forecast consumption commande commandes besoin besoins demandes "
        + "richiesta vraag permintaan kebutuhan talep popyt потребность потребности потреби спрос 需求 需求量 需要量 销量 수요 수요량").Split(' ')];

    public static Part PartOf(string word) => Parts.GetValueOrDefault(word, Part.Unknown);

    public static Part PartsOf(IEnumerable<string> words) => words.Aggregate(Part.None, (parts, word) => parts | PartOf(word));

    public static bool Has(this Part all, Part any) => (all & any) != 0;

    /// <summary>The words in lower case, split at punctuation and inside camelCase. Asides in brackets hold units.</summary>
    public static List<string> Split(string text, bool skipAsides)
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
                Add(words, word.ToString());
                word.Clear();
            }

            word.Append(char.ToLowerInvariant(letter), kept ? 1 : 0);
            before = letter;
        }

        return words;
    }

    private static void Add(List<string> words, string word)
    {
        if (words.Count > 0 && Phrases.TryGetValue((words[^1], word), out string? joined))
        {
            words[^1] = joined;
        }
        else
        {
            words.Add(word);
        }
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
