//! The names of transfer RNAs: `trnL-UAA`, `tRNA-Leu(UUR)`, `MT-TL1`, `L2`.

/// Three RNA bases, from 5' to 3'.
pub type Anticodon = [u8; 3];

pub struct AminoAcid {
    pub letter: &'static str,
    abbreviation: &'static str,
    pub name: &'static str,
    /// The first two bases of its codons, in the genetic codes of organelles.
    codons: &'static [&'static [u8; 2]],
}

const fn acid(
    letter: &'static str,
    abbreviation: &'static str,
    name: &'static str,
    codons: &'static [&'static [u8; 2]],
) -> AminoAcid {
    AminoAcid { letter, abbreviation, name, codons }
}

pub static AMINO_ACIDS: [AminoAcid; 20] = [
    acid("A", "Ala", "alanine", &[b"GC"]),
    acid("C", "Cys", "cysteine", &[b"UG"]),
    acid("D", "Asp", "aspartic acid", &[b"GA"]),
    acid("E", "Glu", "glutamic acid", &[b"GA"]),
    acid("F", "Phe", "phenylalanine", &[b"UU"]),
    acid("G", "Gly", "glycine", &[b"GG", b"AG"]),
    acid("H", "His", "histidine", &[b"CA"]),
    acid("I", "Ile", "isoleucine", &[b"AU"]),
    acid("K", "Lys", "lysine", &[b"AA"]),
    acid("L", "Leu", "leucine", &[b"UU", b"CU"]),
    acid("M", "Met", "methionine", &[b"AU"]),
    acid("N", "Asn", "asparagine", &[b"AA"]),
    acid("P", "Pro", "proline", &[b"CC"]),
    acid("Q", "Gln", "glutamine", &[b"CA"]),
    acid("R", "Arg", "arginine", &[b"CG", b"AG"]),
    acid("S", "Ser", "serine", &[b"UC", b"AG"]),
    acid("T", "Thr", "threonine", &[b"AC", b"CU"]),
    acid("V", "Val", "valine", &[b"GU"]),
    acid("W", "Trp", "tryptophan", &[b"UG"]),
    acid("Y", "Tyr", "tyrosine", &[b"UA"]),
];

/// What a name says of a tRNA.
#[derive(Clone, Copy)]
pub struct Trna {
    pub amino_acid: &'static AminoAcid,
    /// Whether it is `trnfM`, which starts translation.
    pub initiator: bool,
    /// The 1 or 2 of `trnL1` and `trnL2`. NCBI and MITOS assign them in opposite ways.
    pub number: Option<u8>,
    pub anticodon: Option<Anticodon>,
}

impl Trna {
    pub fn parse(name: &str) -> Option<Self> {
        let lower = name.to_ascii_lowercase();
        let unprefixed = lower.strip_prefix("mt").map(|rest| rest.trim_start_matches(is_gap));
        let word = name.split(|c: char| !c.is_ascii_alphabetic()).next()?;
        let is_bare = name.starts_with(word)
            && AMINO_ACIDS.iter().any(|acid| word == acid.letter || word == acid.abbreviation);
        let stem = unprefixed.unwrap_or(&lower);
        let rests = [
            stem.strip_prefix("transfer rna"),
            stem.strip_prefix("trna"),
            stem.strip_prefix("trn").filter(|_| name != "tRNA"),
            unprefixed.and_then(|rest| rest.strip_prefix('t')),
            is_bare.then_some(&*lower),
        ];
        rests.into_iter().flatten().find_map(|rest| Self::of(rest.trim_start_matches(is_gap)))
    }

    /// From the amino acid on, in lower case.
    fn of(text: &str) -> Option<Self> {
        let initiator = text.starts_with("fm");
        let text = &text[usize::from(initiator)..];
        let spellings = AMINO_ACIDS.iter().flat_map(|acid| {
            [acid.name, acid.abbreviation, acid.letter].map(|spelling| (acid, spelling))
        });
        spellings.into_iter().find_map(|(amino_acid, spelling)| {
            let (start, rest) = text.split_at_checked(spelling.len())?;
            start.eq_ignore_ascii_case(spelling).then_some(())?;
            let details = rest.trim_start_matches(|c: char| c.is_ascii_digit());
            let number = match &rest[..rest.len() - details.len()] {
                "" => None,
                "1" => Some(1),
                "2" => Some(2),
                _ => return None,
            };
            let is_detail = |word: &str| {
                word.bytes().all(|x| x.is_ascii_digit())
                    || word == "gene"
                    || triplet(word).is_some()
            };
            let trna = Self { amino_acid, initiator, number, anticodon: None };
            let anticodon = trna.anticodon_in(details);
            details.split(is_gap).all(is_detail).then_some(Self { anticodon, ..trna })
        })
    }

    /// The anticodon that a remark such as "Leu (UUR)" or "seq:taa" gives. People write either it
    /// or the codon, and the genetic code tells which.
    pub fn anticodon_in(self, remark: &str) -> Option<Anticodon> {
        let codes = |[x, y, _]: [u8; 3]| self.amino_acid.codons.contains(&&[x, y]);
        remark.split(is_gap).filter_map(triplet).find_map(|bases| {
            let is_anticodon = b"ACGU".contains(&bases[2]) && codes(paired(bases));
            is_anticodon.then_some(bases).or(codes(bases).then(|| paired(bases)))
        })
    }
}

fn is_gap(c: char) -> bool {
    !c.is_alphanumeric()
}

/// A word of three bases, in capitals and with U for T. The last may be N, R or Y.
pub fn triplet(word: &str) -> Option<[u8; 3]> {
    let bases = <[u8; 3]>::try_from(word.as_bytes()).ok()?.map(|x| x.to_ascii_uppercase());
    let [x, y, z] = bases.map(|base| if base == b'T' { b'U' } else { base });
    (b"ACGU".contains(&x) && b"ACGU".contains(&y) && b"ACGUNRY".contains(&z)).then_some([x, y, z])
}

/// The triplet that pairs with this one. By wobble, U reads R and N, and G reads Y.
fn paired([x, y, z]: [u8; 3]) -> [u8; 3] {
    [z, y, x].map(|base| match base {
        b'C' | b'Y' => b'G',
        b'G' => b'C',
        b'U' => b'A',
        _ => b'U',
    })
}
