using System;
using System.ComponentModel;
using System.IO;
using System.Runtime.InteropServices;

static class Unix
{
    const int X_OK = 1;

    public static bool MayRun(string file) => access(file, X_OK) == 0;

    /// <summary>Replaces this process, so that every signal reaches the program itself.</summary>
    public static int Become(string file, string[] args)
    {
        RemoveDebuggerPipes();
        execv(file, [file, .. args, null]);
        throw new Win32Exception(Marshal.GetLastPInvokeError());
    }

    /// <summary>.NET removes them when it shuts down, which it now never does.</summary>
    static void RemoveDebuggerPipes()
    {
        try
        {
            var temp = Path.GetTempPath();
            foreach (var kind in new[] { "clr-debug-pipe", "dotnet-diagnostic" })
                Array.ForEach(
                    Directory.GetFiles(temp, $"{kind}-{Environment.ProcessId}-*"),
                    File.Delete
                );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A leftover pipe harms nothing.
        }
    }

    [DllImport("libc")]
    static extern int access(string path, int mode);

    [DllImport("libc", SetLastError = true)]
    static extern int execv(string path, string?[] argv);
}
