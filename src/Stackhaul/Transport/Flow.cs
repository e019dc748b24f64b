namespace Stackhaul.Transport;

/// <summary>Whole units on one lane of an instance.</summary>
internal readonly record struct Flow(int Source, int Destination, long Units);

/// <summary>A lane's whole cost, or null if it is closed.</summary>
internal delegate Int128? LaneCost(int source, int destination);

/// <summary>
/// A cheapest plan of a balanced transportation problem, with its proof: on every open lane, the cost plus the source's price
/// minus the destination's price is 0 or more, and it is 0 where goods travel.
/// </summary>
internal sealed record TransportOptimum(Flow[] Flows, Int128[] SourcePrices, Int128[] DestinationPrices)
{
    public Int128 Slack(int source, int destination, Int128 cost) => cost + SourcePrices[source] - DestinationPrices[destination];
}
