//! Recording a run. A method marks vertices on the board and shows an event. The board logs what
//! changed, and merges a long run of like steps into one.

use super::MethodEvent;
use super::common::{CommonEvent, StepCount};
use crate::Instance;
use crate::graph::{Graph, Lists, Vertex, Vertices, conflict_graph};

/// What has become of a vertex. www/run/run.js has the same numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Open = 0,
    /// Set aside with its series.
    Folded = 1,
    /// Chosen as a singleton or a leaf, and out of the graph.
    Taken = 2,
    /// Ruled out, and out of the graph.
    Struck = 3,
    Chosen = 4,
}

/// The steps of a run.
#[derive(Default)]
pub(crate) struct Log {
    /// For each step, what happens.
    pub events: Vec<MethodEvent>,
    /// For each step, the vertices whose mark changes, ascending. Every vertex starts open.
    pub changes: Lists<(u32, Mark)>,
    /// After each step, how many series are contracted. They return in reverse order.
    pub contracted: Vec<u32>,
    /// For each series, the edges that G gains while it is contracted.
    pub new_edges: Lists<[u32; 2]>,
}

/// Steps of one `kind`, of which the first `shown` in a run stand alone.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Repeat {
    pub kind: &'static str,
    pub shown: usize,
}

#[derive(Default)]
pub(crate) struct Board {
    pub vertices: Vertices,
    pub graph: Graph,
    pub log: Log,
    marks: Vec<Mark>,
    /// The marks as of the last step that was shown, and the vertices that may differ from them.
    shown: Vec<Mark>,
    touched: Vec<u32>,
    /// How many series are contracted now.
    contracted: u32,
    /// How many steps of each repeating kind there have been.
    tally: Vec<(Repeat, usize)>,
    /// The steps that are being merged into one, by kind. The current step is among them.
    merged: Vec<StepCount>,
}

impl Board {
    /// G, with every vertex open.
    pub fn new(instance: &Instance, vertices: Vertices) -> Self {
        let graph = conflict_graph(instance, &vertices.list);
        let (marks, shown) = (vec![Mark::Open; graph.len()], vec![Mark::Open; graph.len()]);
        Self { vertices, graph, marks, shown, ..Self::default() }
    }

    pub fn number(&self, vertex: Vertex) -> u32 {
        self.vertices.list.binary_search(&vertex).expect("it is a vertex of G") as u32
    }

    /// Ascending.
    pub fn numbers(&self, vertices: &[Vertex]) -> Vec<u32> {
        let mut numbers: Vec<u32> = vertices.iter().map(|&vertex| self.number(vertex)).collect();
        numbers.sort_unstable();
        numbers
    }

    pub fn is_chosen(&self, v: u32) -> bool {
        self.marks[v as usize] == Mark::Chosen
    }

    pub fn marked(&self, mark: Mark) -> Vec<u32> {
        self.graph.vertices().filter(|&v| self.marks[v as usize] == mark).collect()
    }

    pub fn mark(&mut self, vertices: &[u32], mark: Mark) {
        vertices.iter().for_each(|&v| self.marks[v as usize] = mark);
        self.touched.extend(vertices);
    }

    /// Opens every vertex that has this mark.
    pub fn clear(&mut self, mark: Mark) {
        self.mark(&self.marked(mark), Mark::Open);
    }

    /// Chooses `vertices` in place of all that were chosen.
    pub fn choose_only(&mut self, vertices: &[u32]) {
        self.clear(Mark::Chosen);
        self.mark(vertices, Mark::Chosen);
    }

    /// Chooses `vertices`, and strikes out their neighbours.
    pub fn take(&mut self, vertices: &[u32]) {
        let neighbours = vertices.iter().flat_map(|&v| self.graph.neighbours(v));
        self.mark(&neighbours.copied().collect::<Vec<_>>(), Mark::Struck);
        self.mark(vertices, Mark::Chosen);
    }

    /// Sets the vertices of a series aside, which gives G `new_edges`.
    pub fn contract(&mut self, halves: [&[u32]; 2], new_edges: &[[u32; 2]]) {
        halves.into_iter().for_each(|half| self.mark(half, Mark::Folded));
        self.log.new_edges.push(new_edges.iter().copied());
        self.contracted += 1;
    }

    /// Gives back the series that was contracted last, with one half chosen.
    pub fn expand(&mut self, chosen: &[u32], other: &[u32]) {
        self.mark(chosen, Mark::Chosen);
        self.mark(other, Mark::Open);
        self.contracted -= 1;
    }

    /// Ends the step.
    pub fn show(&mut self, event: impl Into<MethodEvent>) {
        self.show_with(|_| event);
    }

    /// Ends the step, with an event that is too costly to make for a step that is merged.
    pub fn show_with<E: Into<MethodEvent>>(&mut self, event: impl FnOnce(&Self) -> E) {
        if self.merged.is_empty() {
            self.write(event(self).into());
        }
    }

    fn write(&mut self, event: MethodEvent) {
        self.touched.sort_unstable();
        let touched = self.touched.drain(..).map(|v| (v, self.marks[v as usize]));
        let is_new =
            |&(v, mark): &(u32, Mark)| std::mem::replace(&mut self.shown[v as usize], mark) != mark;
        self.log.changes.push(touched.filter(is_new));
        self.log.events.push(event);
        self.log.contracted.push(self.contracted);
    }

    /// Begins a step. One that is not merged first shows those that were.
    pub fn begin(&mut self, repeat: Option<Repeat>) -> &mut Self {
        if let Some(repeat) = repeat.filter(|&repeat| self.count(repeat) > repeat.shown) {
            match self.merged.iter_mut().find(|steps| steps.of == repeat.kind) {
                Some(steps) => steps.count += 1,
                None => self.merged.push(StepCount { of: repeat.kind, count: 1 }),
            }
        } else if !self.merged.is_empty() {
            let StepCount { of, count } = self.merged.remove(0);
            let others = std::mem::take(&mut self.merged);
            self.show(CommonEvent::More { of, count, others });
        }
        self
    }

    /// Counts one more such step.
    fn count(&mut self, repeat: Repeat) -> usize {
        let known = self.tally.iter().position(|&(other, _)| other == repeat);
        let at = known.unwrap_or_else(|| {
            self.tally.push((repeat, 0));
            self.tally.len() - 1
        });
        self.tally[at].1 += 1;
        self.tally[at].1
    }

    /// Sees to it that the steps end with exactly `kept` chosen.
    pub(super) fn end_with(&mut self, kept: &[Vertex]) {
        let kept = self.begin(None).numbers(kept);
        if self.marked(Mark::Chosen) != kept {
            self.choose_only(&kept);
            self.show(CommonEvent::Best { duos: kept.len() });
        }
    }
}
