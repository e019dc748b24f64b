using Stackhaul.Files.Answers;
using Stackhaul.Files.Report.Regions;
using Stackhaul.Files.Report.Solutions;

namespace Stackhaul.Files;

/// <summary>
/// Writes a result as one HTML file, in UTF-8, that needs no network and is small enough to mail. Large results are grouped and cut
/// short, and the page says where. The wording and the markup are for people, and may change. Each method leaves its stream open.
/// </summary>
public static class HtmlReport
{
    /// <summary>Writes the report on a solution, or, for an infeasible problem, on its shortage.</summary>
    /// <remarks>To show the risk from ties, this works out the follower's reply to the plan under each tie rule.</remarks>
    public static void Write(Solution solution, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(solution);
        ArgumentNullException.ThrowIfNull(stream);
        PlanPage.Of(new SolveAnswer(solution)).Write(stream);
    }

    /// <summary>Writes the regions ranked by cost, with a picture of them where one or two amounts fix the leftover.</summary>
    public static void Write(RegionMap regions, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(regions);
        ArgumentNullException.ThrowIfNull(stream);
        RegionPage.Of(new RegionsAnswer(regions, [])).Write(stream);
    }
}
