using System.Diagnostics;
using System.Runtime.Versioning;
using MinimalistGrammar.Formats;

namespace MinimalistGrammar.Tests.Formats;

[UnsupportedOSPlatform("windows")]
public sealed class AtomicFileTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_export_that_fails_leaves_the_old_file_whole()
    {
        var path = _folder.Holding("old.txt", "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
            {
                stream.WriteByte(1);
                throw new IOException();
            }));
        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(path, "new", new(canceled: true)));

        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.Info.GetFiles()).FullName));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_replacement_that_Windows_breaks_off_leaves_the_old_file(bool hasMovedIt)
    {
        var (path, draft) = (_folder.Holding("a.txt", "old"), _folder.Holding("a.tmp", "new"));

        Assert.Throws<IOException>(() => AtomicFile.Swap(draft, path, backup =>
            {
                File.Move(path, hasMovedIt ? backup : path);
                throw new IOException();
            }));

        Assert.Equal(("old", 2), (File.ReadAllText(path), _folder.Info.GetFiles().Length));
    }

    [UnixFact]
    public void A_link_in_a_linked_folder_leads_where_the_system_says()
    {
        var bystander = _folder.Holding("t.yaml", "old");
        Directory.CreateDirectory(_folder["deep/a/b"]);
        File.CreateSymbolicLink(_folder["deep/a/b/l.yaml"], "../t.yaml");
        Directory.CreateSymbolicLink(_folder["short"], "deep/a/b");
        File.CreateSymbolicLink(_folder["far.yaml"], "short/../b/l.yaml");

        foreach (var name in new[] { "short/l.yaml", "far.yaml" })
        {
            AtomicFile.Write(_folder[name], name);

            Assert.Equal((name, "old"), (File.ReadAllText(_folder["deep/a/t.yaml"]), File.ReadAllText(bystander)));
            Assert.NotNull(new FileInfo(_folder[name]).LinkTarget);
        }
    }

    [UnixFact]
    public void Links_in_a_loop_are_an_error()
    {
        File.CreateSymbolicLink(_folder["a"], "a");

        Assert.Contains("loop", Assert.Throws<IOException>(() => AtomicFile.Write(_folder["a"], "")).Message);
    }

    [UnixFact]
    public void A_file_keeps_its_mode_and_owner()
    {
        var path = _folder.Holding("a.yaml", "old");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite);
        // Others than root can give a file only to another of their groups.
        Run("chown", Environment.IsPrivilegedProcess ? "1234:5678" : $":{Run("id", "-G").Split()[^1]}", path);
        var before = Run("ls", "-ln", path).Split()[..4];

        AtomicFile.Write(path, "new");

        Assert.Equal(before, Run("ls", "-ln", path).Split()[..4]);
        Assert.Equal("new", File.ReadAllText(path));
    }

    [UnixFact]
    public async Task A_pipe_is_written_to_and_not_replaced()
    {
        Run("mkfifo", _folder["pipe"]);
        var heard = Task.Run(() => Run("cat", _folder["pipe"]));

        AtomicFile.Write(_folder["pipe"], "text");

        Assert.StartsWith("p", Run("ls", "-l", _folder["pipe"]));
        Assert.Equal("text", await heard);
    }

    private static string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output.Trim();
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs links, modes or owners." : null;
    }
}
