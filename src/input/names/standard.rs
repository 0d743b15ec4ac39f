//! One standard name for the usual spellings of a mitochondrial or plastid protein or rRNA.

/// Each standard name, and its other spellings as [`key`] gives them.
const SPELLINGS: &[(&str, &str)] = &[
    ("cob", "cytb cyb cytochromeb apocytochromeb"),
    ("atp4", "orf25"),
    ("atp8", "orfb a6l"),
    ("ccmB", "ccb206"),
    ("ccmC", "ccb256"),
    ("matR", "maturaser"),
    ("mttB", "tatc orfx"),
    ("accD", "zfpa acetylcoacarboxylasebeta acetylcoacarboxylasecarboxyltransferasebeta"),
    ("atpA", "atpsynthasecf1alpha"),
    ("atpB", "atpsynthasecf1beta"),
    ("atpE", "atpsynthasecf1epsilon"),
    ("atpF", "atpsynthasecf0b atpsynthasecf0i"),
    ("atpH", "atpsynthasecf0c atpsynthasecf0iii"),
    ("atpI", "atpsynthasecf0a atpsynthasecf0iv"),
    ("ccsA", "ycf5"),
    ("cemA", "ycf10 envelopemembrane"),
    ("clpP", "clpp1 atpdependentclpproteaseproteolytic"),
    ("infA", "translationinitiationfactor1 translationalinitiationfactor1"),
    ("matK", "maturasek"),
    ("ndhI", "frxb"),
    ("ndhK", "psbg"),
    ("petA", "cytochromef"),
    ("petB", "cytochromeb6"),
    ("petD", "cytochromeb6fcomplexiv"),
    ("petG", "cytochromeb6fcomplexv"),
    ("petL", "ycf7 cytochromeb6fcomplexvi"),
    ("petN", "ycf6 cytochromeb6fcomplexviii"),
    ("psaA", "photosystemip700apoproteina1 photosystemip700chlorophyllaapoproteina1"),
    ("psaB", "photosystemip700apoproteina2 photosystemip700chlorophyllaapoproteina2"),
    ("psaC", "frxa photosystemivii"),
    ("psaI", "photosystemiviii"),
    ("psaJ", "photosystemiix"),
    ("psbA", "photosystemiid1"),
    ("psbB", "photosystemii47kda photosystemiicp47"),
    ("psbC", "photosystemii44kda photosystemiicp43"),
    ("psbD", "photosystemiid2"),
    ("psbE", "photosystemiiv cytochromeb559alpha"),
    ("psbF", "photosystemiivi cytochromeb559beta"),
    ("psbN", "pbf1"),
    ("psbT", "ycf8"),
    ("psbZ", "ycf9 lhba"),
    ("rbcL", "rubiscolarge ribulose15bisphosphatecarboxylaseoxygenaselarge"),
    ("rpoA", "rnapolymerasealpha"),
    ("rpoB", "rnapolymerasebeta"),
    ("rpoC1", "rnapolymerasebeta'"),
    ("rpoC2", "rnapolymerasebeta''"),
    ("ycf3", "pafi paf1 photosystemiassemblyycf3"),
    ("ycf4", "pafii paf2 photosystemiassemblyycf4"),
];

/// Words that a name means the same without.
const FILLERS: &str = "subunit protein chain gene cds mitochondrial chloroplast f0 fo 30s 50s";

/// The name's letters and digits in lower case, with the primes of β' and the point of 4.5S.
fn key(name: &str) -> String {
    let name = name.to_ascii_lowercase();
    let words = name.split(|c: char| !c.is_alphanumeric() && !matches!(c, '\'' | '.'));
    words.filter(|word| !FILLERS.split(' ').any(|filler| filler == *word)).collect()
}

/// Whether only a plastid would have a gene of this name.
pub fn is_of_plastid(name: &str) -> bool {
    let key = key(name);
    let starts = ["psa", "psb", "rbcl", "photosystem", "rrn23", "23s"];
    starts.iter().any(|start| key.starts_with(start))
}

