namespace Stackhaul.Scaling;

/// <summary>Whole units on one lane.</summary>
internal readonly record struct Flow(int Source, int Destination, long Units);

/// <summary>A lane's whole cost, or null if it is closed.</summary>
internal delegate Int128? LaneCost(int source, int destination);

/// <summary>The most units that an open lane can carry, or <see cref="Instance.Unlimited"/>.</summary>
internal delegate long LaneCapacity(int source, int destination);
