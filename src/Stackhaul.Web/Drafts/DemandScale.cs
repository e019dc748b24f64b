namespace Stackhaul.Web.Drafts;

/// <summary>
/// Scales all demands, each to the nearest multiple of the unit that the draft has without scaling. Finer demands would make the unit
/// finer, and so allow shipments that the planner cannot make.
/// </summary>
internal sealed class DemandScale(Draft draft)
{
    private readonly decimal percent = draft.Rules.DemandPercent;
    private decimal? unit;

    public bool Changes => percent != Rules.AsGiven;

    /// <exception cref="OverflowException">The result is too large for a decimal.</exception>
    public decimal? Of(decimal? amount)
    {
        if (!Changes || amount is not { } given)
        {
            return amount;
        }

        decimal step = unit ??= draft.Options.Unit ?? new decimal(1, 0, 0, isNegative: false, FinestPlace());
        return Math.Round(given * (percent / Rules.AsGiven) / step, MidpointRounding.AwayFromZero) * step;
    }

    private byte FinestPlace() => draft.Places.Where(place => place.IsInUse)
        .Select(place => (place.Figure(Detail.Supply) ?? place.Figure(Detail.Demand) ?? 0).Scale).DefaultIfEmpty().Max();
}
