//! Tables with a row for each gene or sequence, as data frames and annotations have them.

use crate::reading::{auto, check, check_with, instance, refuses, with};
use maxduo::input::{Header, ReadOptions, Reading, Split, read_files, read_pair, write};
use maxduo::{Chromosome, Instance};

const GENES: (&str, &str) = ("cox1 cox2 nad·1", "nad·1 cox1 cox2");
const BASES: (&str, &str) = ("A C G T A C", "T A C A C G");

/// Two files, where `1`, `2` and `3` after a `%` stand for each one's genes.
fn files(pattern: &str, options: &ReadOptions) -> Reading {
    let [a, b] = [["cox1", "cox2", "nad 1"], ["nad 1", "cox1", "cox2"]]
        .map(|[x, y, z]| pattern.replace("%1", x).replace("%2", y).replace("%3", z));
    read_files(a.as_bytes(), b.as_bytes(), options).unwrap_or_else(|error| panic!("{a:?}: {error}"))
}

#[test]
fn only_the_genes_of_a_table_are_letters() {
    for (pattern, notice) in [
        ("\"\",\"x\"\n\"1\",\"%1\"\n\"2\",\"%2\"\n\"3\",\"%3\"\n", "under “x”"),
        (",0\r\n0,%1\r\n1,%2\r\n2,%3", "under “0”"),
        ("Gene\n%1\n%2\n%3", "under “Gene”"),
        ("gene,order\n%2,2\n%1,1\n%3,10", "in the order of “order”"),
        (
            "Gene name,Gene start (bp),Chromosome/scaffold name\n%3,900,X\n%1,10,X\n%2,20,X",
            "order of",
        ),
        ("track name=x\nchr1\t0\t9\t%1\nchr1\t10\t19\t%2\nchr1\t20\t29\t%3", "track name"),
        ("1;%1\n2;%2\n3;%3", "row numbers"),
        ("id,gene_name,length\n1,%1,900\n2,%2,900\n3,%3,900", "and skipped “length”"),
        ("chr1\t0\t100\t%1\nchr1\t200\t300\t%3\nchr1\t100\t200\t%2", "BED"),
        (r#"[{"gene": "%1", "n": 1}, {"gene": "%2", "n": 1}, {"gene": "%3", "n": 1}]"#, "“n”"),
    ] {
        let reading = files(pattern, &with(|_| ()));
        assert_eq!(write(&reading.instance), write(&instance(GENES.0, GENES.1)), "{pattern}");
        assert!(reading.alternatives.iter().all(|other| other.options.split != Split::Tokens));
        assert!(reading.notices.concat().contains(notice), "{:?}", reading.notices);
    }
    let headed = files("My order\n%1\n%2\n%3", &with(|o| o.header = Header::Yes));
    assert_eq!(headed.instance, instance(GENES.0, GENES.1));
}

#[test]
fn words_that_could_head_a_column_stay_letters() {
    let letters = |a, b, options| read_pair(a, b, &options).unwrap().instance.n();
    assert_eq!(letters("word\nis\nhere", "here\nis\nword", with(|_| ())), 3);
    assert_eq!(letters("word\nfor\nword", "word\nword\nfor", with(|_| ())), 3);
    assert_eq!(letters("the,word\nis,here", "the,word\nhere,is", with(|_| ())), 4);
    assert_eq!(letters("word,order\nis,free", "word,order\nfree,is", with(|_| ())), 4);
    assert_eq!(letters("1,5\n2,6\n3,4", "1,6\n2,5\n3,4", with(|_| ())), 6);
    assert_eq!(letters("gene\nx\ny", "gene\ny\nx", with(|o| o.header = Header::No)), 3);
    check(("x y z", "z x y"), &["gene,name\nx,z\ny,x\nz,y"]);
}

#[test]
fn strands_chromosomes_and_genomes_have_their_columns() {
    let text = "species,chr,start,gene,strand\nx,I,50,b#,-\ny,I,1,c,+\nx,II,1,c,+\nx,I,7,a,+\ny,I,2,a,-\ny,I,3,b#,+";
    let a = [Chromosome::linear(["a", "-b#"]), Chromosome::linear(["c"])];
    let expected = Instance::from_genomes(a, [Chromosome::linear(["c", "-a", "b#"])]);
    let reading = maxduo::input::read(text.as_bytes(), &with(|o| o.signed = true));
    assert_eq!(reading.unwrap().instance, expected);
    refuses("only one string", &["gene,strand\ncox1,+\ncox2,-\nnad1,+"]);
}

#[test]
fn a_column_of_sequences_gives_a_record_for_each_row() {
    check(
        BASES,
        &[
            ",name,sequence\n0,s1,ACGTAC\n1,s2,TACACG",
            "\"\",\"name\",\"seq\"\n\"1\",\"s1\",\"ACGTAC\"\n\"2\",\"s2\",\"TACACG\"",
            "id,sequence,length,gc\ns1,ACGTAC,6,0.5\ns2,TACACG,6,0.5",
        ],
    );
    let three = "gc;id;seq\n0,5;s 1;ACGTAC\n1;s2;GG\n0,5;s3;TACACG";
    refuses("1 “s 1”, 2 “s2” and 3 “s3”", &[three]);
    check_with(&with(|o| o.records = Some(["1".into(), "s3".into()])), BASES, &[three]);
}

#[test]
fn a_data_frame_in_json_is_read_by_columns() {
    check(
        ("1 2 13", "13 1 2"),
        &[
            r#"{"A": {"0": 1, "1": 2, "2": 13}, "B": {"0": 13, "1": 1, "2": 2}}"#,
            r#"{"A": {"0": "1", "1": "2", "2": "13"}, "B": {"0": "13", "1": "1", "2": "2"}}"#,
            r#"[{"A": 1, "B": 13}, {"A": 2, "B": 1}, {"A": 13, "B": 2}]"#,
        ],
    );
    let numbered = auto(
        r#"[{"id": 7, "A": 1, "B": 3}, {"id": 8, "A": 2, "B": 1}, {"id": 9, "A": 3, "B": 2}]"#,
    );
    assert_eq!(numbered.unwrap().notices, ["Skipped “id” in the JSON."]);
}

#[test]
fn a_faulty_row_is_named_and_does_not_turn_the_table_into_tokens() {
    let late = format!("gene,strand\n{}b\n", "a,+\n".repeat(20));
    for (text, message) in [
        ("gene,strand\r\na,+\r\n,-\r\nb,+", "line 3 has no name"),
        ("# mine\ngene,start\na,1\nb,NA", "line 4 has no number"),
        (&late, "line 22 has more or fewer cells"),
    ] {
        let error = read_files(text.as_bytes(), text.as_bytes(), &with(|_| ())).unwrap_err();
        assert!(error.to_string().starts_with(message), "{error}");
    }
}

#[test]
fn whatever_a_table_has_besides_is_reported() {
    let placed = auto("id,chr,seq\nx,I,ACGTAC\ny,II,TACACG").unwrap();
    assert_eq!(placed.notices, ["Read the column under “seq”, and skipped “chr”."]);
    let others: String = (0..14).map(|at| format!("\"c{at}\": 0, ")).collect();
    let row = |a, b| format!("{{{others}\"A\": {a}, \"B\": {b}}}");
    let wide = auto(format!("# mine\n[{}, {}, {}]", row(1, 3), row(2, 1), row(3, 2))).unwrap();
    assert_eq!(wide.instance, instance("1 2 3", "3 1 2"));
    assert!(["# mine", "and 10 more"].iter().all(|x| wide.notices.concat().contains(x)));
}
