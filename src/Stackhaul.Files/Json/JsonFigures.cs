using System.Text.Json;
using Stackhaul.Files.Input;

namespace Stackhaul.Files.Json;

/// <summary>Reads a problem's figures: exactly where a decimal holds them, and otherwise rounded, which the draft then warns of.</summary>
internal sealed class JsonFigures(ProblemDraft draft)
{
    private bool sawClock;

    /// <summary>Whether a time other than 0 came as a number.</summary>
    public bool SawPlainTime { get; set; }

    public static string MeaningOfNull(string key) => IsLimit(key) ? "for no limit" : "to close the lane";

    /// <summary>Reads a lane's figure, which may be null. False if the value is none that its key allows.</summary>
    public bool TryOfLane(ref JsonCursor json, string key, out decimal? figure)
    {
        figure = null;
        if (TryNumber(ref json, out decimal number))
        {
            figure = number;
            SawPlainTime |= key == "time" && number != 0;
            return number >= 0 || !IsLimit(key);
        }

        if (key == "time" && json.Token == JsonTokenType.String && ExactNumber.TryParseClock(json.Text("a time"), out number))
        {
            (figure, sawClock) = (number, true);
        }

        return figure is not null || json.Token == JsonTokenType.Null;
    }

    /// <summary>Why <see cref="TryOfLane"/> was false.</summary>
    public static InputException LaneFault(JsonCursor json, string key, string what) => json.TryRoundedNumber(out _)
        ? Negative(json, what)
        : json.NotANumber(what, $"Write a number without quotes, or null {MeaningOfNull(key)}");

    /// <summary>Ends the reading of the times, which must all be in one unit.</summary>
    public void FinishTimes(JsonCursor start)
    {
        if (sawClock)
        {
            draft.Origins.Add(SawPlainTime
                ? throw start.Fault("\"time\" mixes h:mm with plain numbers, whose unit is unknown", "Write all times in one way")
                : "times in h:mm as minutes");
        }
    }

    /// <summary>A figure of any sign.</summary>
    public decimal Number(ref JsonCursor json, string key, string owner) =>
        TryNumber(ref json, out decimal number) ? number : throw json.NotANumber($"the {key} of {owner}", JsonCursor.NumberCure);

    /// <summary>A figure of 0 or more.</summary>
    public decimal Amount(ref JsonCursor json, string key, string owner) =>
        Number(ref json, key, owner) is >= 0 and var amount ? amount : throw Negative(json, $"the {key} of {owner}");

    private static bool IsLimit(string key) => key is "capacity" or "minimum";

    private static InputException Negative(JsonCursor json, string what) =>
        json.Fault($"{what} is {json.Shown}, which is negative", "Write an amount of 0 or more");

    private bool TryNumber(ref JsonCursor json, out decimal number)
    {
        if (json.TrySmallWhole(out long whole))
        {
            number = whole;
            return true;
        }

        return json.TryNumber(out number) || TryRounded(json, out number);
    }

    private bool TryRounded(JsonCursor json, out decimal number)
    {
        if (!json.TryRoundedNumber(out number))
        {
            return false;
        }

        string example = draft.LongFigures.IsEmpty ? $"{json.Shown} ({json.Place})" : "";
        draft.LongFigures.Add(number, () => example);
        return true;
    }
}
