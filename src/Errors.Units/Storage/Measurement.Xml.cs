using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Errors.Units;

// A measurement's attributes, and its unit. The serializers would otherwise read every quantity as an exact zero.
public readonly partial struct Measurement<TQuantity> : IXmlSerializable
{
    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader)
    {
        reader.MoveToContent();
        if (reader.GetAttribute("unit") is not { } stored || StoredUnit.Find<TQuantity>(stored) is not { } found)
        {
            throw new XmlException(
                $"A measurement of {UnitsOf<TQuantity>.Info.Name} needs the attribute \"unit\" with one of its units, such as \"{StoredUnit.NameOf(UnitsOf<TQuantity>.Base)}\"."
            );
        }

        // A plain measurement refuses a unit.
        var element = (XElement)XNode.ReadFrom(reader);
        element.SetAttributeValue("unit", null);
        using var plain = element.CreateReader();
        IXmlSerializable number = default(Measurement);
        number.ReadXml(plain);
        Unsafe.AsRef(in this) = new((Measurement)number, found);
    }

    void IXmlSerializable.WriteXml(XmlWriter writer)
    {
        ((IXmlSerializable)Number).WriteXml(writer);
        writer.WriteAttributeString("unit", StoredUnit.NameOf(Unit));
    }
}
