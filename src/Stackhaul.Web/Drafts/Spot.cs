namespace Stackhaul.Web.Drafts;

/// <summary>A cell of a draft, wherever a sheet shows it.</summary>
internal abstract record Spot;

internal sealed record PlaceSpot(int Id, Detail Detail) : Spot;

internal sealed record LaneSpot(LaneKind Kind, LaneId Lane) : Spot;

/// <summary>A cell that keeps a draft from having a plan, and why.</summary>
internal sealed record Mark(Spot Spot, string Message);
