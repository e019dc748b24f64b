namespace Stackhaul.Files.Exchange;

/// <summary>
/// The optimistic problem as one mixed-integer program: the shipments, and a certificate that the follower's are its best reply.
/// </summary>
internal static class SingleLevelModel
{
    public static LinearModel Of(Problem problem)
    {
        if (NetworkModel.IsNeeded(problem))
        {
            return NetworkModel.Of(problem);
        }

        // Once its binaries are fixed, a cost follower leaves a transportation problem, whose corners are whole anyway.
        var shipping = new ShippingModel(problem, wholeShipments: problem.Follower?.Goal == FollowerGoal.Time);
        if (problem.Follower?.Goal == FollowerGoal.Cost)
        {
            CostCertificate.AddTo(shipping);
        }
        else if (problem.Follower?.Goal == FollowerGoal.Time)
        {
            TimeCertificate.AddTo(shipping);
        }

        return shipping.Model;
    }
}
