//! Laying on B the pieces that a student has cut from A.
//!
//! That is NP-hard, as a packing of intervals, so the branch and bound here has a budget.

use crate::Instance;
use crate::instance::Sequence;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// After this many pieces have been looked at, the best placing so far stands.
const MOST_TRIES: usize = 200_000;
/// The page shows no longer strings whole, so they need no first try.
const MOST_LETTERS: usize = 160;

/// Internal to the page. A letter as it is shown; in an excerpt, a cell may stand for several.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PuzzleCell {
    /// Equal for equal letters.
    key: u32,
    /// Its key in a reversed piece, if pieces may be reversed.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    turned: Option<u32>,
    /// Whether the next cell is on the same chromosome.
    joined: bool,
}

/// Internal to the page. `length` cells of A from `a` on lie on B from `b` on. Both count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PlacedPiece {
    a: usize,
    b: usize,
    length: usize,
    reversed: bool,
}

impl PlacedPiece {
    fn on_b(&self) -> Range<usize> {
        self.b..self.b + self.length
    }

    fn duos(&self) -> usize {
        self.length - 1
    }

    /// The cell of B under a cell of A, if the piece holds that.
    fn partner(&self, cell: usize) -> Option<usize> {
        let offset = cell.checked_sub(self.a).filter(|&offset| offset < self.length)?;
        Some(self.b + if self.reversed { self.length - 1 - offset } else { offset })
    }

    /// Whether all of its cells lie where they did in `old`.
    fn stays_in(&self, old: &Self) -> bool {
        let ends = [self.a, self.a + self.length - 1];
        self.reversed == old.reversed
            && ends.iter().all(|&end| self.partner(end) == old.partner(end))
    }
}

/// Internal to the page.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Puzzle {
    /// A and B.
    rows: [Vec<PuzzleCell>; 2],
    /// Where each piece of A starts, and its length.
    pieces: Vec<(usize, usize)>,
    /// Letters stay where they lay in these, if that is as good.
    before: Vec<PlacedPiece>,
}

/// Internal to the page.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Placing {
    placed: Vec<PlacedPiece>,
    /// Where the pieces start that occur nowhere in B.
    absent: Vec<usize>,
    /// Whether no placing keeps more duos. If not, the budget ran out.
    sure: bool,
}

impl Puzzle {
    /// Places the pieces so that as many duos as possible are kept.
    pub(crate) fn place(&self) -> Placing {
        let stays = |place: &PlacedPiece| self.before.iter().any(|old| place.stays_in(old));
        let (mut long, mut single, mut absent) = (Vec::new(), Vec::new(), Vec::new());
        for &(a, length) in &self.pieces {
            let mut places = places_of(&self.rows, a, length);
            places.sort_by_key(|place| !stays(place));
            match (places.is_empty(), length) {
                (true, _) => absent.push(a),
                (false, 1) => single.push(places),
                (false, _) => long.push(places),
            }
        }
        let unmoved = long.iter().map(|places| places[0]).filter(stays).collect();
        let mut search = Search { rows: &self.rows, best: unmoved, tries: 0 };
        search.extend(long, &mut Vec::new());

        // Single letters keep no duo, and fill what is left. Those that can stay choose first.
        let mut placed = search.best;
        single.sort_by_key(|places| !stays(&places[0]));
        for places in single {
            placed.extend(places.into_iter().find(|place| is_free(place, &placed)));
        }
        Placing { placed, absent, sure: search.tries <= MOST_TRIES }
    }
}

