namespace Stackhaul.Regions;

/// <summary>The paper's method holds for the paper's model: one follower, and no limits but the supplies and the demands.</summary>
internal static class PaperModel
{
    // Twice what a file may hold as a table. Only a list of lanes goes further.
    private const long MostLanes = 200_000_000;

    /// <exception cref="ProblemException">The problem goes beyond it.</exception>
    public static void Require(Problem problem)
    {
        if ((problem.Sources.Count + 1L) * (problem.Destinations.Count + 1L) > MostLanes)
        {
            throw new ProblemException(
                $"Regions need a table of every lane, and {problem.Sources.Count} × {problem.Destinations.Count} places are too many for that",
                $"Use solve or respond, which work on the lanes that are listed");
        }

        if (WhatGoesBeyond(problem) is { } feature)
        {
            throw new ProblemException(
                $"Regions are the paper's method, for the paper's model, but this problem has {feature}",
                $"Use solve or respond, which handle that, or list the regions of a copy without it");
        }
    }

    private static string? WhatGoesBeyond(Problem problem) =>
        problem.IsNetwork ? "hubs or lanes that pass goods on"
        : problem.Carriers.Count > 1 ? "several carriers"
        : problem.Capacity?.Figures().Any(lane => problem.IsOpen(lane.Row, lane.Column)) == true ? "lane limits (a capacity)"
        : problem.Minimum?.Figures().Any(lane => lane.Figure > 0) == true ? "lane limits (a minimum)"
        : problem.Sources.Any(source => source.MustShip > 0) ? "a source that must ship (mustShip)"
        : problem.Destinations.Any(place => place.UpTo is { } most && most != place.Demand) ? "a demand that is a range (upTo)"
        : null;
}
