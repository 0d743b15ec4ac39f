//! Branch and bound on the lattice: a depth-first search for an answer that reaches one goal.

mod costs;
mod course;
mod markets;
mod split;
mod team;

use super::Board;
use super::lattice::Arc;
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
pub use costs::Costs;
use course::Course;
use split::Limits;
use std::ops::ControlFlow::Continue;
use std::rc::Rc;
use team::Team;

/// One node at a time is quickest in a small tree. Once so many are closed, all lanes are used,
/// if the course has at most this many arcs and there is room.
const SMALL_TREE: usize = 3;
const MOST_ARCS: u64 = 30_000;
const LANES: usize = 16;
/// About what all lanes need for each arc.
const BYTES_AN_ARC: u64 = 300;
/// The most nodes of the lattice from a decision's node to its limit.
const WIDEST: usize = 7;

/// Every path has one arc from `node` or before to beyond it. This says whether that ends beyond
/// `limit` too.
#[derive(Clone, Copy)]
struct Decision {
    node: u32,
    limit: u32,
    is_far: bool,
}

/// The decisions that lead to a node, from the last to the first. Nodes share what they can.
#[derive(Clone, Default)]
struct Trail(Option<Rc<(Decision, Trail)>>);

impl Trail {
    fn and(&self, decision: Decision) -> Self {
        Self(Some(Rc::new((decision, self.clone()))))
    }

    fn iter(&self) -> impl Iterator<Item = Decision> {
        std::iter::successors(self.0.as_ref(), |link| link.1.0.as_ref()).map(|link| link.0)
    }
}

/// A long trail would overflow the stack if each link dropped the next.
impl Drop for Trail {
    fn drop(&mut self) {
        while let Some((_, mut earlier)) = self.0.take().and_then(Rc::into_inner) {
            self.0 = earlier.0.take();
        }
    }
}

#[derive(Default)]
struct Node {
    trail: Trail,
    /// The parent's slack, and the chance that the last decision ruled out if it came of a doubt.
    before: (f32, Option<f32>),
    /// The parent's prices and their last moves. Without room for those, it starts from the root's.
    prices: Vec<[f32; 2]>,
}

/// What the lanes share.
struct Ground {
    course: Course,
    limits: Limits,
    open: Vec<Node>,
    /// The bytes that the open nodes' prices may fill.
    memory: u64,
}

impl Ground {
    fn has_room(&self) -> bool {
        8 * self.course.words as u64 * (self.open.len() as u64 + 1) <= self.memory
    }
}

enum Workers {
    One(Box<Team<1>>),
    Many(Box<Team<LANES>>),
}

pub struct Tree {
    ground: Ground,
    workers: Workers,
}

impl Tree {
    /// Gives nothing if `prices` show at once that no answer along `arcs` reaches `goal`.
    pub fn new(
        board: &Board,
        arcs: Lists<Arc>,
        prices: &[f32],
        goal: usize,
        run: &mut Run,
    ) -> Flow<Option<Self>> {
        let Some(course) = Course::new(&board.lattice, arcs, prices, goal, run)? else {
            return Continue(None);
        };
        let letters = board.instance.n();
        let blocks = letters.saturating_sub(goal).max(1);
        // A limit that few arcs pass is much worse than one that many do, so round mostly down.
        let width = ((letters + blocks / 5) / blocks).min(WIDEST);
        let limits = Limits::new(&course, width as u32);
        let ground = Ground { course, limits, open: vec![Node::default()], memory: board.memory };
        Continue(Some(Self { workers: Workers::One(Box::new(Team::new(&ground))), ground }))
    }

    /// Does a little work. Returns whether all is searched: an answer that reaches the goal has then
    /// been offered, or there is none.
    pub fn step(&mut self, board: &mut Board, run: &mut Run) -> Flow<bool> {
        let ground = &mut self.ground;
        let is_idle = match &mut self.workers {
            Workers::One(team) => {
                team.step(ground, board, run)?;
                let is_idle = team.is_idle();
                let most = MOST_ARCS.min(board.memory / BYTES_AN_ARC);
                if is_idle && team.closed >= SMALL_TREE && ground.course.gains.len() as u64 <= most
                {
                    self.workers = Workers::Many(Box::new(Team::new(ground)));
                }
                is_idle
            }
            Workers::Many(team) => {
                team.step(ground, board, run)?;
                team.is_idle()
            }
        };
        Continue(is_idle && ground.open.is_empty())
    }
}
