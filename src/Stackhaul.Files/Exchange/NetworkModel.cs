using static Stackhaul.Files.Exchange.LinearModel;

namespace Stackhaul.Files.Exchange;

/// <summary>A problem with hubs or ranges as a linear program: a column per lane, and rows that balance each place.</summary>
internal static class NetworkModel
{
    public static bool IsNeeded(Problem problem) => problem.IsNetwork || WholeAmounts.HasRanges(problem);

    public static LinearModel Of(Problem problem)
    {
        var amounts = new WholeAmounts(problem);
        LinearModel model = LinearModel.Of(problem, problem.IsNetwork ? "place i sends to place j" : "source i sends to destination j");
        if (problem.IsNetwork)
        {
            model.Notes.Add("i counts the sources, the hubs and the destinations; j counts the destinations, the hubs and the sources.");
        }

        (int From, int To, int Column)[] lanes =
            [.. amounts.Lanes().Select(lane => (lane.Row, problem.RowOfReceiver(lane.Column), model.AddLane(lane, problem.Unit, isWhole: false)))];
        var (leaving, arriving) = (lanes.ToLookup(lane => lane.From), lanes.ToLookup(lane => lane.To));

        // What leaves a place less what arrives, times a sign. A lane from a place to itself changes neither.
        Term[] Net(int place, int sign) =>
        [
            .. leaving[place].Where(lane => lane.To != place).Select(lane => new Term(sign, lane.Column)),
            .. arriving[place].Where(lane => lane.From != place).Select(lane => new Term(-sign, lane.Column)),
        ];
        (int firstHub, int firstDestination) = (problem.Sources.Count, problem.Sources.Count + problem.Hubs.Count);
        for (int source = 0; source < problem.Sources.Count; source++)
        {
            model.AddRow(Name("supply", source), Net(source, 1), Sense.AtMost, amounts.Supplies[source]);
            model.AddRow(Name("must", source), Net(source, 1), Sense.AtLeast, amounts.MustShip(source));
        }

        for (int hub = 0; hub < problem.Hubs.Count; hub++)
        {
            model.AddRow(Name("pass", hub), Net(firstHub + hub, 1), Sense.Exactly, 0);
            AddCeiling(
                model, Name("hub", hub), [.. leaving[firstHub + hub].Select(lane => new Term(1, lane.Column))], amounts.HubCapacity(hub));
        }

        for (int destination = 0; destination < problem.Destinations.Count; destination++)
        {
            (long least, long most) = (amounts.Demands[destination], amounts.UpTo(destination));
            Term[] received = Net(firstDestination + destination, -1);
            model.AddRow(Name("demand", destination), received, least == most ? Sense.Exactly : Sense.AtLeast, least);
            AddCeiling(model, Name("upto", destination), received, least == most ? WholeNumbers.Unlimited : most);
        }

        model.EnsureAColumn(isWhole: false);
        return model;
    }

    private static void AddCeiling(LinearModel model, string name, Term[] terms, long most)
    {
        if (most != WholeNumbers.Unlimited)
        {
            model.AddRow(name, terms, Sense.AtMost, most);
        }
    }
}
