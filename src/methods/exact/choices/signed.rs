//! A graph whose edges wish their ends to agree or to differ.

use crate::graph::Lists;

#[derive(Clone, Copy)]
pub struct Wish {
    pub ends: [u32; 2],
    /// Positive to agree, negative to differ. Its size is the half duos lost by breaking it.
    pub weight: i32,
}

/// A wish, seen from one end.
#[derive(Clone, Copy, Default)]
pub struct Link {
    pub to: u32,
    pub wish: u32,
    pub weight: i32,
}

pub struct Signed {
    pub wishes: Vec<Wish>,
    pub links: Lists<Link>,
    /// The weight that is broken when all nodes agree. Scores are duos gained over that state.
    pub baseline: i64,
}

impl Signed {
    pub fn new(nodes: usize, wishes: Vec<Wish>) -> Self {
        let both_ways =
            wishes.iter().zip(0..).flat_map(|(&Wish { ends: [u, v], weight }, wish)| {
                [(u, Link { to: v, wish, weight }), (v, Link { to: u, wish, weight })]
            });
        let links = Lists::grouped(nodes, both_ways);
        let baseline = wishes.iter().map(|wish| i64::from(-wish.weight).max(0)).sum();
        Self { wishes, links, baseline }
    }

    pub fn len(&self) -> usize {
        self.links.len()
    }

    pub fn score(&self, sides: &[bool]) -> i64 {
        let cut = |wish: &&Wish| sides[wish.ends[0] as usize] != sides[wish.ends[1] as usize];
        self.wishes.iter().filter(cut).map(|wish| i64::from(-wish.weight)).sum::<i64>() / 2
    }
}

/// The best state found for one graph.
pub struct Best {
    pub sides: Vec<bool>,
    pub score: i64,
}

impl Best {
    pub fn offer(&mut self, sides: &[bool], score: i64) {
        if score > self.score {
            self.sides.copy_from_slice(sides);
            self.score = score;
        }
    }
}
