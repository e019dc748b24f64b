using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.Tests.Transport;

public class TimeLevelsTests
{
    [Fact]
    public void LanesNoSlowerThanOneWithAMinimum_AreAtLevelZero()
    {
        var problem = new Problem(
            [new Source("A", 4), new Source("B", 4)],
            [new Destination("X", 4, Party.Follower), new Destination("Y", 4, Party.Follower)],
            LaneTable.FromRows([1, 1], [1, 1]),
            new Follower(FollowerGoal.Time, LaneTable.FromRows([2, 7], [5, 3])));

        Assert.Equal([1, 4, 3, 2], LevelsOf(problem));
        Assert.Equal([0, 2, 1, 0], LevelsOf(problem.WithMinimum(LaneTable.FromRows([null, null], [null, 1]))));

        static int[] LevelsOf(Problem problem)
        {
            var levels = new TimeLevels(InstanceOf(problem));
            return [levels[0, 0], levels[0, 1], levels[1, 0], levels[1, 1]];
        }
    }

    [Fact]
    public void EachStepOnMillionsOfLanes_StopsWhenTold()
    {
        const int Size = 1800;
        var table = LaneTable.FromMatrix(new int[Size, Size]);
        Instance instance = InstanceOf(new Problem(
            Enumerable.Range(0, Size).Select(i => new Source($"S{i}", 1)),
            Enumerable.Range(0, Size).Select(j => new Destination($"D{j}", 1, Party.Follower)),
            table,
            new Follower(FollowerGoal.Time, table)));
        bool stop = false;
        var reply = new FollowerReply(instance, meter: new WorkMeter(() => stop));

        stop = true;
        Assert.Throws<OperationCanceledException>(() => new TimeLevels(instance, new WorkMeter(() => stop)));
        Assert.Throws<OperationCanceledException>(() => new LaneOrder(instance, reply.Levels, new WorkMeter(() => stop)));
        Assert.Throws<OperationCanceledException>(() => reply.To(instance.Supply, TieRule.Optimistic));
    }

    private static Instance InstanceOf(Problem problem) => Feasibility.InstanceOf(problem, allowShortage: false, out _);
}
