//! GenBank and GFF3: which features are one gene, and where it stands.

use super::*;

/// Lines of `sequence type start end strand attributes`.
fn gff(lines: &[&str]) -> String {
    let line = |line: &&str| match line.splitn(6, ' ').collect::<Vec<_>>()[..] {
        [name, term, start, end, strand, rest] if !name.starts_with('#') => {
            format!("{name}\tmade\t{term}\t{start}\t{end}\t.\t{strand}\t.\t{rest}\n")
        }
        _ => format!("{line}\n"),
    };
    format!("##gff-version 3\n{}", lines.iter().map(line).collect::<String>())
}

#[test]
fn a_gene_and_its_products_are_one_gene_in_any_order() {
    let features = [
        "gene 100..900 /gene=\"host\"",
        "CDS join(100..150,850..900) /product=\"host protein\"",
        // An intron's own reading frame, and a tRNA there, are genes too.
        "CDS 200..700 /product=\"maturase\"",
        "tRNA 750..820 /product=\"tRNA-Leu\"",
        "gene 1000..1900 /locus_tag=\"T2\"",
        "CDS 1200..1300 /locus_tag=\"T2\" /product=\"kinase\"",
        "CDS 1200..1400 /locus_tag=\"T2\" /product=\"kinase\"",
        "gene 2000..2100 /gene=\"COI\"",
        "CDS 2000..2100 /gene=\"cox1\"",
        // A second copy that has no gene feature, and a reading frame between untranslated ends.
        "CDS complement(2200..2300) /gene=\"COI\"",
        "gene 2400..2900 /gene=\"last\"",
        "CDS 2600..2700 /product=\"last protein\"",
    ];
    for turn in 0..features.len() {
        let mut features = features;
        features.rotate_left(turn);
        let order = "maturase host tRNA-Leu kinase COI -COI last $";
        gives(order, &[&genbank(3000, "linear", &features)]);
        features.reverse();
        gives(order, &[&genbank(3000, "linear", &features)]);
    }
}

#[test]
fn a_trans_spliced_gene_stands_at_its_longest_part() {
    let features = [
        "gene complement(join(60000..60800,20000..20100)) /gene=\"rps12\"",
        "gene join(complement(20000..20100),90000..90800) /gene=\"rps12\"",
        "CDS join(complement(20000..20100),90000..90200,90700..90800) /gene=\"rps12\"",
        "gene 30000..31000 /gene=\"a\"",
        "gene 50000..51000 /gene=\"b\"",
        "gene 70000..71000 /gene=\"c\"",
    ];
    gives("a b -rps12 c rps12 $", &[&genbank(100_000, "circular", &features)]);
}

#[test]
fn locations_and_qualifiers_in_their_other_forms() {
    let text = genbank(
        1000,
        "linear",
        &[
            "gene <1..>50 /gene=a /note=\"see\n                     /the paper\"",
            "gene order(complement(90..99), complement(60..70)) /standard_name=\"b\"",
            "gene join(X00001.1:5..900,100..200) /label=c",
            "gene 300 /gene=\"d \"\"x\"\"\"",
            "gene 400^401 /gene=\"e\"",
            "gene 500..600 /pseudo",
        ],
    );
    gives("a -b c \"d \\\"x\\\"\" e $", &[&text]);
    notices(&alone(&text), "A has 1 gene without a name");
    for location in ["1..x", "join(1..9", "join(1..9))", "turn(1..9)", &"join(".repeat(9999)] {
        let text = genbank(99, "linear", &[&format!("gene {location} /gene=\"a\"")]);
        let error = pair(&text, &text, &options()).unwrap_err().to_string();
        assert_eq!(error, "line 3 has a location that can't be read");
    }
}

#[test]
fn placeholders_match_nothing_but_their_own_locus_tags() {
    let untagged = genbank(
        900,
        "linear",
        &[
            "CDS 1..90 /product=\"hypothetical protein\"",
            "CDS 101..190 /product=\"Conserved protein of unknown function\"",
            "CDS 201..290 /gene=\"orf25\" /product=\"hypothetical protein\"",
            "CDS 301..390 /locus_tag=\"X_1\" /product=\"hypothetical protein\"",
        ],
    );
    let reading = alone(&untagged);
    assert_eq!(reading.surplus().unwrap().a, [1, 2]);
    assert!(reading.instance.a().skip(2).eq(["orf25", "X_1"]));
    notices(&reading, "B has 3 genes with a placeholder such as “hypothetical protein”");
    let by_id = gff(&["c CDS 1 90 + ID=cds1;product=hypothetical protein", "c CDS 99 199 + ID=x"]);
    assert_eq!(alone(&by_id).surplus().unwrap().a, [1]);
}

