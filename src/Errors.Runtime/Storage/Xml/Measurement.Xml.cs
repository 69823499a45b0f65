using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using Errors.Storage;

namespace Errors;

// XmlSerializer and DataContractSerializer would otherwise find no member to set, and read every measurement as an exact zero.
public readonly partial struct Measurement : IXmlSerializable
{
    XmlSchema? IXmlSerializable.GetSchema() => null;

    // The serializers call this on a box of their own, which nothing else has seen.
    void IXmlSerializable.ReadXml(XmlReader reader)
    {
        reader.MoveToContent();
        Unsafe.AsRef(in this) = XmlNumbers.ReadMeasurement(reader, "value", "uncertainty");
        reader.Skip();
    }

    void IXmlSerializable.WriteXml(XmlWriter writer)
    {
        XmlNumbers.Write(writer, "value", Value);
        XmlNumbers.Write(writer, "uncertainty", Uncertainty);
        XmlNumbers.WriteDegrees(writer, DegreesAsInput);
    }
}
