using System.Collections.Immutable;

namespace Stackhaul.Web.Drafts;

/// <summary>A draft that is kept under a name.</summary>
internal sealed record Scenario(string Name, Draft Draft);

/// <summary>All that the user has made, which is what a scenario file holds.</summary>
/// <param name="Draft">What is being edited.</param>
/// <param name="Scenarios">At least one. The others are compared with the first.</param>
internal sealed record Study(Draft Draft, ImmutableList<Scenario> Scenarios)
{
    public Scenario Base => Scenarios[0];

    /// <summary>The scenario that the draft is, if it has been kept.</summary>
    public Scenario? Kept => Scenarios.FindLast(scenario => scenario.Draft == Draft);

    public static Study Of(Draft draft) => new(draft, [new Scenario("As opened", draft)]);

    /// <summary>Keeps the draft. A name that is taken gets a number.</summary>
    public Study Keep(string name) => this with { Scenarios = Scenarios.Add(new Scenario(Free(name), Draft)) };

    public Study Rename(Scenario scenario, string? name) => string.IsNullOrWhiteSpace(name) || name.Trim() == scenario.Name
        ? this
        : this with { Scenarios = Scenarios.Replace(scenario, scenario with { Name = Free(name) }) };

    public Study Remove(Scenario scenario) => Scenarios.Count == 1 ? this : this with { Scenarios = Scenarios.Remove(scenario) };

    public Study WithBase(Scenario scenario) => this with { Scenarios = Scenarios.Remove(scenario).Insert(0, scenario) };

    private string Free(string name) => Enumerable.Range(1, Scenarios.Count + 1)
        .Select(number => number == 1 ? name.Trim() : $"{name.Trim()} ({number})")
        .First(candidate => !Scenarios.Exists(scenario => scenario.Name == candidate));
}
