//! Two strings over one alphabet. Genomes add signs and circles; strings are the case without.

mod sequence;

pub use sequence::Extent;
pub(crate) use sequence::{Duo, Sequence};

use rustc_hash::FxHashMap;

/// The strings A and B.
///
/// They need not be permutations of each other: surplus letters stay unmatched. Each may consist
/// of several chromosomes, and no duo spans the end of one. For signs and circles see
/// [`Instance::from_genomes`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub(crate) alphabet: Vec<Box<str>>,
    /// If signs count, how each letter is written when it is reversed.
    pub(crate) opposites: Option<Vec<Box<str>>>,
    pub(crate) a: Sequence,
    pub(crate) b: Sequence,
    k: usize,
}

impl Instance {
    /// Takes each item as one letter, as it stands. For text and files see [`crate::input`].
    ///
    /// ```
    /// let instance = maxduo::Instance::new("to be or not to be".split(' '), "not to be or to be".split(' '));
    /// assert_eq!((instance.n(), instance.k()), (6, 2));
    /// ```
    pub fn new<S: AsRef<str>>(
        a: impl IntoIterator<Item = S>,
        b: impl IntoIterator<Item = S>,
    ) -> Self {
        Self::from_chromosomes([a], [b])
    }

    /// Like [`Instance::new`], for strings of several chromosomes.
    pub fn from_chromosomes<S: AsRef<str>>(
        a: impl IntoIterator<Item = impl IntoIterator<Item = S>>,
        b: impl IntoIterator<Item = impl IntoIterator<Item = S>>,
    ) -> Self {
        let mut ids = Interner::default();
        let (a, b) = (ids.string(a), ids.string(b));
        Self::from_parts(ids.into_alphabet(), a, b)
    }

    /// Two signed genomes: `x y` is kept as `x y` or as `-y -x`, and circles wrap round.
    ///
    /// ```
    /// use maxduo::{Chromosome, Instance, solve};
    /// let a = Chromosome::circular(["1", "2", "3"]);
    /// let b = Chromosome::circular(["-1", "-3", "-2"]);
    /// assert_eq!(solve(&Instance::from_genomes([a], [b]), &Default::default()).duos, 3);
    /// ```
    pub fn from_genomes(
        a: impl IntoIterator<Item = Chromosome>,
        b: impl IntoIterator<Item = Chromosome>,
    ) -> Self {
        let mut ids = Interner::default();
        let (a, b) = (ids.genome(a), ids.genome(b));
        Self::from_parts(ids.into_alphabet(), a, b).signed()
    }

    /// If a letter is reversed, [`Self::signed`] or [`Self::with_opposites`] must follow before
    /// the strings are spelled.
    pub(crate) fn from_parts(alphabet: Vec<Box<str>>, a: Sequence, b: Sequence) -> Self {
        let most = |string: &Sequence| string.counts(alphabet.len()).into_iter().max();
        let k = most(&a).max(most(&b)).unwrap_or(0) as usize;
        Self { alphabet, opposites: None, a, b, k }
    }

    /// Says that signs count, and that a reversed `x` is written `-x`.
    pub(crate) fn signed(self) -> Self {
        let opposites = self.alphabet.iter().map(|letter| format!("-{letter}").into()).collect();
        self.with_opposites(opposites)
    }

    /// Says that signs count, and how each letter is written when reversed: `T` for DNA's `A`.
    pub(crate) fn with_opposites(self, opposites: Vec<Box<str>>) -> Self {
        Self { opposites: Some(opposites), ..self }
    }

    /// Whether signs count, so that a block may be reversed.
    pub fn is_signed(&self) -> bool {
        self.opposites.is_some()
    }

    /// Whether no letter is reversed and no chromosome is a circle: the paper's case.
    pub fn is_plain(&self) -> bool {
        !self.has_reversed() && self.a.circles().is_empty() && self.b.circles().is_empty()
    }

    /// Whether a reversed letter is a complement, and has no sign.
    pub(crate) fn is_dna(&self) -> bool {
        let opposites = self.opposites.as_deref().unwrap_or(&[]);
        !opposites.is_empty() && opposites.iter().all(|base| base.len() == 1)
    }

    pub(crate) fn has_reversed(&self) -> bool {
        self.a.has_reversed() || self.b.has_reversed()
    }

