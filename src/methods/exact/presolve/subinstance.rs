//! Makes an instance from some of the duos of another, and maps answers between the two.
//!
//! A duo is a pair of adjacent letters, named by the position of the first. Each maximal run of
//! chosen duos becomes a chromosome of the subinstance, so that no other duo arises. A circle whose
//! duos are all chosen stays a circle. The cost is linear in the chosen duos.

use crate::Instance;
use crate::graph::Vertex;
use crate::instance::Sequence;

/// Twice the letter at `position`, plus one for a minus sign.
pub fn signed_letter(string: &Sequence, position: u32) -> u32 {
    2 * string.letters[position as usize] + u32::from(string.is_reversed(position))
}

/// For each position of a subinstance's A and B, its position in the whole instance. The lists are
/// empty if the subinstance is the whole.
#[derive(Default)]
pub struct Origins([Vec<u32>; 2]);

impl Origins {
    /// Renames the subinstance's vertices to those of the whole.
    pub fn restore(&self, vertices: &mut [Vertex]) {
        let [in_a, in_b] = &self.0;
        for v in vertices.iter_mut().filter(|_| !in_a.is_empty()) {
            *v = Vertex { i: in_a[v.i as usize], j: in_b[v.j as usize] };
        }
    }
}

pub struct Subinstance {
    /// Its letters have no names.
    pub instance: Instance,
    pub origins: Origins,
}

impl Subinstance {
    /// `duos` lists where the chosen duos start in A and in B, and `is_inside(side, p)` says
    /// whether one starts at `p`. A side is 0 for A and 1 for B. `letter(side, p)` gives the new
    /// letter at `p`; the new letters must be numbered from 0 up.
    pub fn new(
        strings: [&Sequence; 2],
        duos: [&[u32]; 2],
        is_inside: impl Fn(usize, u32) -> bool,
        mut letter: impl FnMut(usize, u32) -> u32,
    ) -> Self {
        let mut origins = Origins::default();
        let [a, b] = [0, 1].map(|side| {
            let (whole, mut string) = (strings[side], Sequence::default());
            let is_inside = |p| is_inside(side, p);
            for &start in duos[side] {
                let circle = whole.circle_at(start).filter(|circle| circle.start == start);
                let is_circle = circle.is_some_and(|circle| circle.clone().all(is_inside));
                if !is_circle && whole.previous(start).is_some_and(is_inside) {
                    continue;
                }
                for p in whole.walk(start, false) {
                    string.push(letter(side, p), whole.is_reversed(p));
                    origins.0[side].push(p);
                    if !is_inside(p) || whole.next(p) == Some(start) {
                        break;
                    }
                }
                string.end_chromosome(is_circle, None);
            }
            string
        });
        let letters = a.letters.iter().chain(&b.letters).max().map_or(0, |&most| most as usize + 1);
        Self { instance: Instance::from_parts(vec![Box::default(); letters], a, b), origins }
    }
}

/// Restricts an answer of the whole, `kept`, to each of `parts`.
pub fn restrict(kept: &[Vertex], parts: &[Subinstance], whole: &Instance) -> Vec<Vec<Vertex>> {
    let mut partners = vec![None; whole.a.len()];
    kept.iter().for_each(|v| partners[v.i as usize] = Some(v.j));
    let mut local = vec![0; whole.b.len()];
    let of_part = |Subinstance { instance, origins: Origins([in_a, in_b]) }: &Subinstance| {
        in_b.iter().zip(0..).for_each(|(&origin, j)| local[origin as usize] = j);
        let vertices = in_a.iter().zip(0..).filter_map(|(&origin, i)| {
            let partner = partners[origin as usize]?;
            let v = Vertex { i, j: local[partner as usize] };
            let duo = instance.a.read_duo(i, false)?;
            let is_here = in_b.get(v.j as usize) == Some(&partner)
                && instance.b.read_duo(v.j, v.is_reversed(instance)) == Some(duo);
            is_here.then_some(v)
        });
        vertices.collect()
    };
    parts.iter().map(of_part).collect()
}
