using System.Globalization;
using System.Xml;
using Errors.Text;

namespace Errors.Storage;

/// <summary>A measurement's numbers as XML attributes, bit for bit.</summary>
internal static class XmlNumbers
{
    public static void Write(XmlWriter writer, string name, double number) =>
        writer.WriteAttributeString(
            name,
            double.IsFinite(number)
                ? number.ToString(RoundTrip.FormatFor(number), CultureInfo.InvariantCulture)
                : XmlConvert.ToString(number)
        );

    public static void WriteDegrees(XmlWriter writer, double degrees)
    {
        if (double.IsFinite(degrees))
            Write(writer, "degreesOfFreedom", degrees);
    }

    public static Measurement ReadMeasurement(XmlReader reader, string valueName, string uncertaintyName)
    {
        var degrees = Read(reader, "degreesOfFreedom", otherwise: double.PositiveInfinity);
        var stored = new StoredNumbers(Read(reader, valueName), Read(reader, uncertaintyName), degrees);
        return (stored.Fault ?? StoredNumbers.UnitFault(reader.GetAttribute("unit"))) is { } fault
            ? throw Refuse(reader, fault)
            : stored.ToMeasurement();
    }

    public static double Read(XmlReader reader, string name, double? otherwise = null)
    {
        if (reader.GetAttribute(name) is not { } text)
            return otherwise ?? throw Refuse(reader, $"A measurement needs the attribute \"{name}\", which is missing.");
        try
        {
            return XmlConvert.ToDouble(text);
        }
        catch (FormatException)
        {
            throw Refuse(reader, $"A measurement's \"{name}\" should be a number, but is \"{Parser.Excerpt(text)}\".");
        }
    }

    public static XmlException Refuse(XmlReader reader, string cause) =>
        reader is IXmlLineInfo place ? new(cause, null, place.LineNumber, place.LinePosition) : new(cause);
}
