using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>The part of a plan that you ship, or that one carrier does.</summary>
/// <param name="plan">The whole plan.</param>
/// <param name="number">0 for you, and the carriers from 1.</param>
internal sealed class Share(Plan plan, int number)
{
    private readonly List<Leg> legs = [];

    public int Number => number;

    public bool IsYours => number == 0;

    /// <summary>Null for your own share.</summary>
    public Carrier? Carrier => IsYours ? null : plan.Problem.Carriers[number - 1];

    /// <summary>Who it is, in a table: "You", "Carrier", or the carrier's name.</summary>
    public string Label => LabelOf(plan.Problem, Carrier);

    /// <summary>Who it is, at the start of a sentence.</summary>
    public Sentence Subject => Carrier?.Name is { } name
        ? Sentence.Of($"{new UserName(name)}")
        : $"{(IsYours ? "You" : "The " + Label.ToLowerInvariant())}";

    public IReadOnlyList<Leg> Legs => legs;

    public Exact Quantity => Exact.Sum(legs, leg => leg.Quantity);

    /// <summary>What you pay for it.</summary>
    public Exact Cost => Exact.Sum(legs, leg => leg.Cost);

    /// <summary>The carrier's own cost net of bonuses, or its longest time.</summary>
    public Exact Objective =>
        plan.Problem.Carriers.Count == 1
            ? plan.FollowerObjective.GetValueOrDefault()
            : Exact.Sum(legs, leg => leg.CarrierCost.GetValueOrDefault());

    /// <summary>What it takes from each source: for one of several carriers, its hand-over.</summary>
    public decimal[] Taken => field ??= TakenFromSources();

    public static string LabelOf(Problem problem, Carrier? carrier) =>
        carrier is null ? "You" : carrier.Name ?? (problem.Carriers.Count == 1 ? "Carrier" : "Unnamed carrier");

    public void Add(Leg leg) => legs.Add(leg);

    private decimal[] TakenFromSources()
    {
        decimal[] taken = new decimal[plan.Problem.Sources.Count];
        foreach (Leg leg in legs)
        {
            if (leg.From.Place is Source)
            {
                taken[leg.From.Index] += leg.Quantity;
            }

            if (leg.To.Place is Source)
            {
                taken[leg.To.Index] -= leg.Quantity;
            }
        }

        return taken;
    }
}
