//! Gene tables, with and without a header.

use super::*;

const ORDER: &str = "a -b c $";
const TABLE: &str = "gene,start,end,strand\nc,2500,2900,+\na,100,200,+\nb,300,900,-\n";

#[test]
fn a_gene_table_may_be_dressed_as_any_table() {
    let markdown = "| gene | start | end | strand |\n|:--|--:|--:|---|\n| c | 2500 | 2900 | + |\n\
                    | a | 100 | 200 | + |\n| b | 300 | 900 | - |\n";
    let objects = r#"{"gene": "c", "start": 2500, "strand": "+"}
        {"start": 100, "gene": "a", "strand": 1}
        {"gene": "b", "start": 300, "strand": -1, "note": null}"#;
    gives(
        ORDER,
        &[
            TABLE,
            &format!("Genes of strain 7, in 2020\n\n{TABLE}"),
            &format!("Table 1,,,\n,,,\n{TABLE}Source: our own data\n"),
            &format!("\u{feff}sep=^\r\n{}", TABLE.replace(',', "^").replace('\n', "\r\n")),
            &TABLE.replace("\na,", "\n   \n# the first\na,"),
            &TABLE.replace('\n', "\r"),
            &TABLE.replace(',', "   "),
            &format!("# made by hand\n# {}", TABLE.replace(',', "\t")),
            "\"gene\" \"start\" \"strand\"\n\"1\" \"c\" 9 \"+\"\n\"2\" \"a\" 1 \"+\"\n\"3\" \"b\" 5 \"-\"",
            markdown,
            &format!("## Genes\n\nAs of today.\n\n{markdown}"),
            objects,
            &format!("[{}]", objects.replace('\n', ",")),
            &format!("{{\"species\": \"x\", \"genes\": [{}]}}", objects.replace('\n', ",")),
            r#"{"gene": ["c", "a", "b"], "start": [9, 1, 5], "strand": ["+", "+", "-"]}"#,
        ],
    );
}

#[test]
fn columns_as_their_writers_head_them() {
    gives(
        ORDER,
        &[
            "index,gene,start,strand\n0,c,9,+\n1,a,1,+\n2,b,5,-",
            "Name,Type,Minimum,Maximum,Length,Direction\nc,gene,30,39,10,forward\na,gene,1,9,9,forward\nb,gene,20,29,10,reverse",
            "Location\tStrand\tLength\tGene\n30..39\t+\t9\tc\n1..9\t+\t9\ta\n20..29\t-\t9\tb",
            "Gene;Position (bp);Start codon;Strand\nc;30–39;ATG;H\na;1–9;ATG;H\nb;20–29;GTG;L",
            "hgnc_symbol,start_position,end_position,strand\nc,30,39,1\na,1,9,1\nb,20,29,-1",
            // Rows for a gene and its product, and names that only another column has.
            "# feature\tchromosome\tgenomic_accession\tstart\tend\tstrand\tsymbol\tlocus_tag\n\
             gene\t\tN1\t1\t9\t+\ta\tT1\nCDS\t\tN1\t1\t9\t+\ta\tT1\ngene\t\tN1\t20\t29\t-\t\tb\n\
             CDS\t\tN1\t20\t29\t-\t\tb\ngene\t\tN1\t30\t39\t+\tc\tT3",
            "seqnames,start,end,strand,type,Name\nI,1,99,+,region,I\nI,1,9,+,gene,a\nI,1,3,+,exon,a\n\
             I,20,29,-,tRNA,b\n#I,25,29,+,gene,x\nI,30,39,+,gene,c",
            // From 5' to 3', with and without strands.
            "gene,start,stop,strand\nc,30,39,+\na,1,9,+\nb,29,20,-",
            "gene,from,to\nc,30,39\na,1,9\nb,29,20",
            "gene,chr,start\n+c,1,30\na,1,1\n-b,1,20",
        ],
    );
    fails("line 3 has no chromosome", &["gene,chr,start\na,I,1\nb,,5\nc,I,9"]);
    gives("a b $ c d $", &["sequence,gene,start\nX,b,9\nX,a,1\nY,c,2\nY,d,5"]);
}

