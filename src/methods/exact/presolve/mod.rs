//! Presolve: fixes safe edges (see [`fixing`]), and splits an instance into independent
//! subinstances.
//!
//! The conflict graph G has a vertex for each way to keep a duo. A maximum independent set of G is
//! the union of those of its connected components. G may have Θ(n²) vertices for n letters, so its
//! components are found from the duos' *contents*, which are their pairs of letters. The vertices
//! of one content are connected. Those of two contents that overlap in a letter conflict too,
//! unless each content has just one vertex and both match that letter in the same way. Union–find
//! on the contents then gives the components, in O(n log n).
//!
//! Each component becomes an instance again, made of the substrings of A and B where its duos lie.
//! Two positions are linked if some vertex matches them, and each connected class of positions gets
//! a letter of its own there. So a component often has fewer copies of a letter than the whole.

mod content_table;
mod fixing;
mod subinstance;

pub use content_table::ContentTable;
pub use fixing::WorkingStrings;
pub use subinstance::{Origins, Subinstance, restrict, signed_letter};

use crate::graph::{Lists, Vertex};
use crate::instance::Sequence;
use crate::methods::run::{Flow, Run};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;

pub struct Decomposition {
    /// The vertices that conflict with nothing, and so belong to every optimum.
    pub isolated: Vec<Vertex>,
    /// All the sparse components together.
    pub sparse: Subinstance,
    /// Each of the other components.
    pub dense: Vec<Subinstance>,
    /// The size of each dense component.
    pub sizes: Vec<ComponentSize>,
}

/// The measures of a component that decide which solver gets it.
#[derive(Clone, Copy, Default)]
pub struct ComponentSize {
    /// The number of its duos, in A and in B together.
    pub duos: u64,
    /// How many of those have a letter with three copies or more.
    pub frequent_duos: u64,
    /// The most copies of any letter, up to 255.
    pub copies: u8,
    pub vertices: u64,
    /// The number of pairs of its vertices that share a duo.
    pub sharing_pairs: u64,
}

/// Splits the strings into components, and gathers those that `is_sparse` accepts in one
/// subinstance.
pub fn decompose(
    strings: WorkingStrings,
    contents: ContentTable,
    is_sparse: impl Fn(ComponentSize) -> bool,
    run: &mut Run,
) -> Flow<Decomposition> {
    let (mut components, mut letters) = connect(&strings, &contents, run)?;
    let sizes = measure(&strings, &contents, &mut components, &mut letters);
    // Group 0 holds the duos that need no solver, and group 1 the sparse components.
    let (mut isolated, mut groups, mut dense) = (Vec::new(), vec![0; sizes.len()], Vec::new());
    for (root, &size) in sizes.iter().enumerate() {
        run.spend(10)?;
        match size.vertices {
            0 => {}
            1 => isolated.extend(strings.vertex(contents.list[root].places)),
            _ if is_sparse(size) => groups[root] = 1,
            _ => {
                groups[root] = 2 + dense.len() as u32;
                dense.push(size);
            }
        }
    }
    let count = 2 + dense.len() as u32;
    let groups: Vec<u32> =
        (0..groups.len()).map(|c| groups[components.find(c as u32) as usize]).collect();
    let group_of = |side: usize, p: u32| groups[contents.at[side][p as usize] as usize];
    let duos = [0, 1].map(|side| {
        let positions = 0..strings.sides[side].len() as u32;
        Lists::grouped(count as usize, positions.map(|p| (group_of(side, p), p)))
    });
    let mut parts = Vec::new();
    for group in 1..count {
        run.spend(200 + 30 * (duos[0][group].len() + duos[1][group].len()))?;
        let mut numbers = FxHashMap::default();
        let is_inside = |side, p| group_of(side, p) == group;
        let letter = |side: usize, p: u32| {
            let string = &strings.sides[side];
            let end = end_at(string, side, p, !is_inside(side, p), &contents);
            let next = numbers.len() as u32;
            *numbers.entry(letters.find(end)).or_insert(next)
        };
        let inside = duos.each_ref().map(|lists| &lists[group]);
        parts.push(Subinstance::new(strings.sides.each_ref(), inside, is_inside, letter));
    }
    Continue(Decomposition { isolated, sparse: parts.remove(0), dense: parts, sizes: dense })
}

