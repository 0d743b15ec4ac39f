//! Letters as switches, for k ≤ 2.
//!
//! A letter that can be matched in two ways is a *switch*. Set *straight*, it matches its first
//! copy in A to its first in B, and the second to the second. Set *crossed*, it matches first to
//! second. Where one string has a single copy, the switch thus picks the copy that it is matched to.
//!
//! Any setting of all switches is a matching, and every maximal matching arises that way. A vertex
//! of G is kept exactly when its two edges are in the matching, so it needs at most two settings,
//! whatever the signs and circles. Its edges never clash, so it never needs both settings of one
//! switch. Two vertices conflict exactly when they need opposite settings of some switch.

use super::{Lists, Vertex};
use crate::Instance;

/// One of the two ways to set the switch of `letter`, which is an index into the alphabet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Setting {
    pub letter: u32,
    pub crossed: bool,
}

pub(crate) struct Switches<'i> {
    pub instance: &'i Instance,
    /// For A and for B, the positions of each letter.
    places: [Lists; 2],
}

impl<'i> Switches<'i> {
    /// Takes linear time. No letter may occur more than twice in a string.
    pub fn new(instance: &'i Instance) -> Self {
        debug_assert!(instance.k() <= 2);
        let count = instance.alphabet.len();
        let places = [&instance.a, &instance.b]
            .map(|string| Lists::grouped(count, string.letters.iter().copied().zip(0u32..)));
        Self { instance, places }
    }

    /// The positions of `letter` in A and in B, ascending.
    pub fn places(&self, letter: u32) -> [&[u32]; 2] {
        [&self.places[0][letter], &self.places[1][letter]]
    }

    /// Whether `letter` can be matched in two ways.
    pub fn is_switch(&self, letter: u32) -> bool {
        let [in_a, in_b] = self.places(letter);
        in_a.len() + in_b.len() > 2
    }

    /// The letters that are switches, by their first place in A.
    pub fn letters(&self) -> impl Iterator<Item = u32> {
        let letters = self.instance.a.letters.iter().copied().zip(0..);
        let firsts = letters.filter(|&(letter, i)| self.places[0][letter][0] == i);
        firsts.map(|(letter, _)| letter).filter(|&letter| self.is_switch(letter))
    }

    /// The setting that gives the edge (i, j) of H, or `None` if its letter is no switch.
    pub fn setting_for(&self, (i, j): (u32, u32)) -> Option<Setting> {
        let letter = self.instance.a.letters[i as usize];
        let [in_a, in_b] = self.places(letter);
        let crossed = (in_a[0] == i) != (in_b[0] == j);
        self.is_switch(letter).then_some(Setting { letter, crossed })
    }

    /// The settings that keep `vertex`: none, one, or two of different switches.
    pub fn needs(&self, vertex: Vertex) -> impl Iterator<Item = Setting> + use<> {
        let [first, second] = vertex.edges(self.instance).map(|edge| self.setting_for(edge));
        first.into_iter().chain(second.filter(|&setting| Some(setting) != first))
    }

    /// The edges (i, j) that `setting` gives its letter. A letter that is no switch has the same
    /// edge, or none, either way.
    pub fn edges(&self, setting: Setting) -> impl Iterator<Item = (u32, u32)> {
        let [in_a, in_b] = self.places(setting.letter);
        let crossed = usize::from(setting.crossed && self.is_switch(setting.letter));
        in_a.iter().enumerate().filter_map(move |(copy, &i)| Some((i, *in_b.get(copy ^ crossed)?)))
    }

    /// The matching in which exactly the switches that `is_crossed` names are crossed.
    #[cfg_attr(not(any(feature = "wasm", test)), expect(dead_code, reason = "for teaching"))]
    pub fn matching(&self, is_crossed: impl Fn(u32) -> bool) -> impl Iterator<Item = (u32, u32)> {
        let letters = 0..self.instance.alphabet.len() as u32;
        letters.flat_map(move |letter| self.edges(Setting { letter, crossed: is_crossed(letter) }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Chromosome;
    use crate::graph::Vertices;
    use oorandom::Rand32;

    /// Up to two copies of each of four letters, with random signs, on random lines and circles.
    fn genome(random: &mut Rand32) -> Vec<Chromosome> {
        let mut genes = Vec::new();
        for letter in "aabbccdd".chars() {
            let sign = if random.rand_range(0..4) == 0 { "-" } else { "" };
            if random.rand_range(0..6) > 0 {
                let at = random.rand_range(0..genes.len() as u32 + 1);
                genes.insert(at as usize, format!("{sign}{letter}"));
            }
        }
        let pieces = genes.chunks(random.rand_range(1..9) as usize);
        let shape = |genes: &[String]| match random.rand_range(0..2) {
            0 => Chromosome::linear(genes),
            _ => Chromosome::circular(genes),
        };
        pieces.map(shape).collect()
    }

    #[test]
    fn a_vertex_is_in_the_matching_exactly_when_its_needs_are_met() {
        let mut random = Rand32::new(1);
        let mut by_needs = [0; 3];
        for _ in 0..2000 {
            let instance = Instance::from_genomes(genome(&mut random), genome(&mut random));
            let (switches, vertices) = (Switches::new(&instance), Vertices::of(&instance).unwrap());
            for bits in 0..16u32 {
                let is_crossed = |letter: u32| bits >> letter & 1 == 1;
                let matching: Vec<_> = switches.matching(is_crossed).collect();
                for (at, e) in matching.iter().enumerate() {
                    assert!(matching[..at].iter().all(|f| e.0 != f.0 && e.1 != f.1));
                }
                for &v in &vertices.list {
                    let met = switches.needs(v).all(|it| is_crossed(it.letter) == it.crossed);
                    assert_eq!(met, v.edges(&instance).iter().all(|e| matching.contains(e)));
                }
            }
            for &v in &vertices.list {
                by_needs[switches.needs(v).count()] += 1;
                for &w in &vertices.list {
                    let opposed = |x: Setting| {
                        switches.needs(w).any(|y| x.letter == y.letter && x.crossed != y.crossed)
                    };
                    assert_eq!(switches.needs(v).any(opposed), v.conflicts(w, &instance));
                }
            }
        }
        assert!(by_needs.iter().all(|&count| count > 10), "{by_needs:?}");
    }
}
