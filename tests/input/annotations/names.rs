//! `unify_names` and `rename`.

use super::*;
use maxduo::input::read_renaming;

/// Two lists of names that `|` parts, with unified names.
fn unified(a: &str, b: &str) -> Reading {
    let list = |names: &str| format!("{:?}", Vec::from_iter(names.split('|')));
    let options = crate::reading::with(|o| (o.unify_names, o.compare_anyway) = (true, true));
    pair(&list(a), &list(b), &options).unwrap()
}

#[test]
fn the_usual_spellings_have_one_name() {
    let in_mitochondria = [
        ("cox1", "COI|CO1|MT-CO1|mt:CoI|cox1_0|COX-1|cytochrome c oxidase subunit I|cox1 CDS"),
        ("cox3", "COIII|cytochrome oxidase subunit 3"),
        ("nad4L", "ND4L|MT-ND4L|nadh4l|NADH dehydrogenase subunit 4L"),
        ("nad2", "ND2|NADH-ubiquinone oxidoreductase chain 2|NADH dehydrogenase subunit 2"),
        ("cob", "CYTB|Cyt b|MT-CYB|apocytochrome b"),
        ("atp6", "ATPase 6|ATP synthase F0 subunit 6|mt-Atp6"),
        ("rrnL", "16S|16S rRNA|l-rRNA|RNR2|mt-rnr2|rnl|rrn16|large subunit ribosomal RNA|LSU"),
        ("rrnS", "12S ribosomal RNA|s-rRNA|MT-RNR1|rns|rrn12|rrn18"),
        ("trnA", "TRNA|tRNA-Ala|trnA-UGC|trnA(tgc)|MT-TA|A|Ala"),
        ("trnK", "trnK-CUU|trnK(ttt)|tRNA-Lys|tRNA lysine"),
    ];
    let in_plastids = [
        ("rrn16", "16S ribosomal RNA|rrn16S|rrnS"),
        ("rrn4.5", "4.5S ribosomal RNA|rrn4.5S"),
        ("ndhB", "NADH dehydrogenase subunit 2|ndh2|ndhB-2"),
        ("psbZ", "ycf9|lhbA|photosystem II protein Z"),
        ("rpoC2", "RNA polymerase beta'' subunit"),
        ("rps7", "ribosomal protein S7|rps7_2|30S ribosomal protein S7"),
    ];
    for (context, genes) in [("cox2", &in_mitochondria[..]), ("rbcL", &in_plastids)] {
        for (standard, spellings) in genes {
            for spelling in spellings.split('|') {
                let reading = unified(&format!("{context}|{spelling}"), &format!("{context}|x"));
                assert!(reading.instance.a().eq([context, standard]), "{spelling}");
            }
        }
    }
    let others = "12|16|tRNA|COX10|cox|ND|dnaA|MET|TRNAU1AP|mtDNA|A12|trnX|s";
    assert!(unified(others, others).instance.a().eq(others.split('|')));
}

#[test]
fn which_leucine_is_which_is_decided_only_by_anticodons() {
    let names = |a, b| Vec::from_iter(unified(a, b).instance.b().map(String::from)).join(" ");
    // NCBI's trnL1 is MITOS's trnL2.
    assert_eq!(names("trnL1(UUR)|trnL2(CUN)", "trnL1(tag)|trnL2(taa)"), "trnL-UAG trnL-UAA");
    assert_eq!(names("tRNA-Ser(AGN)|tRNA-Ser(UCN)", "trnS-UGA|trnS-GCU"), "trnS-UGA trnS-GCU");
    assert_eq!(names("trnfM-CAU|trnM-CAU", "tRNA-Met|tRNA-fMet"), "trnM trnfM");
    assert_eq!(names("trnfM-CAU|trnM-CAU", "tRNA-Met|tRNA-Met"), "trnM trnM");
    let undecided = unified("trnL1(tag)|trnL2(taa)", "TRNL1|TRNL2");
    assert_eq!(undecided.instance.k(), 2);
    notices(&undecided, "which leucine tRNA is which: they count as copies");
    let numbered = unified("trnL1|trnL2", "L2|L1");
    assert!(numbered.instance.b().eq(["trnL2", "trnL1"]));
    notices(&numbered, "matched by their numbers");
    let qualified = genbank(
        900,
        "linear",
        &[
            "tRNA 1..70 /product=\"tRNA-Leu\" /anticodon=(pos:31..33,aa:Leu,seq:taa)",
            "tRNA 101..170 /product=\"tRNA-Leu\" /codon_recognized=\"CUN\"",
        ],
    );
    let options = crate::reading::with(|o| o.unify_names = true);
    let reading = pair(&qualified, "trnL-UAG trnL-UAA", &options).unwrap();
    assert!(reading.instance.a().eq(["trnL-UAA", "trnL-UAG"]));
}

#[test]
fn unifying_is_offered_only_where_it_helps() {
    let offer = |a, b| {
        let reading = pair(a, b, &crate::reading::with(|o| o.compare_anyway = true)).unwrap();
        reading.alternatives.into_iter().find(|other| other.options.unify_names)
    };
    let (a, b) = ("COX1 -ND2 dnaA", "-nad2 COI recA");
    let offered = offer(a, b).unwrap();
    let followed = pair(a, b, &offered.options).unwrap();
    assert_eq!(followed.description, offered.description);
    notices(&followed, "Joined COX1 = COI as cox1 and ND2 = nad2 as nad2.");
    assert!(offer("COX1 ND2", "ND2 COX1").is_none() && offer("COX1 ND2", "COX1 ND3").is_none());
}

#[test]
fn a_table_of_names_in_any_dress() {
    let expected = [("g1", "F 1"), ("h1", "F 1")].map(|(x, y)| (x.to_owned(), y.to_owned()));
    for text in [
        "g1\tF 1\nh1\tF 1\ng2\t\n",
        "\u{feff}My families\r\n\r\ng1;F 1\r\nh1;F 1\r\ng1;F 1",
        "# gene family\ng1  \"F 1\"\nh1  \"F 1\"",
        "sep=^\ng1^F 1\nh1^F 1",
    ] {
        assert_eq!(read_renaming(text.as_bytes()).unwrap(), expected, "{text}");
    }
    for (text, message) in [
        ("a,x\nb,y\na,z", "line 3 gives a gene a second new name"),
        ("a,x\nb,y,z\nc,z", "line 2 has more than a name"),
        ("a\nb\n", "line 1 should start a table of two columns"),
    ] {
        assert!(read_renaming(text.as_bytes()).unwrap_err().to_string().starts_with(message));
    }
}

#[test]
fn genes_are_renamed_by_any_of_their_names() {
    let mut options = options();
    options.rename = read_renaming(b"gene,family\nT1,F1\nYP_2,F2\nx,F1\ny,F2").unwrap();
    let features = [
        "gene 1..90 /gene=\"dnaA\" /locus_tag=\"T1\"",
        "gene 101..190 /locus_tag=\"T2\"",
        "CDS 101..190 /product=\"hypothetical protein\" /protein_id=\"YP_2\"",
    ];
    let reading = pair(&genbank(200, "linear", &features), "-y -x z", &options).unwrap();
    assert_eq!(write_pair(&reading.instance), ["F1 F2 $", "-F2 -F1 z $"]);
    notices(&reading, "Renamed 4 of 5 genes; the table of names lacks “z”.");
    let words = crate::reading::with(|o| o.rename = read_renaming(b"one uno\ntwo dos").unwrap());
    assert_eq!(write_pair(&pair("one two", "dos uno", &words).unwrap().instance)[0], "uno dos");
}