/// The size of each component, indexed by its representative in `components`.
fn measure(
    strings: &WorkingStrings,
    contents: &ContentTable,
    components: &mut UnionFind,
    letters: &mut UnionFind,
) -> Vec<ComponentSize> {
    let mut copies = vec![[0u8; 2]; 2 * contents.list.len()];
    for (side, string) in strings.sides.iter().enumerate() {
        for p in 0..string.len() as u32 {
            let mut directions = [false, true].into_iter();
            if let Some(back) = directions.find(|&back| contents.beside(string, side, p, back) != 0)
            {
                let letter = letters.find(end_at(string, side, p, back, contents));
                let count = &mut copies[letter as usize][side];
                *count = count.saturating_add(1);
            }
        }
    }
    let mut sizes = vec![ComponentSize::default(); contents.list.len()];
    for (content, number) in contents.list.iter().zip(0..).filter(|(c, _)| c.vertices() > 0) {
        let size = &mut sizes[components.find(number) as usize];
        let duos = u64::from(content.counts[0] + content.counts[1]);
        let ends = [0, 1].map(|end| copies[letters.find(2 * number + end) as usize]);
        size.duos += duos;
        let copies = ends.into_iter().flatten().fold(0, u8::max);
        size.frequent_duos += duos * u64::from(copies > 2);
        size.copies = size.copies.max(copies);
        size.vertices += content.vertices();
        size.sharing_pairs =
            size.sharing_pairs.saturating_add((duos - 2).saturating_mul(content.vertices()) / 2);
    }
    sizes
}

/// The letter at `p` as an end of its duo to the right, or to the left if `backwards`. Content c
/// has the ends 2c and 2c + 1.
fn end_at(string: &Sequence, side: usize, p: u32, backwards: bool, contents: &ContentTable) -> u32 {
    let duo = string.read_duo(p, backwards).expect("the letter has a duo on that side");
    let content = contents.beside(string, side, p, backwards);
    // The letter is the second of its content if the duo is read here in the larger of its two
    // readings, `x y` and `-y -x`. The only letter of a circle is both ends of its duo.
    let is_second = string.next(p) != Some(p) && duo.0 > duo.1 ^ 1;
    2 * content + u32::from(is_second)
}

/// Returns two partitions: of the contents into components, and of the contents' ends into classes
/// that must keep the same letter.
fn connect(
    strings: &WorkingStrings,
    contents: &ContentTable,
    run: &mut Run,
) -> Flow<(UnionFind, UnionFind)> {
    let mut components = UnionFind::new(contents.list.len());
    let mut letters = UnionFind::new(2 * contents.list.len());
    for (side, string) in strings.sides.iter().enumerate() {
        for p in 0..string.len() as u32 {
            run.spend(30)?;
            let around = [false, true].map(|back| contents.beside(string, side, p, back));
            if around.contains(&0) {
                continue;
            }
            let [right, left] = [false, true].map(|back| end_at(string, side, p, back, contents));
            letters.union(left, right);
            // If the content has just one vertex, the edge of that vertex at `p`.
            let edge = |content: u32| {
                let places = contents.list[content as usize].places;
                let first = strings.vertex(places).filter(|_| contents.is_unique(content))?;
                let mut edges = [Some(first), strings.along(first, false)].into_iter().flatten();
                edges.find(|edge| [edge.i, edge.j][side] == p)
            };
            if edge(around[0]).is_none_or(|first| edge(around[1]) != Some(first)) {
                components.union(around[0], around[1]);
            }
        }
    }
    Continue((components, letters))
}

/// Disjoint sets with path halving. A set's representative is its least item.
struct UnionFind(Vec<u32>);

impl UnionFind {
    fn new(items: usize) -> Self {
        Self((0..items as u32).collect())
    }

    fn find(&mut self, mut item: u32) -> u32 {
        while self.0[item as usize] != item {
            self.0[item as usize] = self.0[self.0[item as usize] as usize];
            item = self.0[item as usize];
        }
        item
    }

    fn union(&mut self, x: u32, y: u32) {
        let (x, y) = (self.find(x), self.find(y));
        self.0[x.max(y) as usize] = x.min(y);
    }
}
