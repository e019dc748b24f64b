using System.Runtime.InteropServices;
using Stackhaul.Native.Operations;
using Stackhaul.Native.Wire;

namespace Stackhaul.Native;

/// <summary>
/// The whole C interface. It is private to the Python package, which is always built with it. An exception that left one of these
/// functions would end the interpreter, so none does.
/// </summary>
internal static unsafe class Exports
{
    /// <summary>Answers a <see cref="Request"/> with a <see cref="Reply"/> for the caller to free; null if memory has run out.</summary>
    [UnmanagedCallersOnly(EntryPoint = "stackhaul_call")]
    public static byte* Call(byte* request)
    {
        try
        {
            return Answer(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(request)).CopyOut();
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }

    /// <summary>The <see cref="Shortcut"/>: 1 if it has solved the problem, whose figures follow the call's header.</summary>
    [UnmanagedCallersOnly(EntryPoint = "stackhaul_solve_small")]
    public static int SolveSmall(SmallCall* call, double* found)
    {
        try
        {
            var given = new ReadOnlySpan<double>(call + 1, call->GivenCount);
            return Shortcut.TrySolve(*call, given, new Span<double>(found, call->FoundCount)) ? 1 : 0;
        }
        catch (Exception)
        {
            // The usual way meets the same fault, and reports it.
            return 0;
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "stackhaul_free")]
    public static void Free(byte* reply) => NativeMemory.Free(reply);

    /// <summary>Forgets what a handle stands for, and stops it if it is a job. An unknown handle is ignored.</summary>
    [UnmanagedCallersOnly(EntryPoint = "stackhaul_release")]
    public static void Release(long handle) => (Handles.Remove(handle) as Job)?.Stop();

    private static Reply Answer(ReadOnlySpan<byte> text)
    {
        try
        {
            var request = Request.Parse(text);
            long handle = request.Whole("handle") ?? 0;

            // A problem may come along with the first question about it.
            HeldProblem? built = request.Part("build") is { } parts ? Problems.Build(parts) : null;
            Reply reply = request.Text("operation") switch
            {
                "build" => Reply.Of(reply => reply.Flag("isNetwork", built!.Problem.IsNetwork)),
                "read" => Job.Run(handle, Problems.Read(request)),
                "solve" => Searches.SolveIfQuick(request) ?? Job.Run(handle, Searches.Solve(request)),
                "respond" => Job.Run(handle, Questions.Respond(request)),
                "verify" => Job.Run(handle, Questions.Verify(request)),
                "regions" => Job.Run(handle, Questions.Regions(request)),
                "render" => Job.Run(handle, Output.Render(request)),
                "save" => Job.Run(handle, Output.Save(request)),
                "wait" => Handles.Get<Job>(handle).Wait(),
                "stop" => Reply.Of(reply => reply.Flag("keeps", Handles.Find(handle) is Job job && job.Stop())),
                var other => throw new InvalidOperationException($"There is no operation {other}."),
            };
            if (reply.Subject is { } subject)
            {
                Handles.Set(handle, subject);
            }

            return reply;
        }
        catch (Exception fault)
        {
            return Reply.Failure(fault);
        }
    }
}
