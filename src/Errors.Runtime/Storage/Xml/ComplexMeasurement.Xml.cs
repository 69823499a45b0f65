using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using Errors.Storage;

namespace Errors;

// As for a Measurement, with the numbers that its JSON has.
public readonly partial struct ComplexMeasurement : IXmlSerializable
{
    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader)
    {
        reader.MoveToContent();
        var realPart = XmlNumbers.ReadMeasurement(reader, "real", "realUncertainty");
        var imaginaryPart = XmlNumbers.ReadMeasurement(reader, "imaginary", "imaginaryUncertainty");
        var correlation = XmlNumbers.Read(reader, "correlation", otherwise: 0);
        Unsafe.AsRef(in this) =
            Math.Abs(correlation) <= 1
                ? ComplexMeasurementJsonConverter.Input(realPart, imaginaryPart, correlation, double.PositiveInfinity)
                : throw XmlNumbers.Refuse(reader, "A complex measurement's \"correlation\" must lie between -1 and 1.");
        reader.Skip();
    }

    void IXmlSerializable.WriteXml(XmlWriter writer)
    {
        XmlNumbers.Write(writer, "real", Real.Value);
        XmlNumbers.Write(writer, "realUncertainty", Real.Uncertainty);
        XmlNumbers.Write(writer, "imaginary", Imaginary.Value);
        XmlNumbers.Write(writer, "imaginaryUncertainty", Imaginary.Uncertainty);
        XmlNumbers.Write(writer, "correlation", CorrelationOfParts);
        XmlNumbers.WriteDegrees(writer, DegreesOfCopy);
    }
}
