//! The coins, and how many duos fair tosses of the unsettled ones would keep.
//!
//! A coin sets one switch, or all the switches of a series. It is numbered as its first letter is.
//! Side 2c is coin c straight, and 2c + 1 is it crossed.

use super::event::Coin;
use crate::Instance;
use crate::graph::{Lists, Series, Setting, Switches, Vertex};

pub(super) struct Coins<'i> {
    switches: Switches<'i>,
    /// The letters of each coin.
    letters: Lists,
    /// For each vertex, the sides of coins that it needs in order to be kept. There are at most
    /// two.
    pub needs: Lists,
    /// For each side, the vertices that need it.
    needed_by: Lists,
    /// For each coin, the side that it has taken.
    taken: Vec<Option<u32>>,
    /// The expected number of duos, times 4.
    quarters: u64,
}

impl<'i> Coins<'i> {
    pub fn new(instance: &'i Instance, vertices: &[Vertex], series: &[Series]) -> Self {
        let count = instance.alphabet.len();
        let switches = Switches::new(instance);
        let mut coin_of: Vec<u32> = (0..count as u32).collect();
        for series in series {
            let letters = &instance.a.letters[series.a[0] as usize..][..=series.p as usize];
            letters.iter().for_each(|&letter| coin_of[letter as usize] = letters[0]);
        }
        let side_of = |it: Setting| 2 * coin_of[it.letter as usize] + u32::from(it.crossed);
        let mut needs = Lists::default();
        for &vertex in vertices {
            let mut sides = switches.needs(vertex).map(side_of);
            let first = sides.next();
            needs.push(first.into_iter().chain(sides.filter(|&side| Some(side) != first)));
        }
        let sides =
            (0..needs.len() as u32).flat_map(|v| needs[v].iter().map(move |&side| (side, v)));
        Self {
            switches,
            letters: Lists::grouped(count, coin_of.iter().copied().zip(0u32..)),
            needed_by: Lists::grouped(2 * count, sides),
            taken: vec![None; count],
            quarters: needs.iter().map(|sides| 4 >> sides.len()).sum(),
            needs,
        }
    }

    pub fn sides(&self) -> usize {
        self.needed_by.len()
    }

    pub fn expected(&self) -> f64 {
        self.quarters as f64 / 4.0
    }

    /// The expectation if `coin` falls straight, and if it falls crossed.
    pub fn expected_after(&self, coin: u32) -> [f64; 2] {
        [2 * coin, 2 * coin + 1].map(|side| self.quarters_after(side) as f64 / 4.0)
    }

    /// The expectation, times 4, once a coin takes `side`. The vertices that need that side become
    /// twice as likely, and those that need the other become impossible.
    fn quarters_after(&self, side: u32) -> u64 {
        let at_stake = |side| self.needed_by[side].iter().map(|&v| self.chance(v)).sum::<u64>();
        self.quarters + at_stake(side) - at_stake(side ^ 1)
    }

    /// The chance that `v` is kept, times 4.
    fn chance(&self, v: u32) -> u64 {
        self.needs[v].iter().fold(4, |chance, &side| match self.taken[side as usize / 2] {
            None => chance / 2,
            Some(taken) if taken == side => chance,
            Some(_) => 0,
        })
    }

    /// Whether `v` is kept, once that is certain.
    pub fn fate(&self, v: u32) -> Option<bool> {
        Some(self.chance(v)).filter(|chance| chance % 4 == 0).map(|chance| chance == 4)
    }

    pub fn settle(&mut self, side: u32) {
        if self.taken[side as usize / 2].is_none() {
            self.quarters = self.quarters_after(side);
            self.taken[side as usize / 2] = Some(side);
        }
    }

    /// Settles the coins that `v` needs on the sides that keep it.
    pub fn satisfy(&mut self, v: u32) {
        self.needs.range(v).for_each(|at| self.settle(self.needs.items[at]));
    }

    /// The vertices that need either side of `coin`.
    pub fn concerned(&self, coin: u32) -> impl Iterator<Item = u32> {
        self.needed_by[2 * coin].iter().chain(&self.needed_by[2 * coin + 1]).copied()
    }

    /// The coins that matter to some vertex, by their first place in A.
    fn in_order(&self) -> impl Iterator<Item = u32> {
        self.switches.letters().filter(|&coin| self.concerned(coin).next().is_some())
    }

    pub fn unsettled(&self) -> Vec<u32> {
        self.in_order().filter(|&coin| self.taken[coin as usize].is_none()).collect()
    }

    pub fn settled(&self) -> Vec<Coin> {
        self.in_order().filter_map(|coin| Some(self.drawn(self.taken[coin as usize]?))).collect()
    }

    pub fn drawn(&self, side: u32) -> Coin {
        let mut coin =
            Coin { a: Vec::new(), b: Vec::new(), crossed: side % 2 == 1, edges: Vec::new() };
        for &letter in &self.letters[side / 2] {
            let [in_a, in_b] = self.switches.places(letter);
            coin.a.extend(in_a.iter().map(|i| i + 1));
            coin.b.extend(in_b.iter().map(|j| j + 1));
            let edges = self.switches.edges(Setting { letter, crossed: coin.crossed });
            coin.edges.extend(edges.map(|(i, j)| [i + 1, j + 1]));
        }
        coin.a.sort_unstable();
        coin.b.sort_unstable();
        coin.edges.sort_unstable();
        coin
    }
}
