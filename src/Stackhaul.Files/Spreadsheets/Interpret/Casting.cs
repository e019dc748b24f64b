using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>The part that a table, or a column of a list, plays for each lane.</summary>
internal enum Role
{
    /// <summary>The leader's costs, profits or distances.</summary>
    Leader,

    /// <summary>A further cost, such as that of production.</summary>
    Surcharge,
    Revenue,

    /// <summary>The money per item and unit of distance.</summary>
    Rate,
    Capacity,
    Minimum,
    FollowerCost,
    Time,
}

/// <summary>
/// Which blocks play which roles. A block is cast by its words and by whether its names are known places. Where two could be meant,
/// the reading is refused. What gets no role is left to the <see cref="Audit"/>.
/// </summary>
internal sealed class Casting
{
    private readonly List<(Role Role, LaneFigures Figures)> cast = [];
    private readonly string? costHeading;

    /// <param name="blocks">The blocks, whose places are known.</param>
    /// <param name="reading">The reading.</param>
    /// <param name="followersOnly">Whether a Solver model has given all but the follower.</param>
    public Casting(Blocks blocks, Reading reading, bool followersOnly)
    {
        (Blocks, Stages, FollowersOnly) = (blocks, new Stages(blocks), followersOnly);
        costHeading = reading.Options.CostHeading is { } heading ? Fold(heading) : null;
        var tables = new TableCasting(this, reading);
        new ListCasting(this, reading).Cast(tables.MayHoldCosts);
        tables.Cast();
    }

    public Blocks Blocks { get; }

    public Stages Stages { get; }

    public bool FollowersOnly { get; }

    /// <summary>Whether the user has named the costs.</summary>
    public bool HasChoice => costHeading is not null;

    /// <summary>Every table that has a line per source and a line per destination, and whether its rows are the destinations.</summary>
    public Dictionary<Table, bool> Matrices { get; } = [];

    /// <summary>Those of them that hold a plan.</summary>
    public HashSet<Table> Plans { get; } = [];

    public IEnumerable<LaneFigures> All => cast.Select(part => part.Figures);

    public bool HasFollower => cast.Exists(part => part.Role is Role.FollowerCost or Role.Time);

    public List<LaneFigures> this[Role role] => [.. cast.Where(part => part.Role == role).Select(part => part.Figures)];

    public static Role FollowersRole(Word word) => word == Word.Time ? Role.Time : Role.FollowerCost;

    public bool IsChosen(string heading) => Fold(heading) == costHeading;

    public void Add(Role role, LaneFigures figures)
    {
        if (!FollowersOnly || role is Role.FollowerCost or Role.Time)
        {
            cast.Add((role, figures));
        }
    }

    private static string Fold(string heading) => NameIndex.Fold(heading).TrimEnd(':');
}
