using System;
using System.Diagnostics;
using System.Runtime.InteropServices;

static class Windows
{
    const int JobObjectExtendedLimitInformation = 9;
    const int JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE = 0x2000;
    const int LimitFlagsOffset = 16;

    public static int Run(string file, string[] args)
    {
        EndChildrenWithThisProcess();
        // The console sends Ctrl-C to the child as well, which needs time to clean up.
        Console.CancelKeyPress += (_, press) => press.Cancel = true;
        using var child = Process.Start(file, args);
        child.WaitForExit();
        return child.ExitCode;
    }

    /// <summary>An editor ends its server with TerminateProcess, which cannot be passed on.</summary>
    static void EndChildrenWithThisProcess()
    {
        // JOBOBJECT_EXTENDED_LIMIT_INFORMATION, all zero but for one field.
        var limits = new byte[Environment.Is64BitProcess ? 144 : 112];
        BitConverter.GetBytes(JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE).CopyTo(limits, LimitFlagsOffset);
        var job = CreateJobObjectW(0, 0);
        if (SetInformationJobObject(job, JobObjectExtendedLimitInformation, limits, limits.Length))
            AssignProcessToJobObject(job, GetCurrentProcess());
    }

    [DllImport("kernel32")]
    static extern nint CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    static extern bool SetInformationJobObject(nint job, int kind, byte[] information, int length);

    [DllImport("kernel32")]
    static extern bool AssignProcessToJobObject(nint job, nint process);

    [DllImport("kernel32")]
    static extern nint GetCurrentProcess();
}