    /// The chromosomes of A, in order.
    pub fn chromosomes_of_a(&self) -> impl Iterator<Item = Extent<'_>> {
        self.a.chromosomes()
    }

    /// The chromosomes of B, in order.
    pub fn chromosomes_of_b(&self) -> impl Iterator<Item = Extent<'_>> {
        self.b.chromosomes()
    }

    /// The length of A.
    pub fn n(&self) -> usize {
        self.a.len()
    }

    /// The most times that any letter occurs in one string, with either sign.
    pub fn k(&self) -> usize {
        self.k
    }

    /// Whether B is a permutation of A.
    pub(crate) fn is_balanced(&self) -> bool {
        self.a.counts(self.alphabet.len()) == self.b.counts(self.alphabet.len())
    }

    /// The number of letters that have no partner in the other string.
    pub(crate) fn unmatched(&self) -> usize {
        let [a, b] = [&self.a, &self.b].map(|string| string.counts(self.alphabet.len()));
        a.into_iter().zip(b).map(|(x, y)| x.abs_diff(y) as usize).sum()
    }

    /// The letters of A, in order, with their signs.
    pub fn a(&self) -> impl ExactSizeIterator<Item = &str> {
        self.spell(&self.a)
    }

    /// The letters of B, in order, with their signs.
    pub fn b(&self) -> impl ExactSizeIterator<Item = &str> {
        self.spell(&self.b)
    }

    fn spell<'s>(&'s self, string: &'s Sequence) -> impl ExactSizeIterator<Item = &'s str> {
        (0..string.len() as u32).map(|position| self.letter(string, position))
    }

    /// How the letter at `position` of `string` is written.
    pub(crate) fn letter(&self, string: &Sequence, position: u32) -> &str {
        let opposites = self.opposites.as_ref().filter(|_| string.is_reversed(position));
        &opposites.unwrap_or(&self.alphabet)[string.letters[position as usize] as usize]
    }
}

/// One chromosome for [`Instance::from_genomes`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chromosome {
    genes: Vec<String>,
    circular: bool,
    name: Option<String>,
}

impl Chromosome {
    /// A chromosome with two ends. A gene on the other strand is written with a minus, as `-cox1`.
    pub fn linear<S: AsRef<str>>(genes: impl IntoIterator<Item = S>) -> Self {
        let genes = genes.into_iter().map(|gene| gene.as_ref().to_owned()).collect();
        Self { genes, circular: false, name: None }
    }

    /// A chromosome whose last gene is followed by its first.
    pub fn circular<S: AsRef<str>>(genes: impl IntoIterator<Item = S>) -> Self {
        Self { circular: true, ..Self::linear(genes) }
    }

    /// Gives it a name for tables and figures.
    #[must_use]
    pub fn named(self, name: &str) -> Self {
        Self { name: Some(name.to_owned()), ..self }
    }
}

/// Numbers letters in the order in which they first appear.
#[derive(Default)]
struct Interner(FxHashMap<Box<str>, u32>);

impl Interner {
    fn id(&mut self, letter: &str) -> u32 {
        self.0.get(letter).copied().unwrap_or_else(|| {
            let id = self.0.len() as u32;
            self.0.insert(letter.into(), id);
            id
        })
    }

    fn string<S: AsRef<str>>(
        &mut self,
        chromosomes: impl IntoIterator<Item = impl IntoIterator<Item = S>>,
    ) -> Sequence {
        let mut string = Sequence::default();
        for chromosome in chromosomes {
            for letter in chromosome {
                string.push(self.id(letter.as_ref()), false);
            }
            string.end_chromosome(false, None);
        }
        string
    }

    fn genome(&mut self, chromosomes: impl IntoIterator<Item = Chromosome>) -> Sequence {
        let mut string = Sequence::default();
        for Chromosome { genes, circular, name } in chromosomes {
            for gene in &genes {
                let bare = gene.strip_prefix(['-', '+']).filter(|bare| !bare.is_empty());
                string.push(self.id(bare.unwrap_or(gene)), bare.is_some() && gene.starts_with('-'));
            }
            string.end_chromosome(circular, name.as_deref());
        }
        string
    }

    fn into_alphabet(self) -> Vec<Box<str>> {
        let mut alphabet = vec![Box::default(); self.0.len()];
        for (letter, id) in self.0 {
            alphabet[id as usize] = letter;
        }
        alphabet
    }
}
