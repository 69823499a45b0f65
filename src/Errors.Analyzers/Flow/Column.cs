namespace Errors.Analyzers.Flow;

/// <summary>A column of measurements in a data frame, or a member of records.</summary>
/// <param name="Name">Its name, where that is a constant.</param>
/// <param name="Cells">Its measurements.</param>
internal sealed record Column(string? Name, Fact Cells);
