using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CongestVerify;

/// <summary>Writes a file whole or not at all: a draft beside it takes its place only once it is complete.</summary>
internal static class AtomicFile
{
    private static readonly PosixSignal[] Interrupts = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    public static void WriteText(string path, string text) => WriteText(path, writer => writer.Write(text));

    /// <summary>Writes UTF-8 with no byte-order mark, and with line feeds on every platform.</summary>
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(TerminalText.Guard(writer, FilePath.Target(path)));
    });

    /// <summary>Devices and pipes, which cannot be replaced, are written directly.</summary>
    public static void Write(string path, Action<Stream> write) => Attempt(path, target =>
    {
        using (var direct = OpenDevice(target))
        {
            if (direct is not null)
            {
                write(direct);
                return;
            }
        }
        WithDraft(target, draft =>
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target)) File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
                write(stream);
                if (stream.CanWrite) stream.Flush(flushToDisk: true);
            }
            File.Move(draft, target, overwrite: true);
        });
    });

    /// <summary>Refuses now, before a long run, a path whose folder cannot be written.</summary>
    public static void RequireWritable(string path) => Attempt(path, target =>
    {
        if (!FilePath.IsDevice(target)) WithDraft(target, draft => File.Create(draft).Dispose());
    });

    private static void Attempt(string path, Action<string> act)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0')) throw new InputException("The output file needs a name.");
        if (Directory.Exists(path)) throw new InputException($"Cannot write {path}: it is a folder.");
        try
        {
            act(FilePath.Target(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value", Source: "System.Private.CoreLib" })
        {
            var cause = error switch
            {
                ArgumentOutOfRangeException => "it has reached the largest size that a file may have here.",
                DirectoryNotFoundException => "its folder does not exist.",
                UnauthorizedAccessException => "permission denied.",
                _ => error.Message,
            };
            throw new InputException($"Cannot write {path}: {cause}", error);
        }
    }

    private static Stream? OpenDevice(string target)
    {
        if (target == "/dev/stdout") return OpenPipe(1) ?? Console.OpenStandardOutput();
        if (target == "/dev/stderr") return OpenPipe(2) ?? Console.OpenStandardError();
        if (!FilePath.IsDevice(target) && !File.Exists(target)) return null;
        var existing = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (FilePath.IsDevice(target) || !existing.CanSeek) return existing;
        existing.Dispose();
        return null;
    }

    /// <summary>The console's own streams ignore a closed pipe, so a long output would run on with nobody reading.</summary>
    private static FileStream? OpenPipe(int descriptor)
    {
        var stream = new FileStream(new SafeFileHandle(descriptor, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        if (!stream.CanSeek) return stream;
        stream.Dispose();
        return null;
    }

    private static void WithDraft(string target, Action<string> use)
    {
        var draft = Drafts.NewIn(Path.GetDirectoryName(target)!);
        var handlers = Array.ConvertAll(Interrupts, signal => PosixSignalRegistration.Create(signal, _ => Discard()));
        try
        {
            use(draft);
        }
        finally
        {
            Discard();
            foreach (var handler in handlers) handler.Dispose();
        }

        void Discard()
        {
            if (File.Exists(draft)) File.Delete(draft);
        }
    }
}
