//! One string: its letters, their signs, and the chromosomes that they lie on.

use std::ops::Range;

/// One string, as indices into the alphabet. A plain one has no reversed letter and no circle.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sequence {
    pub letters: Vec<u32>,
    /// Whether the letter to the right is on the same chromosome. It is false at the last letter
    /// of a circle too: [`Self::next`] knows the way round.
    pub joined: Vec<bool>,
    /// The signs, as far as the last reversed letter.
    pub reversed: Vec<bool>,
    /// The circular chromosomes, in order.
    pub circles: Vec<Range<u32>>,
    /// Where each chromosome that has a name starts, and that name.
    pub names: Vec<(u32, Box<str>)>,
}

/// Names are labels: they don't make two strings differ.
impl PartialEq for Sequence {
    fn eq(&self, other: &Self) -> bool {
        (&self.letters, &self.joined, &self.reversed, &self.circles)
            == (&other.letters, &other.joined, &other.reversed, &other.circles)
    }
}

impl Eq for Sequence {}

/// Where one chromosome lies in its string.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extent<'i> {
    /// Its letters, as 0-based indices into the string.
    pub range: Range<usize>,
    /// Whether its last letter is followed by its first.
    pub circular: bool,
    /// What the input called it.
    pub name: Option<&'i str>,
}

impl Sequence {
    /// A string of one chromosome.
    pub fn unbroken(letters: Vec<u32>) -> Self {
        let joined = (1..=letters.len()).map(|next| next < letters.len()).collect();
        Self { letters, joined, ..Self::default() }
    }

    /// Adds a letter to the open chromosome, which [`Self::end_chromosome`] must end.
    pub fn push(&mut self, letter: u32, reversed: bool) {
        if reversed {
            self.reversed.resize(self.len(), false);
            self.reversed.push(true);
        }
        self.letters.push(letter);
        self.joined.push(true);
    }

    /// Ends the open chromosome. One without letters is left out.
    pub fn end_chromosome(&mut self, circular: bool, name: Option<&str>) {
        if self.joined.last() != Some(&true) {
            return;
        }
        if circular || name.is_some() {
            let start = self.joined.iter().rposition(|&joined| !joined).map_or(0, |end| end + 1);
            self.circles.extend(circular.then_some(start as u32..self.len() as u32));
            self.names.extend(name.map(|name| (start as u32, name.into())));
        }
        let last = self.len() - 1;
        self.joined[last] = false;
    }

    pub fn len(&self) -> usize {
        self.letters.len()
    }

    pub fn has_reversed(&self) -> bool {
        !self.reversed.is_empty()
    }

    /// The positions of each circular chromosome.
    pub fn circles(&self) -> &[Range<u32>] {
        &self.circles
    }

    /// Whether the letter has a minus sign.
    #[inline]
    pub fn is_reversed(&self, position: u32) -> bool {
        self.reversed.get(position as usize) == Some(&true)
    }

    /// The position to the right, round a circle if need be.
    #[inline]
    pub fn next(&self, position: u32) -> Option<u32> {
        if self.joined[position as usize] {
            return Some(position + 1);
        }
        self.circle_at(position).map(|circle| circle.start)
    }

    /// The position to the left, round a circle if need be.
    #[inline]
    pub fn previous(&self, position: u32) -> Option<u32> {
        if position > 0 && self.joined[position as usize - 1] {
            return Some(position - 1);
        }
        self.circle_at(position).map(|circle| circle.end - 1)
    }

    #[inline]
    pub fn step(&self, position: u32, backwards: bool) -> Option<u32> {
        if backwards { self.previous(position) } else { self.next(position) }
    }

    /// The position `offset` letters to the right, round a circle if need be. It must exist.
    #[inline]
    pub fn moved(&self, position: u32, offset: i32) -> u32 {
        let Some(circle) = self.circle_at(position) else {
            return position.wrapping_add_signed(offset);
        };
        let along = (position - circle.start) as i32 + offset;
        circle.start + along.rem_euclid(circle.len() as i32) as u32
    }

    /// The positions from `start` on, to the end of a line or for ever round a circle.
    pub fn walk(&self, start: u32, backwards: bool) -> impl Iterator<Item = u32> + Clone {
        std::iter::successors(Some(start), move |&position| self.step(position, backwards))
    }

    /// The circle that `position` lies on, if it does.
    pub fn circle_at(&self, position: u32) -> Option<&Range<u32>> {
        let index = self.circles.partition_point(|circle| circle.end <= position);
        self.circles.get(index).filter(|circle| circle.start <= position)
    }

    /// The duo that is read from `position` on. Read backwards, its signs change.
    #[inline]
    pub fn read_duo(&self, position: u32, backwards: bool) -> Option<Duo> {
        let signed =
            |at: u32| 2 * self.letters[at as usize] + u32::from(self.is_reversed(at) != backwards);
        let next = self.step(position, backwards)?;
        Some(Duo(signed(position), if next == position { Duo::ITSELF } else { signed(next) }))
    }

    /// The duo that starts at `position`, if one does, in a form that `x y` and `-y -x` share.
    pub fn duo(&self, position: usize) -> Option<Duo> {
        let forwards = self.read_duo(position as u32, false)?;
        Some(forwards.min(forwards.turned()))
    }

    /// The number of duos.
    pub fn duos(&self) -> usize {
        self.joined.iter().filter(|&&joined| joined).count() + self.circles.len()
    }

    /// The chromosomes, in order.
    pub fn chromosomes(&self) -> impl Iterator<Item = Extent<'_>> {
        let mut start = 0;
        self.joined.split_inclusive(|&joined| !joined).map(move |letters| {
            let range = start..start + letters.len();
            start = range.end;
            let first = range.start as u32;
            let named = self.names.binary_search_by_key(&first, |name| name.0).ok();
            let name = named.map(|index| &*self.names[index].1);
            Extent { range, circular: self.circle_at(first).is_some(), name }
        })
    }

    /// How often each letter of an alphabet of `size` occurs, with either sign.
    pub fn counts(&self, size: usize) -> Vec<u32> {
        let mut counts = vec![0; size];
        for &letter in &self.letters {
            counts[letter as usize] += 1;
        }
        counts
    }
}

/// Two adjacent letters, each as twice its index, plus one for a minus sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Duo(pub u32, pub u32);

impl Duo {
    /// What follows the only letter of a circle. That duo is not the duo of two copies.
    const ITSELF: u32 = u32::MAX;

    /// The same duo, read from the other strand.
    fn turned(self) -> Self {
        match self {
            Self(first, Self::ITSELF) => Self(first ^ 1, Self::ITSELF),
            Self(first, second) => Self(second ^ 1, first ^ 1),
        }
    }
}
