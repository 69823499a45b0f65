using CsCheck;

namespace Errors.Data.Tests;

/// <summary>Written files whose text looks like a comment, a summary or several columns.</summary>
public class WrittenFormTests
{
    private static readonly string[] Texts =
    [
        .. "A|B|S1|#|# B|#B|# 12|# of runs|## x|5 # x|a # b|A 1|B 2.5|1 2|a b|a  b|% x|! x|// x|\\x|Mean|SD|Total|n|Median (n=3)".Split(
            '|'
        ),
        .. "END|(mm)|[s]|mm|id|rod id|x y|t (s)|TOA5|sep=;|___|1.0D+00|2026-01-05|10:00|Name: x|5\" pipe|<html>|LabVIEW Measurement".Split(
            '|'
        ),
    ];

    // These are the bytes that version 0.1.0 wrote.
    [Theory]
    [InlineData("id,x\nA,1\n# 12,2\n#,3\n# of runs,4\n#B,5\n", "id|x / 'A'|1 / '# 12'|2 / '#'|3 / '# of runs'|4 / '#B'|5")]
    [InlineData("# x,u(# x)\n1,0.1\n", "# x / 1±0.1")]
    [InlineData("rod id\nA 1\nB 2\n", "rod id / 'A 1' / 'B 2'")]
    [InlineData("serial number\nSN 10234\nSN 10235\n", "serial number / 'SN 10234' / 'SN 10235'")]
    [InlineData("bench slot\n3 left\n12 right\n", "bench slot / '3 left' / '12 right'")]
    [InlineData("Place\nrow 1 2\nrow 3 4\n", "Place / 'row 1 2' / 'row 3 4'")]
    [InlineData(
        "id,m,u(m)\nA,1.5,0.1\nMean,1.6,0.07071067811865477\nSD,0.14,0\n",
        "id|m / 'A'|1.5±0.1 / 'Mean'|1.6±0.07071067811865477 / 'SD'|0.14±0"
    )]
    [InlineData("id,m,u(m),note\n'007,1.5,0.1,a\nTotal,1.5,0.1,5 # b\n", "id|m|note / '007'|1.5±0.1|'a' / 'Total'|1.5±0.1|'5 # b'")]
    public void What_the_first_version_wrote_opens_whole(string file, string frame) => Assert.Equal(frame, Csv.Show(Csv.Read(file)));

    [Theory]
    [InlineData("id,x\nA,1\n# spare rod,2\n")]
    [InlineData("id,x\nA,1\n# B,\n")]
    [InlineData("id,note\nA,p\n# B,q\n")]
    [InlineData("note\nA\n# B\n")]
    [InlineData("id,x,u(x)\nA,1,0.07071067811865477\n# B,2,0.1\n")]
    public void A_row_that_may_have_been_written_is_not_dropped(string file)
    {
        Csv.Refuses(() => Csv.Read(file), 3, 1, "CommentPrefix = \"#\" if it is a comment, or CommentPrefix = \"\" if it is data");
        Assert.Equal(2, Csv.Read(file, new() { CommentPrefix = "" }).Rows.Count);
        Assert.Equal(1, Csv.Read(file, new() { CommentPrefix = "#" }).Rows.Count);
    }

    [Theory]
    [InlineData("id,x\r\nA,1\r\n# spare rod,2\r\n", "id|x / 'A'|1")]
    [InlineData("id,x\nA,1\n# spare rod,2\n# end\n", "id|x / 'A'|1")]
    [InlineData("id,note\nA,p\n# checked, twice\n", "id|note / 'A'|'p'")]
    [InlineData("rod mass\nA 1.5\nB 2\n", "rod|mass / 'A'|1.5 / 'B'|2")]
    [InlineData("source counts\nCs 512\nCo 98\n", "source|counts / 'Cs'|512 / 'Co'|98")]
    [InlineData("rod  id\nA    1\n", "rod|id / 'A'|1")]
    public void Other_files_keep_their_comments_and_columns(string file, string frame) => Assert.Equal(frame, Csv.Show(Csv.Read(file)));

    [Theory]
    [InlineData("\"Lot\",\"m\"\n\"A\",1.5\n\"Mean\",1.5\n")]
    [InlineData("Lot,m\nA,1.5\nMean,1.5333333333333334\n")]
    [InlineData("Lot,m,u(m)\nA,1.5,0.1\nMean,1.53333333333333,0.1\n")]
    public void Other_programs_summaries_are_refused(string file) => Csv.Refuses(() => Csv.Read(file), 3, 1, "FooterRows = 1");

    [Fact]
    public void Whatever_is_written_today_reads_back_whole()
    {
        var text = Gen.Int[0, Texts.Length - 1].Select(i => Texts[i]);
        Gen.Select(text.Array[3], text.Array[12], Gen.Int[1, 4], Gen.Int[0, 2].Array[0, 2], Gen.Bool)
            .Check(2000, sample =>
            {
                var (names, cells, length, others, isTextLast) = sample;
                int[] kinds = isTextLast ? [.. others, 0] : [0, .. others];
                var frame = new DataFrame(
                    kinds.Zip(names.Distinct()).Select((column, i) => Column(column.First, column.Second, cells[(4 * i)..][..length]))
                );
                var file = Csv.Written(stream => MeasurementCsv.Write(stream, frame));
                Assert.Equal(Csv.Show(frame), Csv.Show(Csv.Read(file)));
            });
    }

    private static DataFrameColumn Column(int kind, string name, string[] cells) =>
        kind switch
        {
            0 => new StringDataFrameColumn(name, cells),
            1 => new DoubleDataFrameColumn(name, cells.Select(cell => cell.Length / 2.0)),
            _ => new MeasurementColumn(name, new MeasurementArray([.. cells.Select(cell => cell.Length / 2.0)], 0.1)),
        };
}
