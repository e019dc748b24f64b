namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>What a heading means.</summary>
internal enum Word
{
    None,
    Supply,
    Demand,

    /// <summary>"Total supply": the supplies, unless another line has a better claim.</summary>
    TotalSupply,
    TotalDemand,

    /// <summary>"Net flow": supplies and demands in one line, told apart by their signs.</summary>
    Balance,
    Total,
    Sign,
    ServedBy,
    Carrier,
    Source,
    Destination,

    /// <summary>A place on either side, or between them, such as a warehouse.</summary>
    Place,

    /// <summary>A caption that names both sides, such as "From/To".</summary>
    Corner,
    Name,
    Cost,

    /// <summary>A distance or a rate: the cost, unless something is called that.</summary>
    Distance,
    Profit,
    Revenue,
    FixedCost,
    FollowerCost,

    /// <summary>"Carrier rate": the follower's cost, unless the leader has no other.</summary>
    CarrierCost,
    Time,
    Quantity,
    Bonus,

    /// <summary>"Max loads", "Lane capacity", "Up to".</summary>
    Limit,
    Minimum,
    Product,
    Period,
    X,
    Y,
    Lat,
    Lon,
}

/// <summary>The families of <see cref="Word"/>s that the layout rules ask about.</summary>
internal static class Words
{
    /// <summary>Supply or Demand, for a word that is an amount.</summary>
    public static Word Side(this Word amount) => amount is Word.Supply or Word.TotalSupply ? Word.Supply : Word.Demand;

    public static Word Opposite(this Word side) => side == Word.Supply ? Word.Demand : Word.Supply;

    public static bool IsAmount(this Word word) => word is Word.Supply or Word.Demand or Word.TotalSupply or Word.TotalDemand;

    public static bool IsTotal(this Word word) => word is Word.Total or Word.TotalSupply or Word.TotalDemand;

    /// <summary>Whether it heads a line at a table's edge, rather than a place's own line.</summary>
    public static bool IsMargin(this Word word) => word.IsAmount() || word is Word.Total or Word.Sign or Word.ServedBy;

    public static bool IsPlace(this Word word) => word is Word.Source or Word.Destination or Word.Place;

    /// <summary>
    /// Whether it is never a place's name, and so starts a new table wherever it stands. This list must not grow:
    /// a stored file may have a place called Profit.
    /// </summary>
    public static bool IsReserved(this Word word) =>
        word is Word.Cost or Word.Distance or Word.FollowerCost or Word.Time or Word.Quantity;

    /// <summary>Whether it names a figure that each lane may have.</summary>
    public static bool IsLaneFigure(this Word word) =>
        word.IsReserved() || word.IsLimit() || word is Word.Profit or Word.Revenue or Word.CarrierCost or Word.Bonus;

    /// <summary>Whether it names something that each place may have beside its amount.</summary>
    public static bool IsDetail(this Word word) =>
        word.IsLimit() || word is Word.Cost or Word.Distance or Word.Profit or Word.Revenue or Word.FixedCost or Word.Carrier;

    /// <summary>Whether it could stand over a column of names.</summary>
    public static bool IsCaption(this Word word) => word.IsPlace() || word.IsLaneFigure() || word is Word.Corner or Word.Name;

    /// <summary>Whether it leaves open what the figures under it are, as "Week" and "Net" do.</summary>
    public static bool IsNeutral(this Word word) => word is Word.None or Word.Period or Word.Product or Word.Balance;

    public static bool IsLimit(this Word word) => word is Word.Limit or Word.Minimum;

    public static bool IsFollowers(this Word word) => word is Word.FollowerCost or Word.Time;

    public static bool IsCoordinate(this Word word) => word is Word.X or Word.Y or Word.Lat or Word.Lon;
}
