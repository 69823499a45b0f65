namespace Errors.Data.Tests;

public class CommentTests
{
    [Theory]
    [InlineData("# x,u(x),y,u(y)\n1.0,0.1,2.3,0.2\n2.0,0.1,4.1,0.3\n", "x|y / 1±0.1|2.3±0.2 / 2±0.1|4.1±0.3")]
    [InlineData("#x,u(x)\n1.0,0.1\n", "x / 1±0.1")]
    [InlineData("# Run 2\n#t;V\n#s;mV\n0,5;1\n", "t|V / 0.5|1")]
    [InlineData("# Columns: t,V\n# 0.1,9\n0.5,1\n", "t|V / 0.5|1")]
    [InlineData("# x\n1.5\n2.5\n", "x / 1.5 / 2.5")]
    [InlineData(
        "# Station summary\n# Values are yearly means, in ppb, from flask samples\n# Rounded, checked, and subject to change\n#\nyear,mean,mean_unc\n2001,41.27,0.15\n2003,42.48,0.14\n",
        "year|mean / 2001|41.27±0.15 / 2003|42.48±0.14"
    )]
    [InlineData("# ---,,\n\"# Free to use, with credit\",,\n#,,\nyear,mean,unc\n1959,315.98,0.12\n", "year|mean|unc / 1959|315.98|0.12")]
    [InlineData("id,T,u(T)\nA,20.1,0.1\n# B,99.9,0.1\nC,21.5,0.2\n", "id|T / 'A'|20.1±0.1 / 'C'|21.5±0.2")]
    [InlineData("x,y\n1,2.5 # first, odd\n#2,9.9\n3,3.5\n# end\n", "x|y / 1|2.5 / 3|3.5")]
    [InlineData("x\n1.5\n# drifting; see the log, page 2\n2.5\n", "x / 1.5 / 2.5")]
    public void Comments_may_stand_anywhere_and_hold_the_header(string file, string frame) => Assert.Equal(frame, Csv.Show(Csv.Read(file)));

    // Release 0.1.0 wrote such cells without quotes.
    [Theory]
    [InlineData("id,x\n#1,2.5\nB,3.5\n#ff0000,4.5\n", "id|x / '#1'|2.5 / 'B'|3.5 / '#ff0000'|4.5")]
    [InlineData("id,x\n# 1,2.5\n# 2,3.5\n", "id|x / '# 1'|2.5 / '# 2'|3.5")]
    [InlineData("#id,x\n1,2.5\n", "#id|x / 1|2.5")]
    [InlineData("#tag,note\n#a,b\nc,d\n", "#tag|note / '#a'|'b' / 'c'|'d'")]
    [InlineData("#,x\n1,2.5\n", "#|x / 1|2.5")]
    [InlineData("# of runs,x\n1,2.5\n", "# of runs|x / 1|2.5")]
    [InlineData("x,y\n#N/A,1\n2,3\n", "x|y / null|1 / 2|3")]
    public void A_number_sign_in_data_stays(string file, string frame) => Assert.Equal(frame, Csv.Show(Csv.Read(file)));

    [Theory]
    [InlineData("\"# x\",\"u(x)\"\n\"1\",\"0.1\"\n", "x / 1±0.1")]
    [InlineData("y,u(x),# x\n2,0.1,1\n", "y|x / 2|1±0.1")]
    [InlineData("x,#u(x)\n1,0.1\n", "x / 1±0.1")]
    [InlineData("#x_err,x\n0.1,1\n", "x / 1±0.1")]
    [InlineData("dx [mm],# x [mm]\n0.1,1\n", "x [mm] / 1±0.1")]
    [InlineData("e_x,# x\n0.1,1\n", "x / 1±0.1")]
    [InlineData("x,# of runs,# y\n1,2,3\n", "x|# of runs|# y / 1|2|3")]
    public void A_commented_header_keeps_its_pairs_when_it_is_saved_again(string file, string frame) =>
        Assert.Equal(frame, Csv.Show(Csv.Read(file, new() { UncertaintyPatterns = ["e_*"] })));

    [Fact]
    public void The_caller_says_what_a_comment_is()
    {
        Assert.Equal(2, Csv.Read("id,x\nA,1\n# B,2\n", new() { CommentPrefix = "" }).Rows.Count);
        Assert.Equal(1, Csv.Read("id,x\nA,1\n#B,2\n", new() { CommentPrefix = "#" }).Rows.Count);
        Assert.Equal("id|x / '#A'|1", Csv.Show(Csv.Read("// id,x\n#A,1\n// B,2\n", new() { CommentPrefix = "//" })));
    }

    [Fact]
    public void FooterRows_counts_comments_too() =>
        Assert.Equal(2, Csv.Read("x,y\n1,2\n3,4\n# end\n", new() { FooterRows = 1 }).Rows.Count);

    [Fact]
    public void A_quote_in_a_comment_swallows_no_rows() =>
        Csv.Refuses(() => Csv.Read("x,y\n1,2\n# a,\"b\n3,4\n# c\"\n5,6\n"), 3, null, "quote in this comment");

    [Theory]
    [InlineData("# B")]
    [InlineData("1 2")]
    [InlineData("a 2")]
    public void Text_that_looks_like_a_comment_or_like_columns_reads_back(string text)
    {
        var frame = new DataFrame(new StringDataFrameColumn("# a b", [text, "c 3", text]));
        Assert.Equal(Csv.Show(frame), Csv.Show(Csv.Read(Csv.Written(stream => MeasurementCsv.Write(stream, frame)))));
    }
}
