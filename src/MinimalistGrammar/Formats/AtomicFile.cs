using System.Text;

namespace MinimalistGrammar.Formats;

/// <summary>
/// The one way to write a file: it is, at every moment, either the old one or the whole new one. It keeps its mode and
/// owner, and links to it stay links.
/// </summary>
internal static class AtomicFile
{
    public static void Write(string path, string text, CancellationToken cancellation = default) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)), cancellation);

    public static void Write(string path, Action<Stream> write, CancellationToken cancellation = default)
    {
        // Renaming a file onto a device would replace the device, and onto redirected output would cut that off.
        if (UnixFile.At(path) is { IsSpecial: true } || path is "/dev/stdout" or "/dev/stderr")
        {
            using var device = new FileStream(path, FileMode.Truncate, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        Replace(new FileInfo(RealPath.Of(path)), write, cancellation);
    }

    /// <summary>Windows may fail with the old file already gone (errors 1176 and 1177), unless it has a backup's name for it.</summary>
    public static void Swap(string draft, string target, Action<string> replace)
    {
        var backup = Path.ChangeExtension(draft, ".old");
        try
        {
            replace(backup);
        }
        finally
        {
            if (File.Exists(target))
            {
                File.Delete(backup);
            }
            else
            {
                File.Move(File.Exists(backup) ? backup : draft, target);
            }
        }
    }

    private static void Replace(FileInfo target, Action<Stream> write, CancellationToken cancellation)
    {
        CheckWritable(target);
        var draft = Path.Combine(target.DirectoryName!, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            bool hasSameOwner;
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                hasSameOwner = UnixFile.At(target.FullName)?.TryLendOwner(draft) ?? true;
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            cancellation.ThrowIfCancellationRequested();
            if (!hasSameOwner)
            {
                Overwrite(target, draft);
            }
            else if (target.Exists && OperatingSystem.IsWindows())
            {
                // Unlike a move, this keeps the old file's access rules.
                Swap(draft, target.FullName, backup =>
                    File.Replace(draft, target.FullName, backup, ignoreMetadataErrors: true)
                );
            }
            else
            {
                File.Move(draft, target.FullName, overwrite: true);
            }
        }
        catch (UnauthorizedAccessException error)
        {
            throw new IOException($"Cannot write '{target.FullName}': access is denied.", error);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>
    /// Only root may give a file away, so another user's file keeps its owner only if it is written in place. It grows
    /// first, so that a full disk stops the writing before anything old is touched.
    /// </summary>
    private static void Overwrite(FileInfo target, string draft)
    {
        var content = File.ReadAllBytes(draft);
        using var file = File.OpenHandle(target.FullName, FileMode.Open, FileAccess.Write);
        var length = RandomAccess.GetLength(file);
        try
        {
            RandomAccess.Write(file, content.AsSpan((int)Math.Min(length, content.Length)), length);
            RandomAccess.Write(file, content, 0);
            length = content.Length;
        }
        finally
        {
            RandomAccess.SetLength(file, length);
        }
    }

    private static void CheckWritable(FileInfo target)
    {
        var obstacle =
            Directory.Exists(target.FullName) ? "it is a folder"
            : !Directory.Exists(target.DirectoryName) ? "its folder does not exist"
            : target is { Exists: true, IsReadOnly: true } ? "it is read-only"
            : null;
        if (obstacle is not null)
        {
            throw new IOException($"Cannot write '{target.FullName}': {obstacle}.");
        }
    }
}
