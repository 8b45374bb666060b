// Runs a script under Node. This one program is both the `monoignore` tool and the `csharpier`
// launcher for editors; its runtimeconfig.json names the script.
using System;
using System.ComponentModel;
using System.IO;
using System.Linq;

var script = Path.Combine(AppContext.BaseDirectory, Setting("Monoignore.Script")!);

// Not left to the system, which would also try the working directory. An editor that was started
// from the desktop may lack the shell's PATH, so its launcher remembers a Node.
var node = (Environment.GetEnvironmentVariable("PATH") ?? "")
    .Split(Path.PathSeparator)
    .Select(folder => folder.Trim('"'))
    .Where(Path.IsPathRooted)
    .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "node.exe" : "node"))
    .Prepend(Setting("Monoignore.Node"))
    .FirstOrDefault(IsProgram);
if (node is null)
    return Fail("node is not on PATH. Install Node.js 20.19 or later: https://nodejs.org");

try
{
    return OperatingSystem.IsWindows()
        ? Windows.Run(node, [script, .. args])
        : Unix.Become(node, [script, .. args]);
}
catch (Win32Exception error)
{
    return Fail($"cannot run {node}: {error.Message}");
}

static string? Setting(string name) => AppContext.GetData(name) as string;

static bool IsProgram(string? file) =>
    File.Exists(file) && (OperatingSystem.IsWindows() || Unix.MayRun(file));

static int Fail(string message)
{
    Console.Error.WriteLine($"monoignore: {message}");
    return 2;
}
