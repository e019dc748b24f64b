namespace Stackhaul.Files;

/// <summary>The mark between a number's whole part and its fraction.</summary>
public enum DecimalMark
{
    /// <summary>1,200.50</summary>
    Point,

    /// <summary>1.200,50</summary>
    Comma,
}

/// <summary>The way in which a table lists its sources.</summary>
public enum SourceLayout
{
    /// <summary>A row per source, and a column per destination.</summary>
    Rows,

    /// <summary>A column per source, and a row per destination.</summary>
    Columns,
}

/// <summary>Choices among what a file holds, and settings for files that can be read in two ways. Most files need none.</summary>
public sealed record ReadOptions
{
    /// <summary>Which of the follower's tables counts, where the input holds both costs and times.</summary>
    public FollowerGoal? Follower { get; init; }

    /// <summary>Whether to pass over the follower's tables and marks, so that the leader serves every destination.</summary>
    public bool NoFollower { get; init; }

    /// <summary>
    /// The money per item and unit of distance, which turns distances into costs. It stands in place of any rates in the input.
    /// </summary>
    public decimal? Rate { get; init; }

    /// <summary>The destinations that the follower serves, in place of those that the input names. Its table must cover them.</summary>
    public IReadOnlyList<string>? FollowerServes { get; init; }

    /// <summary>
    /// Whether to accept both of the follower's tables with no choice between them, as a converter should.
    /// The costs then go into the problem, and the times into <see cref="ReadResult.SecondFollower"/>.
    /// </summary>
    public bool KeepBothFollowers { get; init; }

    /// <summary>The decimal mark of numbers written as text. By default each file's own numbers tell.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>
    /// The encoding of text files that have no byte order mark, such as <c>windows-1250</c>. By default UTF-8, or else Windows-1252.
    /// </summary>
    public string? Encoding { get; init; }

    /// <summary>The sheets to read from a workbook. By default, all.</summary>
    public IReadOnlyList<string>? Sheets { get; init; }

    /// <summary>How a table lists its sources, where no word in it tells.</summary>
    public SourceLayout? SourcesIn { get; init; }

    /// <summary>The heading of the column, or the title of the table, that holds the leader's costs, where several could.</summary>
    public string? CostHeading { get; init; }
}
