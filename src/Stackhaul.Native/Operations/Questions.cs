using Stackhaul.Files.Answers;
using Stackhaul.Native.Wire;

namespace Stackhaul.Native.Operations;

/// <summary>What can be asked of a problem besides its best plan. Each is answered on the figures that the solver would use.</summary>
internal static class Questions
{
    public static Func<Job, Reply> Respond(Request request)
    {
        Func<Problem, ProposedPlan> plan = Plans.Take(request.Part("plan")!);
        return Ask(request, (question, reply) =>
        {
            Response response = Responder.Respond(question.Problem, plan(question.Problem), request.Assumptions, question.Job.Cancellation);
            WritePlan(reply, response.Plan, response.Infeasibility);
            return new HeldAnswer(response.Plan, _ => new RespondAnswer(response, question.Warnings));
        });
    }

    public static Func<Job, Reply> Verify(Request request)
    {
        Func<Problem, ProposedPlan> plan = Plans.Take(request.Part("plan")!);
        return Ask(request, (question, reply) =>
        {
            Verdict verdict = Verifier.Verify(question.Problem, plan(question.Problem), request.Assumptions, question.Job.Cancellation);
            reply.Flag("feasible", verdict.IsFeasible);
            reply.Number("cost", verdict.LeaderCost);
            reply.Texts("faults", verdict.Faults.Select(fault => fault.Message));
            return new HeldAnswer(null, _ => new VerifyAnswer(verdict, question.Warnings));
        });
    }

    public static Func<Job, Reply> Regions(Request request) =>
        request.Figures("at")?.ToArray() is { } leftover ? AtLeftover(request, leftover) : AllRegions(request);

    private static Func<Job, Reply> AllRegions(Request request) => Ask(request, (question, reply) =>
    {
        var options = new RegionOptions { Ties = request.Assumptions.Ties, AllowShortage = request.Assumptions.AllowShortage };
        options = options with
        {
            MaxRegions = (int?)request.Whole("maxRegions") ?? options.MaxRegions,
            MaxPieces = (int?)request.Whole("maxPieces") ?? options.MaxPieces,
            Progress = new Reporter<int>(_ => question.Job.Report(_ => { })),
        };
        var answer = new RegionsAnswer(RegionFinder.List(question.Problem, options, question.Job.Cancellation), question.Warnings);
        question.NewWarnings.AddRange(answer.Warnings.Skip(question.Warnings.Count));
        reply.Flag("complete", answer.Map.IsComplete);
        reply.Number("count", answer.Map.Regions.Count);
        reply.Text("reason", answer.Map.Infeasibility?.Reason);
        if (answer.Best?.Best is { } best)
        {
            reply.Number("cost", best.LeaderCost);
            reply.Numbers("leftover", best.Leftover, amount => amount);
        }

        return new HeldAnswer(null, _ => answer);
    });

    private static Func<Job, Reply> AtLeftover(Request request, decimal[] leftover) => Ask(request, (question, reply) =>
    {
        RegionPoint point = RegionFinder.At(question.Problem, leftover, request.Assumptions, question.Job.Cancellation);
        WritePlan(reply, point.Plan, point.Infeasibility);
        return new HeldAnswer(point.Plan, _ => new LeftoverAnswer(point, question.Warnings));
    });

    private static void WritePlan(Reply reply, Plan? plan, Infeasibility? infeasibility)
    {
        reply.Text("status", plan is null ? "infeasible" : "feasible");
        Plans.Write(reply, plan, infeasibility);
    }

    private static Func<Job, Reply> Ask(Request request, Func<Question, Reply, HeldAnswer> answer)
    {
        HeldProblem held = request.Held<HeldProblem>("problem");
        return job => Reply.Of(reply =>
        {
            Rounding rounding = FloatRounding.Apply(held.Problem, request.Assumptions);
            var question = new Question(job, rounding.Problem, [.. held.Warnings, .. rounding.Warnings], [.. rounding.Warnings]);
            reply.Subject = answer(question, reply);
            reply.Warnings(question.NewWarnings);
        });
    }

    /// <summary>A problem with its floats rounded. Python has already raised the warnings that are not new.</summary>
    private sealed record Question(Job Job, Problem Problem, IReadOnlyList<string> Warnings, List<string> NewWarnings);
}
