using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>One way to settle a reading that is in doubt, for a medium that has buttons where the command has flags.</summary>
/// <param name="Label">What the button says.</param>
/// <param name="Apply">Gives the options to read again with.</param>
internal sealed record ReadChoice(string Label, Func<ReadOptions, ReadOptions> Apply)
{
    /// <summary>Stands for <see cref="ReadOptions.Rate"/>, whose figure the medium has to ask for.</summary>
    public static readonly ReadChoice Rate = new("Use this rate", options => options);

    public static ReadChoice NoFollower =>
        new("Leave out the carrier", options => options with { NoFollower = true, Follower = null, FollowerServes = null });

    public static ReadChoice SourcesInColumns =>
        new("The columns are the sources", options => options with { SourcesIn = SourceLayout.Columns });

    public static ReadChoice[] Goals =>
    [
        new("The carrier minimises its cost", options => options with { Follower = FollowerGoal.Cost }),
        new("The carrier minimises its longest time", options => options with { Follower = FollowerGoal.Time }),
    ];

    public static ReadChoice[] DecimalMarks =>
    [
        new("Decimal point, as in 1,200.50", options => options with { DecimalMark = DecimalMark.Point }),
        new("Decimal comma, as in 1.200,50", options => options with { DecimalMark = DecimalMark.Comma }),
    ];

    /// <summary>The usual encodings of text that is neither UTF-8 nor Windows-1252.</summary>
    public static ReadChoice[] Encodings =>
    [
        Encoding("Central European", "windows-1250"), Encoding("Cyrillic", "windows-1251"), Encoding("Greek", "windows-1253"),
        Encoding("Turkish", "windows-1254"), Encoding("Japanese", "shift_jis"), Encoding("Chinese", "gb18030"),
    ];

    public static ReadChoice CostHeading(string heading) =>
        new($"The costs are {Quote(heading)}", options => options with { CostHeading = heading });

    public static ReadChoice Sheet(string name) => new($"Read only the sheet {Quote(name)}", options => options with { Sheets = [name] });

    public static ReadChoice FollowerServes(IReadOnlyList<string> names) =>
        new("The carrier serves all that its table covers", options => options with { FollowerServes = names });

    private static ReadChoice Encoding(string label, string name) => new(label, options => options with { Encoding = name });
}

/// <summary>A guess that reading went on with, and the other ways to read.</summary>
/// <param name="Told">The warning or the origin that tells of it, word for word. It may name a flag.</param>
/// <param name="Guess">The same as a sentence that names no flag.</param>
/// <param name="Choices">The other ways.</param>
internal sealed record Doubt(string Told, string Guess, params IReadOnlyList<ReadChoice> Choices);
