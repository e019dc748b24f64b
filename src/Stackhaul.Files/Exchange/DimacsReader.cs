using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Exchange;

/// <summary>
/// Reads any DIMACS minimum-cost flow. A first pass finds the places, so that a second can put the arcs straight into tables.
/// A problem has one lane between two places, so a file with parallel arcs or loops is read again, and those go through hubs of their own.
/// </summary>
internal sealed class DimacsReader(InputFile file, ReadOptions options)
{
    private readonly DimacsSurvey survey = new();

    // The arcs of each pair of nodes that has several, or that is one node twice.
    private readonly Dictionary<(DimacsNode From, DimacsNode To), List<Route>> bundles = [];
    private readonly HashSet<string> names = [];
    private readonly HashSet<(long Line, string Field)> rounded = [];
    private readonly LongFigures longFigures = new();

    // Whether every arc runs from a source to a destination, so that none can carry more than those two have.
    private bool isDirect;

    public ProblemDraft Read()
    {
        ForEachLine(survey.Read);
        CheckCounts();
        isDirect = survey.Nodes.All(node =>
            (!node.Sends || node.Role == DimacsNotes.Source) && (!node.Receives || node.Role == DimacsNotes.Destination));
        names.UnionWith(survey.Nodes.Select(node => node.Name).OfType<string>());
        ProblemDraft draft = DraftOfPlaces();
        LaneDraft lanes = ListSingleArcs(draft);
        if (bundles.Count > 0)
        {
            lanes = ListAllArcs(draft);
        }

        lanes.Finish(file.Name);
        return draft;
    }

    private static int RowOf(ProblemDraft draft, DimacsNode node) => node.Index + node.Role switch
    {
        DimacsNotes.Source => 0,
        DimacsNotes.Hub => draft.Sources.Count,
        _ => draft.Sources.Count + draft.Hubs.Count,
    };

    private static int ColumnOf(ProblemDraft draft, DimacsNode node) => node.Index + node.Role switch
    {
        DimacsNotes.Destination => 0,
        DimacsNotes.Hub => draft.Destinations.Count,
        _ => draft.Destinations.Count + draft.Hubs.Count,
    };

    private static bool TryAdd(ProblemDraft draft, LaneDraft lanes, Route route)
    {
        (int row, int column) = (RowOf(draft, route.From), ColumnOf(draft, route.To));
        if (route.From == route.To || !lanes.TryAdd(row, column, draft.Options.Measure == Measure.Profit ? -route.Cost : route.Cost))
        {
            return false;
        }

        if (route.Most is { } most)
        {
            lanes.SetCapacity(row, column, most);
        }

        if (route.Least > 0)
        {
            lanes.SetMinimum(row, column, route.Least);
        }

        return true;
    }

    /// <summary>An unlimited arc makes every dearer one needless, unless that one must carry goods.</summary>
    private static List<Route> WithoutNeedless(List<Route> bundle)
    {
        int best =
            bundle.Index().Where(arc => arc.Item.Most is null).OrderBy(arc => arc.Item.Cost).Select(arc => arc.Index).FirstOrDefault(-1);
        return [.. bundle.Where((route, at) => best < 0 || at == best || route.Least > 0 || route.Cost < bundle[best].Cost)];
    }

    private void CheckCounts()
    {
        if (survey.Declared is not { Arcs: int promised })
        {
            throw new InputException(file.Name, "there is no problem line", "Start the file with: p min NODES ARCS");
        }

        if (promised != survey.Arcs)
        {
            throw new InputException(
                file.Name,
                $"the p line promises {Count(promised, "arc")}, but there are {Show(survey.Arcs)}",
                "Check that the file is whole, and correct the p line");
        }

        foreach (DimacsNode hub in survey.Nodes.Where(node => node is { Role: DimacsNotes.Hub, ToSpare: > 0 }))
        {
            throw new InputException(
                file.Name,
                $"node {Show(hub.Number)} is a hub, but leaves stock unshipped",
                "Remove the comment that marks the spare node");
        }

        if (survey.Spare is { Sends: true } or { Flow: > 0 })
        {
            throw new InputException(file.Name, "the spare node sends goods", "Remove the comment that marks it");
        }
    }

    private ProblemDraft DraftOfPlaces()
    {
        var draft = new ProblemDraft(file.Name, [], [])
        {
            Options = new ProblemOptions { Unit = survey.Unit == 1 ? null : survey.Unit, Measure = survey.Measure },
            Origins = [$"a DIMACS network from {file.Name}"],
            LongFigures = longFigures,
        };
        foreach (DimacsNode node in survey.Nodes.OrderBy(node => node.Number))
        {
            AddPlace(draft, node, node.Name ?? NewName($"Node {Show(node.Number)}"));
        }

        // In a circulation no node has an amount, but a problem needs a source and a destination.
        draft.Sources.AddRange(draft.Sources.Count == 0 && survey.Arcs > 0 ? [new Source(NewName("No source"), 0)] : []);
        draft.Destinations.AddRange(
            draft.Destinations.Count == 0 && survey.Arcs > 0 ? [new Destination(NewName("No destination"), 0)] : []);
        return draft;
    }

