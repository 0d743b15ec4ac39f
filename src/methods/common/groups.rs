//! Duos in groups of two, on plain strings: a matching of the groups, and then half of it.
//!
//! With each group used once, only a group's end letters can clash, once in A and once in B. So the
//! conflicts form paths and even cycles, and every second vertex can stay.

use super::matching::Matching;
use super::{CommonEvent, Contents, Group, Link};
use crate::graph::{Lists, Vertex, conflict_graph};
use crate::methods::board::{Board, Mark};
use crate::methods::run::Run;
use rustc_hash::FxHashSet;
use std::ops::Range;

impl Group {
    /// Where its duos start, from 0.
    pub fn positions(self) -> Range<u32> {
        self.start - 1..self.start - 1 + self.duos
    }
}

/// The groups {1, 2}, {3, 4}, …, or if `shifted` {1}, {2, 3}, …, of those positions that are `used`.
pub(crate) fn bracket(letters: u32, shifted: bool, used: impl Fn(u32) -> bool) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    for position in (0..letters).filter(|&position| used(position)) {
        let is_second = (position % 2 == 1) != shifted;
        match groups.last_mut() {
            Some(group) if is_second && group.start == position => group.duos = 2,
            _ => groups.push(Group { start: position + 1, duos: 1 }),
        }
    }
    groups
}

/// A maximum matching of the groups that have a duo in common, as the least vertex of each pair.
pub(crate) fn matched(run: &mut Run, contents: &Contents, a: &[Group], b: &[Group]) -> Vec<Vertex> {
    let of = |side, group: Group| group.positions().filter_map(move |at| contents.at(side, at));
    let mut hubs = Lists::default();
    a.iter().for_each(|&group| hubs.push(of(0, group)));
    let in_b = b.iter().zip(0u32..).flat_map(|(&group, y)| of(1, group).map(move |it| (it, y)));
    let members = Lists::grouped(contents.len(), in_b);
    let mut matching = Matching::new(&hubs, &members, b.len());
    // Stopped early, it is still a matching.
    _ = matching.maximise(&mut |work| run.spend(work));

    let least = |x: Group, y: Group| {
        let mut pairs = x.positions().flat_map(|i| y.positions().map(move |j| Vertex { i, j }));
        pairs.find(|v| contents.at(0, v.i) == contents.at(1, v.j))
    };
    let pairs = a.iter().zip(&matching.of_left).filter_map(|(&x, &y)| least(x, b[y? as usize]));
    let vertices: Vec<Vertex> = pairs.collect();
    if let Some(board) = run.step() {
        let all = links(board, a, b, board.marked(Mark::Open));
        board.show(CommonEvent::Groups { a: a.to_vec(), b: b.to_vec(), links: all });
        let links = links(board, a, b, board.numbers(&vertices));
        board.show(CommonEvent::GroupMatching { links });
    }
    vertices
}

/// The pairs of groups that `vertices` join, each with the least of them.
fn links(board: &Board, a: &[Group], b: &[Group], vertices: Vec<u32>) -> Vec<Link> {
    let holding = |groups: &[Group], position: u32| {
        let at = groups.partition_point(|group| group.positions().end <= position);
        groups.get(at).copied().filter(|group| group.positions().contains(&position))
    };
    let mut seen = FxHashSet::default();
    let link = |v: u32| {
        let Vertex { i, j } = board.vertices.list[v as usize];
        let (a, b) = (holding(a, i)?, holding(b, j)?);
        seen.insert((a.start, b.start)).then(|| Link { a, b, vertices: vec![v] })
    };
    vertices.into_iter().filter_map(link).collect()
}

/// Of each path and cycle of conflicts, the larger colour; in a tie, that of the least vertex.
pub(crate) fn halve(run: &mut Run, mut vertices: Vec<Vertex>) -> Vec<Vertex> {
    vertices.sort_unstable();
    let graph = conflict_graph(run.instance, &vertices);
    let mut colours: Vec<Option<bool>> = vec![None; graph.len()];
    let (mut kept, mut dropped, mut component) = (Vec::new(), Vec::new(), Vec::new());
    for least in graph.vertices() {
        if colours[least as usize].is_some() {
            continue;
        }
        colours[least as usize] = Some(true);
        component.push((least, true));
        let mut next = 0;
        while let Some(&(v, colour)) = component.get(next) {
            next += 1;
            for &w in graph.neighbours(v) {
                if colours[w as usize].replace(!colour).is_none() {
                    component.push((w, !colour));
                }
            }
        }
        let larger = 2 * component.iter().filter(|&&(_, colour)| colour).count() >= component.len();
        for (v, colour) in component.drain(..) {
            if colour == larger { &mut kept } else { &mut dropped }.push(vertices[v as usize]);
        }
    }
    if let Some(board) = run.step() {
        let numbers = board.numbers(&vertices);
        let edges = graph.edges().map(|(u, v)| [u, v].map(|end| numbers[end as usize])).collect();
        board.show(CommonEvent::Clashes { vertices: numbers, edges });
        let (kept, dropped) = (board.numbers(&kept), board.numbers(&dropped));
        board.mark(&kept, Mark::Chosen);
        board.mark(&dropped, Mark::Struck);
        board.show(CommonEvent::Halve { kept, dropped });
    }
    kept
}
