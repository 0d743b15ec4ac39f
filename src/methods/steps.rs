//! Recording a run. A method marks vertices on the board and shows an event; the board works out
//! what changed, and folds long runs of like steps into one.

use super::MethodEvent;
use super::common::CommonEvent;
use crate::graph::{Graph, Vertex, Vertices};
use serde::Serialize;

/// One step of any method. A vertex is an index into the run's vertices, and lists are ascending.
///
/// It is serialized as one object: the event's `kind` and fields, and the three lists.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[cfg_attr(
    feature = "wasm-full",
    tsify(type = "MethodEvent & { chosen: number[]; struck: number[]; opened: number[] }")
)]
pub struct Step {
    #[serde(flatten)]
    pub(crate) event: MethodEvent,
    /// The vertices that become chosen.
    pub chosen: Vec<u32>,
    /// Those that are struck out.
    pub struck: Vec<u32>,
    /// Those that were chosen or struck out, and are open again.
    pub opened: Vec<u32>,
}

impl Step {
    /// What happens: an object with a `kind`. Each method's `event.rs` describes its own.
    pub fn event(&self) -> &impl Serialize {
        &self.event
    }

    /// A step that changes no vertex.
    pub(crate) fn of(event: impl Into<MethodEvent>) -> Self {
        Self { event: event.into(), chosen: Vec::new(), struck: Vec::new(), opened: Vec::new() }
    }
}

/// Steps of one `kind`, of which the first `shown` in a run stand alone.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Repeat {
    pub kind: &'static str,
    pub shown: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mark {
    Open,
    Chosen,
    Struck,
}

pub(crate) struct Board {
    pub vertices: Vertices,
    pub graph: Graph,
    marks: Vec<Mark>,
    /// The marks as of the last step that was shown, and the vertices that may differ from them.
    shown: Vec<Mark>,
    touched: Vec<u32>,
    steps: Vec<Step>,
    tally: Vec<(Repeat, usize)>,
    /// The kind and the number of the steps being folded, which the current one is among.
    folded: Option<(&'static str, usize)>,
}

impl Board {
    /// Carries on after `steps`, with every vertex open.
    pub fn new(vertices: Vertices, graph: Graph, steps: Vec<Step>) -> Self {
        let (marks, shown) = (vec![Mark::Open; graph.len()], vec![Mark::Open; graph.len()]);
        let (touched, tally) = (Vec::new(), Vec::new());
        Self { vertices, graph, marks, shown, touched, steps, tally, folded: None }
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

    /// Ends the step.
    pub fn show(&mut self, event: impl Into<MethodEvent>) {
        self.show_with(|_| event);
    }

    /// Ends the step, with an event that is too costly to make for a step that is folded.
    pub fn show_with<E: Into<MethodEvent>>(&mut self, event: impl FnOnce(&Self) -> E) {
        if self.folded.is_some() {
            return;
        }
        let mut step = Step::of(event(self));
        self.touched.sort_unstable();
        for v in self.touched.drain(..) {
            let mark = self.marks[v as usize];
            match mark {
                _ if std::mem::replace(&mut self.shown[v as usize], mark) == mark => {}
                Mark::Open => step.opened.push(v),
                Mark::Chosen => step.chosen.push(v),
                Mark::Struck => step.struck.push(v),
            }
        }
        self.steps.push(step);
    }

    pub(super) fn begin(&mut self, repeat: Option<Repeat>) -> &mut Self {
        if let Some(repeat) = repeat.filter(|&repeat| self.count(repeat) > repeat.shown) {
            self.folded.get_or_insert((repeat.kind, 0)).1 += 1;
        } else if let Some((of, count)) = self.folded.take() {
            self.show(CommonEvent::More { of, count });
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

    pub fn into_parts(mut self) -> (Vertices, Vec<Step>) {
        self.begin(None);
        (self.vertices, self.steps)
    }
}