    private void AddPlace(ProblemDraft draft, DimacsNode node, string name)
    {
        decimal amount = Math.Abs(node.Flow ?? 0);
        switch (node.Role)
        {
            case DimacsNotes.Source:
                bool mayKeepAll = !(node.ToSpare < Math.Min(amount, -survey.Spare?.Flow ?? 0));
                node.Index = draft.Sources.Count;
                draft.Sources.Add(new Source(name, amount) { MustShip = mayKeepAll ? 0 : amount - node.ToSpare!.Value });
                break;
            case DimacsNotes.Destination:
                node.Index = draft.Destinations.Count;
                draft.Destinations.Add(new Destination(name, amount) { UpTo = amount + node.ToSpare });
                break;
            case DimacsNotes.Hub:
                node.Index = draft.Hubs.Count;
                draft.Hubs.Add(new Hub(name));
                break;
        }
    }

    private string NewName(string wanted) => names.Add(wanted) ? wanted : NewName(wanted + "'");

    /// <summary>Lists the arcs that are in no bundle, and starts a bundle for each one that turns out to need it.</summary>
    private LaneDraft ListSingleArcs(ProblemDraft draft)
    {
        var lanes = new LaneDraft(draft, survey.Arcs);
        ForEachRoute(route =>
        {
            if ((bundles.Count == 0 || !bundles.ContainsKey((route.From, route.To))) && !TryAdd(draft, lanes, route))
            {
                bundles[(route.From, route.To)] = [];
            }
        });
        return lanes;
    }

    private LaneDraft ListAllArcs(ProblemDraft draft)
    {
        ForEachRoute(route => bundles.GetValueOrDefault((route.From, route.To))?.Add(route));
        List<Route> routes = [];
        (int thinned, int hubsBefore) = (0, draft.Hubs.Count);
        foreach (List<Route> bundle in bundles.Values)
        {
            List<Route> needed = WithoutNeedless(bundle);
            thinned += needed.Count < bundle.Count ? 1 : 0;
            routes.AddRange(needed.SelectMany((route, at) => at == 0 && route.From != route.To ? [route] : ThroughAHub(draft, route, at)));
        }

        draft.Warnings.AddRange(thinned > 0 ? [$"{file.Name} has several arcs for {Count(thinned, "lane")}. The cheapest counts."] : []);
        int detours = draft.Hubs.Count - hubsBefore;
        draft.Origins.AddRange(detours > 0
            ? [$"each loop and further parallel arc as a route through a hub of its own ({Count(detours, "hub")})"]
            : []);
        LaneDraft lanes = ListSingleArcs(draft);
        routes.ForEach(route => TryAdd(draft, lanes, route));
        return lanes;
    }

    private Route[] ThroughAHub(ProblemDraft draft, Route route, int rank)
    {
        var hub = new DimacsNode(0) { NotedRole = DimacsNotes.Hub };
        AddPlace(draft, hub, NewName($"Arc {Show(route.From.Number)}-{Show(route.To.Number)} no. {Show(rank + 1)}"));
        return [route with { To = hub }, new Route(hub, route.To, 0, null, 0)];
    }

    private void ForEachRoute(Action<Route> take) => ForEachLine(lines =>
    {
        if (lines.Word() is not "a")
        {
            return;
        }

        (DimacsNode from, DimacsNode to) = (survey.NextNode(lines), survey.NextNode(lines));
        (decimal least, decimal? most, decimal cost) = survey.ReadFigures(lines);
        if (isDirect && most >= least && most >= Math.Min(from.Flow ?? 0, (to.ToSpare ?? 0) - (to.Flow ?? 0)))
        {
            most = null;
        }

        // A capacity of 0 closes the lane, and a flow below 0 is one in the other direction.
        if (to != survey.Spare && (most is null or > 0 || least > 0))
        {
            take(new Route(from, to, Math.Max(0, least), most, cost));
        }

        if (least < 0)
        {
            take(new Route(to, from, Math.Max(0, -most ?? 0), -least, -cost));
        }
    });

    // Each pass meets the same numbers again.
    private void NoteRounded((long Line, string Field) at, decimal value, string spelling)
    {
        if (rounded.Add(at))
        {
            longFigures.Add(value, () => $"{spelling} ({file.Name}, line {Show(at.Line)})");
        }
    }

    private void ForEachLine(Action<DimacsLines> read) => file.Read(stream =>
    {
        using var text = new StreamReader(stream, TextEncodings.Detect(stream, options), detectEncodingFromByteOrderMarks: false, 1 << 16);
        var lines = new DimacsLines(file.Name, text, NoteRounded);
        while (lines.Next())
        {
            read(lines);
        }

        return true;
    });

    /// <summary>An arc in the direction in which goods travel on it. With no <paramref name="Most"/>, it is unlimited.</summary>
    private readonly record struct Route(DimacsNode From, DimacsNode To, decimal Least, decimal? Most, decimal Cost);
}