#[test]
fn gff3_as_its_writers_have_it() {
    let ncbi = gff(&[
        "##sequence-region NC_1 1 1000",
        "NC_1 region 1 1000 + ID=NC_1:1..1000;Is_circular=true;Name=MT",
        "NC_1 gene 950 1100 + ID=gene-a;Name=a;gene=a",
        "NC_1 CDS 950 1100 + ID=cds-1;Parent=gene-a;Name=YP_1.1;protein_id=YP_1.1",
        "NC_1 gene 200 400 - ID=gene-T2;Name=T2;locus_tag=T2",
        "NC_1 rRNA 200 400 - ID=rna-T2;Parent=gene-T2;locus_tag=T2;product=b%2C c",
        "NC_1 exon 200 400 - ID=exon-1;Parent=rna-T2",
        "NC_1 mRNA 200 600 ? ID=rna-d;Parent=gene-d",
        "NC_1 pseudogene 500 600 + ID=gene-d;Name=d",
    ]);
    let ensembl = gff(&[
        "1 CDS 30 40 + ID=CDS:P1;Parent=transcript:T1,transcript:T2",
        "1 CDS 60 70 + ID=CDS:P1;Parent=transcript:T1",
        "1 mRNA 1 100 + ID=transcript:T1;Parent=gene:G1;Name=a-201",
        "1 mRNA 1 20 + ID=transcript:T2;Parent=gene:G1;Name=a-202",
        "1 gene 1 100 + ID=gene:G1;Name=a;biotype=protein_coding",
        "###",
        "1 ncRNA_gene 200 400 - ID=gene:G2;Name=b%2c%20c",
        "1 biological_region 450 460 . logic_name=cpg",
        "1 gene 500 600 + ID=d",
    ]);
    let prokka = gff(&[
        "c CDS 1 40 + ID=P_1; Name=a_1; gene=a; pseudo",
        "c CDS 60 100 + ID=P_1",
        "c tRNA 200 400 - ID=P_2;locus_tag=P_2;product=b%2C c",
        "c CDS 500 600 + ID=P_3;Name=d",
        "##FASTA",
        ">c",
        "ACGT",
    ]);
    let (headless, pasted) = (ensembl.replace("##gff-version 3\n", ""), ncbi.replace('\t', "  "));
    gives("a -\"b, c\" d $", &[&ncbi, &ensembl, &prokka, &headless, &pasted]);
    assert!(alone(&ncbi).has_circles && !alone(&ensembl).has_circles);
    fails("line 3 has an unknown strand", &[&gff(&["c gene 1 9 + ID=a", "c gene 11 19 ? ID=b"])]);
    fails("line 3 is no GFF3 feature", &[&gff(&["c gene 1 9 + ID=a", "c gene x 19 + ID=b"])]);
    fails("line 1 starts a GFF3 file without", &[&gff(&["c exon 1 9 + ID=a"])]);
    fails("this is a GTF", &[&gff(&["c gene 1 9 + gene_id \"a\"; note \"x=y\";"])]);
}

#[test]
fn beside_a_gene_order_genbank_gives_its_genes() {
    let record = genbank(99, "circular", &["gene 1..9 /gene=\"a\"", "gene 20..29 /gene=\"b\""]);
    let circular = crate::reading::with(|o| o.circular = true);
    let reading = pair(&record, "mt\t0\t9\tb\nmt\t20\t29\ta\n", &circular).unwrap();
    assert_eq!(write_pair(&reading.instance), ["a b @", "b a @"]);
    notices(&reading, "taken as a circle");
}

#[test]
fn a_fastq_file_may_start_with_an_empty_read() {
    let reading = crate::reading::auto("@none\n\n+\n\n@x\nAC\n+\nII\n@y\nCA\n+\nII\n").unwrap();
    assert_eq!(write_pair(&reading.instance), ["AC", "CA"]);
    notices(&reading, "1 empty read");
}
