using System.Numerics;
using Stackhaul.Model;

namespace Stackhaul.Floats;

/// <summary>Tells figures that a program printed in full from those that somebody meant to the last digit.</summary>
internal static class FloatSigns
{
    // A double prints with 15 to 17 digits. A large sum of money can have as many, but not so many of them after the point.
    private const int FewestPlaces = 7;
    private const int FewestDigits = 15;
    private const long LeastWithThoseDigits = 100_000_000_000_000;

    /// <summary>A given unit says that the amounts are meant exactly.</summary>
    public static bool InAmounts(Problem problem) =>
        problem.Options.Unit is null && problem.Unit.Scale >= FewestPlaces && Amounts(problem).Any(IsFloat);

    public static bool InCosts(Problem problem) => InLeadersCosts(problem) || InFollowersCosts(problem);

    public static bool InLeadersCosts(Problem problem) => In(problem.Cost) || PlaceCosts(problem).Any(IsFloat);

    /// <summary>Times are only ever compared, so they may have any digits.</summary>
    public static bool InFollowersCosts(Problem problem) => problem.Follower is { Goal: FollowerGoal.Cost } follower && In(follower.Table);

    public static IEnumerable<decimal> PlaceCosts(Problem problem) =>
        problem.Sources.Select(source => source.Cost).Concat(problem.Hubs.Select(hub => hub.Cost));

    private static bool In(LaneTable table) => IsFloat(table.Largest, table.Places);

    private static bool IsFloat(decimal figure) =>
        figure.Scale >= FewestPlaces && Decimals.Split(figure) is var (digits, places) && IsFloat(Int128.Abs(digits), places);

    private static bool IsFloat(BigInteger digits, int places) =>
        places >= FewestDigits || (places >= FewestPlaces && digits >= LeastWithThoseDigits);

    private static IEnumerable<decimal> Amounts(Problem problem) =>
        problem.Sources.SelectMany(source => (decimal[])[source.Supply, source.MustShip])
            .Concat(problem.Destinations.SelectMany(place => (decimal[])[place.Demand, place.UpTo.GetValueOrDefault()]))
            .Concat(problem.Hubs.Select(hub => hub.Capacity.GetValueOrDefault()))
            .Concat((problem.Capacity?.Figures() ?? []).Concat(problem.Minimum?.Figures() ?? []).Select(lane => lane.Figure));
}
