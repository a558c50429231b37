using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Workbooks;

/// <param name="Kind">The last word of its type, which Transitional and Strict Open XML share, such as <c>styles</c>.</param>
internal sealed record Relationship(string? Id, string Kind, string Part);

/// <summary>The parts of an Open XML file. They may have any names, and are found by their relationships.</summary>
internal sealed class Package(ZipArchive archive)
{
    private readonly ILookup<string, ZipArchiveEntry> _parts = archive.Entries.ToLookup(
        entry => "/" + Uri.UnescapeDataString(entry.FullName).Replace('\\', '/').TrimStart('/'),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Those of the package itself are those of <c>/</c>.</summary>
    public List<Relationship> RelationshipsOf(string part)
    {
        var name = part.LastIndexOf('/') + 1;
        var origin = new Uri($"part://package{part}");
        return
        [
            .. from each in Elements($"{part[..name]}_rels/{part[name..]}.rels", "Relationship")
            where each.Setting("TargetMode") != "External"
            let target = new Uri(origin, each.Setting("Target")?.Replace('\\', '/'))
            select new Relationship(
                each.Setting("Id"),
                $"{each.Setting("Type")}".Split('/')[^1],
                Uri.UnescapeDataString(target.AbsolutePath)
            ),
        ];
    }

    public bool Has(string part) => _parts.Contains(part);

    /// <summary>The elements with any of the names, one at a time, so that a large part is never held whole.</summary>
    public IEnumerable<XElement> Elements(string part, params string[] names)
    {
        foreach (var entry in _parts[part].Take(1))
        {
            using var xml = XmlReader.Create(entry.Open(), new() { CloseInput = true, CheckCharacters = false });
            while (!xml.EOF)
            {
                if (xml.NodeType == XmlNodeType.Element && names.Contains(xml.LocalName))
                {
                    yield return (XElement)XNode.ReadFrom(xml);
                }
                else
                {
                    xml.Read();
                }
            }
        }
    }
}
