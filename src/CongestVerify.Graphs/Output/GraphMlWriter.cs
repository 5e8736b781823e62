using System.Xml;
using CongestVerify.Graphs.Reading;

namespace CongestVerify.Graphs;

/// <summary>GraphML, with each node's name as its ID and the weights under the key "weight".</summary>
internal static class GraphMlWriter
{
    public static void Write(Graph graph, TextWriter writer)
    {
        using (var xml = XmlWriter.Create(writer, new() { Indent = true, OmitXmlDeclaration = true, NewLineChars = "\n" }))
        {
            xml.WriteComment(" congest graph, format 1 ");
            Open(xml, "graphml");
            if (graph.IsWeighted)
            {
                Leaf(xml, "key", ("id", "weight"), ("for", "edge"), ("attr.name", "weight"),
                    ("attr.type", graph.WeightScale == 0 ? "long" : "double"));
            }
            Open(xml, "graph", ("edgedefault", graph.IsDirected ? "directed" : "undirected"));
            for (var v = 0; v < graph.NodeCount; v++) Leaf(xml, "node", ("id", Checked(graph.NameOf(v))));
            foreach (var (from, to, weight) in graph.Edges)
            {
                Open(xml, "edge", ("source", graph.NameOf(from)), ("target", graph.NameOf(to)));
                if (graph.IsWeighted)
                {
                    Open(xml, "data", ("key", "weight"));
                    xml.WriteString(ExactDecimal.Format(weight, graph.WeightScale));
                    xml.WriteEndElement();
                }
                xml.WriteEndElement();
            }
            xml.WriteEndDocument();
        }
        writer.WriteLine();
    }

    private static void Open(XmlWriter xml, string element, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        xml.WriteStartElement(element, "http://graphml.graphdrawing.org/xmlns");
        foreach (var (name, value) in attributes) xml.WriteAttributeString(name, value);
    }

    private static void Leaf(XmlWriter xml, string element, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        Open(xml, element, attributes);
        xml.WriteEndElement();
    }

    private static string Checked(string name)
    {
        try
        {
            return XmlConvert.VerifyXmlChars(name);
        }
        catch (XmlException error)
        {
            throw new InputException($"The name {Input.Quote(name)} holds a character that XML forbids. Choose another format.", error);
        }
    }
}
