using System.CommandLine;
using System.Globalization;
using Stackhaul.Cli.Shell;
using Stackhaul.Cluster.Jobs;
using Temporalio.Client;
using Temporalio.Common.EnvConfig;
using Temporalio.Exceptions;
using Temporalio.Runtime;

namespace Stackhaul.Cluster.Server;

/// <summary>
/// Which server to use, and how. Keys and certificates come from Temporal's own variables and settings file, never from the command
/// line, where other users of the machine could read them.
/// </summary>
internal sealed class ServerOptions
{
    private const string Loopback = "127.0.0.1:7233";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly Option<string> address = new("--address")
    {
        HelpName = "HOST:PORT",
        Description = $"Use the Temporal server at this address. The default is TEMPORAL_ADDRESS, or else {Loopback}.",
    };

    private readonly Option<string> space = new("--namespace")
    {
        HelpName = "NAME",
        Description = "Use this namespace of the server. The default is TEMPORAL_NAMESPACE, or else default.",
    };

    private readonly Option<bool> tls =
        new("--tls") { Description = "Encrypt the connection. An API key in TEMPORAL_API_KEY implies this." };

    public ServerOptions(Command command)
    {
        command.Add(address);
        command.Add(space);
        command.Add(tls);
    }

    /// <summary>Checks the options, without reaching for the server yet.</summary>
    public TemporalClientConnectOptions Read(ParseResult arguments)
    {
        TemporalClientConnectOptions options = FromEnvironment();
        options.TargetHost = Checked(arguments.GetValue(address) ?? (options.TargetHost is [_, ..] given ? given : Loopback));
        options.Namespace = arguments.GetValue(space) ?? options.Namespace;
        options.Tls = arguments.GetValue(tls) && options.Tls is null or { Disabled: true } ? new TlsOptions() : options.Tls;
        options.Identity = Workers.IdentityOf(JobSpec.ThisVersion);

        // The client's own log would repeat every failed call on standard error.
        options.Runtime = new TemporalRuntime(new TemporalRuntimeOptions { Telemetry = new TelemetryOptions { Logging = null } });
        return options;
    }

    /// <summary>Connects, does some work, and words whatever the server refuses.</summary>
    public static T Use<T>(TemporalClientConnectOptions options, Func<TemporalClient, Task<T>> work)
    {
        try
        {
            return work(Connect(options)).GetAwaiter().GetResult();
        }
        catch (RpcException fault)
        {
            throw Refusal(options, fault.Code is RpcException.StatusCode.NotFound ? "has no such namespace" : "refused", fault.Message);
        }
    }

    public static UsageException Refusal(TemporalClientConnectOptions options, string what, string detail) => new(
        $"The Temporal server at {options.TargetHost} {what} ({WithoutSecrets(options, detail)}). Check --address, --namespace, --tls and the API key.");

    private static TemporalClient Connect(TemporalClientConnectOptions options)
    {
        try
        {
            return TemporalClient.ConnectAsync(options).WaitAsync(Patience).GetAwaiter().GetResult();
        }
        catch (Exception fault) when (fault is InvalidOperationException or TimeoutException or ArgumentException)
        {
            if (fault.Message.Contains("Unauthenticated", StringComparison.Ordinal)
                || fault.Message.Contains("PermissionDenied", StringComparison.Ordinal))
            {
                throw Refusal(options, "refused", "it does not accept the credentials");
            }

            bool usesTls = options.Tls is { Disabled: false } || (options.Tls is null && options.ApiKey is not null);
            throw new UsageException(usesTls
                ? $"No Temporal server answers at {options.TargetHost} over TLS, or a certificate was refused. "
                    + "Check --address, --tls and the TEMPORAL_TLS variables. The development server has no TLS."
                : $"No Temporal server answers at {options.TargetHost}. Check --address and --tls, "
                    + "or start a server on this machine with: temporal server start-dev --db-filename stackhaul.db");
        }
    }

    private static TemporalClientConnectOptions FromEnvironment()
    {
        try
        {
            return ClientEnvConfig.LoadClientConnectOptions();
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or IOException)
        {
            // Its message may quote a line of the file, with a key in it.
            throw new UsageException(
                "Temporal's settings cannot be read. Check the TEMPORAL_ variables, the files that they name, and temporal.toml.");
        }
    }

    private static string Checked(string address) =>
        address.LastIndexOf(':') is > 0 and int colon && !address.Contains('/') && !address.Contains('@')
        && ushort.TryParse(address.AsSpan(colon + 1), CultureInfo.InvariantCulture, out _)
            ? address
            : throw new UsageException(
                $"The server's address must be a host and a port, such as {Loopback}. Correct --address or TEMPORAL_ADDRESS.");

    private static string WithoutSecrets(TemporalClientConnectOptions options, string text) =>
        (options.RpcMetadata ?? []).Select(header => header.Value).Append(options.ApiKey)
            .Aggregate(text.TrimEnd('.'), (safe, secret) => string.IsNullOrEmpty(secret) ? safe : safe.Replace(secret, "…", StringComparison.Ordinal));
}
