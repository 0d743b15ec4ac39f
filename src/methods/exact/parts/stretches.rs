//! Makes an instance of some of the duos of another, and carries answers between the two.

use crate::Instance;
use crate::graph::Vertex;
use crate::instance::Sequence;

/// Twice the letter at `position`, plus one for a minus sign.
pub fn signed_letter(string: &Sequence, position: u32) -> u32 {
    2 * string.letters[position as usize] + u32::from(string.is_reversed(position))
}

/// For each position of a part's A and B, its position in the whole. Empty if the part is the whole.
#[derive(Default)]
pub struct Origins([Vec<u32>; 2]);

impl Origins {
    /// Turns the part's vertices into the whole's.
    pub fn restore(&self, vertices: &mut [Vertex]) {
        let [in_a, in_b] = &self.0;
        for v in vertices.iter_mut().filter(|_| !in_a.is_empty()) {
            *v = Vertex { i: in_a[v.i as usize], j: in_b[v.j as usize] };
        }
    }
}

pub struct Part {
    /// Its letters have no names.
    pub instance: Instance,
    pub origins: Origins,
}

impl Part {
    /// `duos` lists where the part's duos start in A and in B, and `is_inside` tells the same of a
    /// side and a position. `letter` gives the new letter there; they must be numbered from 0 up.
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

/// For each part, those of the whole's vertices `kept` that it still has.
pub fn survivors(kept: &[Vertex], parts: &[Part], whole: &Instance) -> Vec<Vec<Vertex>> {
    let mut partners = vec![None; whole.a.len()];
    kept.iter().for_each(|v| partners[v.i as usize] = Some(v.j));
    let mut local = vec![0; whole.b.len()];
    let of_part = |Part { instance, origins: Origins([in_a, in_b]) }: &Part| {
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
