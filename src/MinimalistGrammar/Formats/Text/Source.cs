namespace MinimalistGrammar.Formats.Text;

/// <summary>The text that a reader works on, with its name and the options of the reading.</summary>
internal sealed record Source
{
    private const string Fence = "```";

    public Source(string text, string name, ReadOptions? options = null)
    {
        Name = name;
        Options = options ?? ReadOptions.Default;
        text = text.TrimStart('\uFEFF').Replace('\u00A0', ' ');
        text =
            text.AsSpan(0, text.IndexOf('\n') + 1) is [.. var first, _] && !first.Contains('\r')
                ? text
                : WithLineFeeds(text);
        TextWithReturns = WithoutCodeFence(
            ControlCharacters.WithoutColours(text, (line, message) => Warn(At(line), message))
        );
        Text = WithLineFeeds(TextWithReturns);
    }

    /// <summary>Lines end with a line feed, and have the numbers that they have in the file.</summary>
    public string Text { get; }

    /// <summary>Where the first line ends with a bare line feed, a carriage return may be part of a cell. Here it is kept.</summary>
    public string TextWithReturns { get; }

    /// <summary>What messages call the text: its path, if it has one.</summary>
    public string Name { get; }

    public ReadOptions Options { get; init; }

    /// <summary>Where in its file the text starts.</summary>
    public int FirstLine { get; init; } = 1;

    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    public static Source Read(string path, ReadOptions? options = null)
    {
        options ??= ReadOptions.Default;
        return new Source(TextDecoder.Decode(ReadBytes(path), path, options), path, options);
    }

    public Place At(int line) => new(Name, FirstLine - 1 + line);

    /// <summary>An empty file is most often what a failed export left, so it is never read as "nothing".</summary>
    public InputException Empty() => new("The file is empty.", At(0));

    public void Warn(Place place, string message) => Options.Warn?.Invoke($"{place}: {message}");

    public void Reject(InputException fault) => (Options.Reject ?? throw fault)(fault);

    /// <summary>The lines that hold more than white space.</summary>
    public IEnumerable<(string Text, Place Place)> Lines(bool trim = true)
    {
        using var reader = new StringReader(Text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            Options.Cancellation.ThrowIfCancellationRequested();
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return (trim ? line.Trim() : line, At(number));
            }
        }
    }

    /// <summary>The runs of lines between empty ones.</summary>
    public List<List<(string Text, Place Place)>> Paragraphs()
    {
        List<List<(string Text, Place Place)>> paragraphs = [];
        foreach (var line in Lines())
        {
            if (paragraphs is [] || paragraphs[^1][^1].Place.Line + 1 < line.Place.Line)
            {
                paragraphs.Add([]);
            }
            paragraphs[^1].Add(line);
        }
        return paragraphs;
    }

    public static string WithLineFeeds(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n');

    /// <summary>Reads records that are independent of each other, so that a faulty one costs only itself.</summary>
    public List<TResult> Records<T, TResult>(IEnumerable<T> records, Func<T, Place> place, Func<T, TResult> read)
    {
        var results = new List<TResult>();
        foreach (var record in records)
        {
            Options.Cancellation.ThrowIfCancellationRequested();
            try
            {
                results.Add(place(record).Read(record, read));
            }
            catch (InputException fault)
            {
                Reject(fault);
            }
        }
        return results;
    }

    /// <summary>Counts while it reads, because a pipe does not know its length.</summary>
    public static byte[] ReadBytes(string path)
    {
        // A spreadsheet program keeps the file that it shows open for writing.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (file.Read(buffer) is > 0 and var count)
        {
            if ((file.CanSeek && file.Length > Limits.FileBytes) || bytes.Length + count > Limits.FileBytes)
            {
                throw LimitException.Exceeded("The file", "size", Limits.FileBytes >> 20, "MB").At(new Place(path));
            }

            bytes.Write(buffer, 0, count);
        }

        return bytes.ToArray();
    }

    /// <summary>Text copied from a Markdown page often brings its fence along.</summary>
    private static string WithoutCodeFence(string text)
    {
        var trimmed = text.AsSpan().Trim();
        if (!trimmed.StartsWith(Fence) || !trimmed.EndsWith("\n" + Fence))
        {
            return text;
        }

        var opening = text.IndexOf(Fence, StringComparison.Ordinal);
        return text[..opening] + text[text.IndexOf('\n', opening)..text.LastIndexOf(Fence, StringComparison.Ordinal)];
    }
}