/// A cutting that always works, to start from: each piece in turn is as long as it can be.
/// Letters that B lacks are in no piece.
pub(crate) fn first_try(instance: &Instance) -> Vec<PlacedPiece> {
    if instance.a.len().max(instance.b.len()) > MOST_LETTERS {
        return Vec::new();
    }
    let cells = |string: &Sequence| -> Vec<PuzzleCell> {
        let cell = |at: usize| {
            let key = 2 * string.letters[at] + u32::from(string.is_reversed(at as u32));
            let turned = instance.is_signed().then_some(key ^ 1);
            PuzzleCell { key, turned, joined: string.joined[at] }
        };
        (0..string.len()).map(cell).collect()
    };
    let rows = [cells(&instance.a), cells(&instance.b)];
    let (mut placed, mut a) = (Vec::new(), 0);
    while a < rows[0].len() {
        let free = |length| places_of(&rows, a, length).into_iter().find(|p| is_free(p, &placed));
        let longest = (1..).map_while(free).last();
        a += longest.map_or(1, |piece| piece.length);
        placed.extend(longest);
    }
    placed
}

/// Every place in B where some cells of A match; none if they span the end of a chromosome.
fn places_of([top, bottom]: &[Vec<PuzzleCell>; 2], a: usize, length: usize) -> Vec<PlacedPiece> {
    let unbroken = |cells: &[PuzzleCell]| cells[..length - 1].iter().all(|cell| cell.joined);
    let Some(piece) = top.get(a..a + length).filter(|piece| length > 0 && unbroken(piece)) else {
        return Vec::new();
    };
    let mut places = Vec::new();
    for reversed in [false, true] {
        let key = |q: usize| match reversed {
            true => piece[length - 1 - q].turned,
            false => Some(piece[q].key),
        };
        for (b, under) in bottom.windows(length).enumerate() {
            if under.iter().enumerate().all(|(q, cell)| key(q) == Some(cell.key)) && unbroken(under)
            {
                places.push(PlacedPiece { a, b, length, reversed });
            }
        }
    }
    places
}

fn is_free(place: &PlacedPiece, placed: &[PlacedPiece]) -> bool {
    let Range { start, end } = place.on_b();
    placed.iter().all(|other| other.on_b().end <= start || end <= other.b)
}

fn duos_in(pieces: &[PlacedPiece]) -> usize {
    pieces.iter().map(PlacedPiece::duos).sum()
}

/// Branch and bound, taking first the piece with the fewest free places.
struct Search<'r> {
    rows: &'r [Vec<PuzzleCell>; 2],
    best: Vec<PlacedPiece>,
    tries: usize,
}

impl Search<'_> {
    /// `open` has the free places of each piece that is yet to be placed, and no empty list.
    fn extend(&mut self, mut open: Vec<Vec<PlacedPiece>>, placed: &mut Vec<PlacedPiece>) {
        self.tries += open.len();
        let bound = duos_in(placed) + open.iter().map(|places| places[0].duos()).sum::<usize>();
        if bound <= duos_in(&self.best) {
            return;
        }
        let Some(tightest) = (0..open.len()).min_by_key(|&at| open[at].len()) else {
            return self.best.clone_from(placed);
        };
        for place in open.remove(tightest) {
            if bound <= duos_in(&self.best) || self.tries > MOST_TRIES {
                return;
            }
            placed.push(place);
            self.extend(keeping(&open, |other| is_free(other, &[place])), placed);
            placed.pop();
            // An equal piece in the same place would only repeat that search.
            open = keeping(&open, |other| other.b != place.b || !self.are_equal(other, &place));
        }
        self.extend(open, placed);
    }

    fn are_equal(&self, one: &PlacedPiece, other: &PlacedPiece) -> bool {
        let keys = |piece: &PlacedPiece| {
            self.rows[0][piece.a..piece.a + piece.length].iter().map(|cell| cell.key)
        };
        keys(one).eq(keys(other))
    }
}

/// The places that pass a test, for the pieces that still have some.
fn keeping(
    open: &[Vec<PlacedPiece>],
    test: impl Fn(&PlacedPiece) -> bool,
) -> Vec<Vec<PlacedPiece>> {
    let passing = |places: &Vec<_>| places.iter().copied().filter(&test).collect::<Vec<_>>();
    open.iter().map(passing).filter(|places| !places.is_empty()).collect()
}
