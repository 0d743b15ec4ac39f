//! Two strings over one alphabet.

use rustc_hash::FxHashMap;

/// One string, as indices into the alphabet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sequence {
    pub letters: Vec<u32>,
    /// Whether each letter forms a duo with the next: false at the end of a chromosome.
    pub joined: Vec<bool>,
}

impl Sequence {
    /// A string of one chromosome.
    pub fn unbroken(letters: Vec<u32>) -> Self {
        let joined = (1..=letters.len()).map(|next| next < letters.len()).collect();
        Self { letters, joined }
    }

    pub fn len(&self) -> usize {
        self.letters.len()
    }

    /// The two letters of the duo that starts at `position`, if one does.
    pub fn duo(&self, position: usize) -> Option<(u32, u32)> {
        self.joined[position].then(|| (self.letters[position], self.letters[position + 1]))
    }

    /// How often each letter of an alphabet of `size` occurs.
    pub fn counts(&self, size: usize) -> Vec<u32> {
        let mut counts = vec![0; size];
        for &letter in &self.letters {
            counts[letter as usize] += 1;
        }
        counts
    }
}

/// The strings A and B.
///
/// They need not be permutations of each other: surplus letters stay unmatched. Each may consist
/// of several chromosomes, and no duo spans the end of one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub(crate) alphabet: Vec<Box<str>>,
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
        let mut ids = FxHashMap::default();
        let a = intern(a, &mut ids);
        let b = intern(b, &mut ids);
        let mut alphabet = vec![Box::default(); ids.len()];
        for (letter, id) in ids {
            alphabet[id as usize] = letter;
        }
        Self::from_parts(alphabet, a, b)
    }

    pub(crate) fn from_parts(alphabet: Vec<Box<str>>, a: Sequence, b: Sequence) -> Self {
        let most = |string: &Sequence| string.counts(alphabet.len()).into_iter().max();
        let k = most(&a).max(most(&b)).unwrap_or(0) as usize;
        Self { alphabet, a, b, k }
    }

    /// The length of A.
    pub fn n(&self) -> usize {
        self.a.len()
    }

    /// The most times that any letter occurs in one string.
    pub fn k(&self) -> usize {
        self.k
    }

    /// Whether B is a permutation of A.
    pub(crate) fn is_balanced(&self) -> bool {
        self.a.counts(self.alphabet.len()) == self.b.counts(self.alphabet.len())
    }

    /// The letters of A, in order.
    pub fn a(&self) -> impl ExactSizeIterator<Item = &str> {
        self.spell(&self.a)
    }

    /// The letters of B, in order.
    pub fn b(&self) -> impl ExactSizeIterator<Item = &str> {
        self.spell(&self.b)
    }

    fn spell<'s>(&'s self, string: &'s Sequence) -> impl ExactSizeIterator<Item = &'s str> {
        string.letters.iter().map(|&letter| &*self.alphabet[letter as usize])
    }
}

fn intern<S: AsRef<str>>(
    chromosomes: impl IntoIterator<Item = impl IntoIterator<Item = S>>,
    ids: &mut FxHashMap<Box<str>, u32>,
) -> Sequence {
    let mut string = Sequence::default();
    for chromosome in chromosomes {
        for letter in chromosome {
            let id = ids.get(letter.as_ref()).copied().unwrap_or_else(|| {
                let id = ids.len() as u32;
                ids.insert(letter.as_ref().into(), id);
                id
            });
            string.letters.push(id);
            string.joined.push(true);
        }
        if let Some(last) = string.joined.last_mut() {
            *last = false;
        }
    }
    string
}
