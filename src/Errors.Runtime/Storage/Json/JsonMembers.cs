using System.Text.Json;
using System.Text.Json.Serialization;

namespace Errors.Storage;

/// <summary>Walks the members of a JSON object, whatever the case of their names.</summary>
internal struct JsonMembers
{
    private readonly string what;
    private readonly string[] names;
    private readonly JsonSerializerOptions options;
    private int seen;

    public JsonMembers(ref Utf8JsonReader reader, string what, string[] names, JsonSerializerOptions options)
    {
        (this.what, this.names, this.options) = (what, names, options);
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException(
                $"{what} should be an object with \"{names[0]}\" and \"{names[1]}\", but is {JsonNumbers.Describe(ref reader)}."
            );
        }
    }

    public readonly bool NumbersMayBeQuoted => options.NumberHandling.HasFlag(JsonNumberHandling.AllowReadingFromString);

    /// <summary>Moves to the value of the next known member and gives its name, or null at the end of the object.</summary>
    public string? Next(ref Utf8JsonReader reader)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var found = reader.GetString();
            var index = Array.FindIndex(names, name => name.Equals(found, StringComparison.OrdinalIgnoreCase));
            reader.Read();
            if (index >= 0)
            {
                if ((seen & (1 << index)) != 0)
                    throw new JsonException($"{what} has \"{names[index]}\" twice.");
                seen |= 1 << index;
                return names[index];
            }

            if (found == "unit" && reader.TokenType == JsonTokenType.String && StoredNumbers.UnitFault(reader.GetString()) is { } fault)
                throw new JsonException(fault);
            if (options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
                throw new JsonException($"{what} has no member \"{found}\".");
            reader.TrySkip();
        }

        return null;
    }

    public readonly JsonException Missing(string name) =>
        new($"{what} needs \"{name}\", which is missing.{(name == names[1] ? " For an exact value, state an uncertainty of 0." : "")}");
}