/// The standard name, if `name` is a known spelling. Some mean another gene in a `plastid`.
pub fn standard_name(name: &str, plastid: bool) -> Option<String> {
    // Annotators number the copies of a gene: `cox1_0`, `ndhB-2`.
    let copied = name.rsplit_once(['_', '-']).filter(|(_, copy)| {
        copy.trim_start_matches("copy").bytes().all(|byte| byte.is_ascii_digit())
    });
    copied.map(|(gene, _)| gene).into_iter().chain([name]).find_map(|name| {
        let key = key(name);
        [Some(&*key), key.strip_prefix("mt")].into_iter().flatten().find_map(|key| {
            let listed = SPELLINGS.iter().find(|(standard, others)| {
                standard.eq_ignore_ascii_case(key) || others.split(' ').any(|other| other == key)
            });
            let fixed = listed.map(|(standard, _)| *standard).or_else(|| rrna(key, plastid));
            fixed.map(String::from).or_else(|| subunit(key, plastid))
        })
    })
}

/// The subunits of a complex, which have its name and a number or letter.
fn subunit(key: &str, plastid: bool) -> Option<String> {
    const NUMBERS: [&str; 10] = ["1", "2", "3", "4", "4l", "5", "6", "7", "8", "9"];
    const DEHYDROGENASE: &str = "ndh nadhdehydrogenase nadhubiquinoneoxidoreductase \
                                 nadhplastoquinoneoxidoreductase nadphquinoneoxidoreductase";
    // What follows one of `starts`, as an index into `ends`.
    let after = |starts: &str, ends: &[&str]| {
        let mut rests = starts.split(' ').filter_map(|start| key.strip_prefix(start));
        rests.find_map(|rest| ends.iter().position(|end| *end == rest))
    };
    let numbered = |starts: &str| {
        starts.split(' ').find_map(|start| key.strip_prefix(start)?.parse::<u8>().ok())
    };
    let ndh = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k"];
    let psb = ["h", "i", "j", "k", "l", "m", "n", "t", "z"];
    let cox = ["1", "2", "3", "i", "ii", "iii"];
    let in_plastid = after(DEHYDROGENASE, &NUMBERS[..8]).filter(|_| plastid);
    if let Some(at) = in_plastid.or_else(|| after(DEHYDROGENASE, &ndh)) {
        Some(format!("ndh{}", ndh[at].to_ascii_uppercase()))
    } else if let Some(at) = after("nd nad nadh", &NUMBERS).or(after(DEHYDROGENASE, &NUMBERS)) {
        Some(format!("nad{}", NUMBERS[at].to_ascii_uppercase()))
    } else if let Some(at) = after("co cox cytochromecoxidase cytochromeoxidase", &cox) {
        Some(format!("cox{}", at % 3 + 1))
    } else if let Some(at) = after("psb photosystemii", &psb) {
        Some(format!("psb{}", psb[at].to_ascii_uppercase()))
    } else {
        let families = [
            ("atp", "atp atpase atpsynthase atpsynthasef1"),
            ("rps", "rps ribosomals"),
            ("rpl", "rpl ribosomall"),
        ];
        families.iter().find_map(|(name, starts)| Some(format!("{name}{}", numbered(starts)?)))
    }
}

/// 16S is the large rRNA of an animal's mitochondrion, and the small one of a plastid.
fn rrna(key: &str, plastid: bool) -> Option<&'static str> {
    let [small, large] = if plastid { ["rrn16", "rrn23"] } else { ["rrnS", "rrnL"] };
    let ends = ["ribosomalrna", "rrna", "rdna"];
    let size = ends.iter().find_map(|end| key.strip_suffix(end));
    let size = size.or_else(|| key.strip_prefix("rrna")).or_else(|| key.strip_prefix("rrn"));
    // A number alone is a gene's number, and a letter alone a tRNA.
    let size = size.or((key.len() > 1 && key.parse::<f64>().is_err()).then_some(key))?;
    match size.strip_suffix('s').filter(|x| x.parse::<f64>().is_ok()).unwrap_or(size) {
        "12" | "15" | "18" | "s" | "small" | "ssu" | "rns" | "rnr1" => Some(small),
        "21" | "23" | "26" | "28" | "l" | "large" | "lsu" | "rnl" | "rnr2" => Some(large),
        "16" => Some(if plastid { small } else { large }),
        "5" => Some("rrn5"),
        "4.5" => Some("rrn4.5"),
        _ => None,
    }
}