#[test]
fn bed_of_any_width_and_mcscanx() {
    let rows = ["1\t2500\t2900\tc\t0\t+", "1\t100\t200\ta\t0\t+", "1\t300\t900\tb\t0\t-"];
    let bed = |more: &str| rows.map(|row| format!("{row}{more}\n")).concat();
    let twelve = bed("\t0\t0\t255,0,0\t2\t10,10,\t0,90,");
    let isoforms = bed("") + "1\t350\t900\tb\t0\t-\n";
    let browser = format!("browser position 1:1-9\ntrack name=x\n#made by hand\n{}", bed(""));
    let five = bed("").replace("\t0\t", "\t");
    gives(ORDER, &[&bed(""), &twelve, &twelve.replace('\t', " "), &isoforms, &browser, &five]);
    notices(&alone(&isoforms), "1 feature over another of the same name");
    let unstranded = bed("").replace(['+', '-'], ".");
    let four = "1\t2500\t2900\tc\n1\t100\t200\ta\n1\t300\t900\tb";
    gives("a b c $", &[&unstranded, four, "at1 c 30 39\nat1 a 1 9\nat1 b 20 29"]);
    notices(&alone(&unstranded), "No gene has a strand");
    gives("7 8 9 $", &["at1\t9\t300\t390\nat1\t7\t100\t190\nat1\t8\t200\t290"]);
    let no_header = crate::reading::with(|o| o.header = maxduo::input::Header::No);
    assert_eq!(pair(&bed(""), &bed(""), &no_header).unwrap().instance.n(), 3);
    let both = "at1\ta\t1\t9\nat2\tb\t1\t9\nvv1\tb\t1\t9\nvv1\ta\t20\t29\n";
    assert_eq!(write_pair(&crate::reading::auto(both).unwrap().instance), ["a $ b $", "b a $"]);
}

#[test]
fn positions_with_separators() {
    for places in [
        ["100", "2.500", "13.000"],
        ["100", "2,500", "1,013,000"],
        ["999", "2 500", "13\u{202f}000"],
        ["2,25", "7,5", "12"],
        ["0.125", "2.500", "13"],
        ["999,5", "1.000,25", "2'000"],
        ["-5", "99999", "1e+05"],
    ] {
        let [a, b, c] = places;
        gives(ORDER, &[&format!("gene;position;strand\nc;{c};+\na;{a};+\nb;{b};-")]);
    }
    notices(&alone("gene;start\na;100\nb;13.000"), "Read “13.000” as 13000");
    // Markers at one place keep the order of their rows.
    gives("z y x $", &["marker,chr,cM\nz,1,0.5\nx,1,3\ny,1,0.5"]);
}

#[test]
fn an_unknown_strand_names_its_row() {
    let table = |x, y, z| format!("gene,start,strand\na,1,{x}\nb,5,{y}\nc,9,{z}");
    for [plus, minus] in [["plus", "Minus"], ["F", "R"], ["1", "0"], ["+1", "−1"], ["(+)", "(–)"]]
    {
        gives(ORDER, &[&table(plus, minus, plus)]);
    }
    for [x, y, z] in [["+", "-", "?"], ["+", "-", ""], ["1", "-1", "0"], ["1", "0", "2"]] {
        fails("line 4 has an unknown strand", &[&table(x, y, z)]);
    }
    let bed = "c\t1\t9\ta\t0\t+\nc\t11\t19\tb\t0\t.\nc\t21\t29\tc\t0\t-";
    fails("line 2 has an unknown strand", &[bed, &bed.replace('.', "x")]);
}

#[test]
fn coordinates_are_never_letters() {
    for text in [
        "chr1\t1\t50\nchr1\t101\t150",
        "1 100 150\n1 200 250\n1 300 350",
        "chr1\t1\t50\t.\t0\t+\nchr1\t101\t150\t.\t0\t-",
        "chrom,start,end\nI,1,50\nI,101,150",
        "a,100,150\nb,200,250\nc,300,350",
        "a;I;100;150;+\nb;I;200;250;-\nc;I;300;350;+",
        "Gen;Anfang;Schluss\na;100;150\nb;200;250\nc;300;350",
    ] {
        let error = pair(text, text, &ReadOptions::default()).expect_err(text).to_string();
        assert!(error.contains("has coordinates but names no gene"), "{text}\n{error}");
    }
    gives("97 -98 $", &[">chr7 [gene order]\n+97 -98"]);
    // Rows of numbered genes are no coordinates.
    let rows = "x,101,102,103\ny,102,103,101\nz,103,104,101";
    assert!(matches!(crate::reading::auto(rows), Err(ReadError::WhichRecords(_))));
}

#[test]
fn a_table_past_the_limit_is_refused() {
    let table = format!("gene,strand\n{}", "a,+\n".repeat(maxduo::input::MAX_LETTERS + 1));
    assert_eq!(pair(&table, "a", &options()).map(|_| ()), Err(ReadError::TooManyLetters));
}
