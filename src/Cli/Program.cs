using System.Runtime.InteropServices;
using System.Text;
using CouplingCad.Cli;

using var interruption = new CancellationTokenSource();
using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

// UTF-16 goes straight to a Windows console and leaves its code page alone. Pipes and other terminals get UTF-8.
bool isWindows = OperatingSystem.IsWindows();
if (isWindows && !(Console.IsOutputRedirected && Console.IsErrorRedirected)) Console.OutputEncoding = Encoding.Unicode;
var output = isWindows && !Console.IsOutputRedirected ? Console.Out : new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 14);
var errors = isWindows && !Console.IsErrorRedirected ? Console.Error : new StreamWriter(Console.OpenStandardError()) { AutoFlush = true };
return Application.Run(args, new(output, errors, ShowsProgress: !Console.IsErrorRedirected, interruption.Token));

// The first signal lets the run clean up; a second one ends it at once.
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
}
