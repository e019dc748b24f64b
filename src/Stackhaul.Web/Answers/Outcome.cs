using Stackhaul.Files.Answers;
using Stackhaul.Files.Report;
using Stackhaul.Files.Report.Solutions;
using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Answers;

/// <summary>A draft's answer, with the report's own sections for it.</summary>
internal sealed class Outcome(Draft draft, Assembled assembled, SolveAnswer answer)
{
    public Draft Draft => draft;

    public Assembled Assembled => assembled;

    public SolveAnswer Answer => answer;

    /// <summary>Whether its search has ended or was stopped by the user, and it has its side figures.</summary>
    public bool IsWhole { get; init; }

    public Excerpt Excerpt => field ??= new Excerpt(PlanPage.Of(answer));

    /// <summary>What the plan puts on each lane; nothing if there is no plan.</summary>
    public IReadOnlyDictionary<LaneId, decimal> Quantities =>
        field ??= (answer.Solution.Plan?.Shipments ?? []).ToDictionary(assembled.LaneOf, shipment => shipment.Quantity);

    /// <summary>The cells that count towards the lack, if there is no plan.</summary>
    public List<Mark> Marks()
    {
        if (answer.Obstacle is not { Cause: var cause, Problem: var problem })
        {
            return [];
        }

        Spot At(IPlace place, Detail detail) => new PlaceSpot(assembled.IdOf(place), detail);
        Spot Of(Limit limit) => limit.Kind switch
        {
            LimitKind.HubCapacity => At(limit.Place, Detail.Capacity),
            LimitKind.MustShip => At(limit.Place, Detail.MustShip),
            LimitKind.UpTo => At(limit.Place, Detail.UpTo),
            _ => new LaneSpot(
                limit.Kind == LimitKind.LaneCapacity ? LaneKind.Capacity : LaneKind.Minimum,
                new LaneId(assembled.IdOf(limit.Place), assembled.IdOf(limit.To!))),
        };
        Spot[] spots =
        [
            .. cause.Limits.Select(Of),
            .. cause.Destinations.Select(index => At(problem.Destinations[index], Detail.Demand)),
            .. cause.Sources.Select(index => At(problem.Sources[index], Detail.Supply)),
        ];
        return [.. spots.Select(spot => new Mark(spot, cause.Reason))];
    }
}

/// <summary>A report's parts as markup, each made once, so that the page can tell at a glance that it has not changed.</summary>
internal sealed class Excerpt(Page page)
{
    private readonly Dictionary<string, string> markup = [];

    public string Opening => field ??= Markup.Of(Files.Report.Opening.Of(page.Answer, page.Figures));

    public Section[] Sections { get; } = [.. page.Sections.OfType<Section>()];

    /// <summary>The section of that id if there is one, or else the best picture of the plan.</summary>
    public Section? Find(string? id) => Array.Find(Sections, section => section.Id == id)
        ?? Array.Find(Sections, section => section.Id is "map" or "flows") ?? Sections.FirstOrDefault();

    public string this[Section section] =>
        markup.TryGetValue(section.Id, out string? known) ? known : markup[section.Id] = Markup.Of(Page.Markup(section));
}
