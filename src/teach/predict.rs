//! Predictions: the step about to happen sets the question, and the picked vertices answer it.

use super::{Finding, Verdict, those};
use crate::methods::Mark;
use crate::trace::timeline::Timeline;
use crate::trace::{Event, Trace, record_approx};
use crate::{Instance, Options};

/// Of more conflicts than this, as there can be for k ≥ 3, any six will do.
const ENOUGH_CONFLICTS: usize = 6;

/// A run of Approx whose steps are to be predicted.
pub(crate) struct Quiz<'i> {
    instance: &'i Instance,
    pub trace: Trace,
    timeline: Timeline,
}

impl<'i> Quiz<'i> {
    pub fn new(instance: &'i Instance, options: &Options) -> Self {
        let recording = record_approx(instance, options);
        Self { instance, timeline: Timeline::new(&recording), trace: Trace::new(recording) }
    }

    /// Judges `picks` as a prediction of `trace.events[step]`.
    pub fn judge(&self, step: usize, picks: &[u32]) -> Verdict {
        let Self { instance, trace, timeline } = self;
        let picks = those(trace.vertices.len(), &|v| picks.contains(&v));
        let Some(event) = trace.events.get(step).filter(|_| !picks.is_empty()) else {
            return Finding::Nothing.about(Vec::new(), Vec::new());
        };
        let guess = Guess { instance, trace, timeline, step, picks };
        match event {
            Event::Conflict { vertex, .. } => guess.conflicts(*vertex),
            Event::Contract { .. } => guess.series(),
            Event::Singletons { .. } | Event::Leaf { .. } => guess.leaf(),
            Event::Improve { .. } => guess.improvement(),
            Event::Expand { series, .. } => guess.half(series.a[0]),
            _ => Err(Finding::Nothing.about(Vec::new(), Vec::new())),
        }
        .unwrap_or_else(|fault| fault)
    }
}

/// The graph as it stands before a step, and the picks: ascending, and at least one.
struct Guess<'t> {
    instance: &'t Instance,
    trace: &'t Trace,
    timeline: &'t Timeline,
    step: usize,
    picks: Vec<u32>,
}

/// `Err` is the first fault found.
type Judged = Result<Verdict, Verdict>;

/// A fault, unless there are no `vertices` to show for it.
fn refuse(finding: Finding, vertices: Vec<u32>) -> Result<(), Verdict> {
    if vertices.is_empty() { Ok(()) } else { Err(finding.about(vertices, Vec::new())) }
}

/// A fault of `v`, unless there are no `others` to show for it.
fn refuse_for(finding: Finding, v: u32, others: Vec<u32>) -> Result<(), Verdict> {
    if others.is_empty() { Ok(()) } else { Err(finding.about(vec![v], others)) }
}

impl Guess<'_> {
    fn conflicts(&self, vertex: u32) -> Judged {
        let rivals = self.beside(&[vertex], Mark::Open);
        refuse(Finding::Unavailable, self.picked(&|v| v == vertex))?;
        refuse(Finding::Compatible, self.picked(&|v| !rivals.contains(&v)))?;
        if self.picks.len() < ENOUGH_CONFLICTS {
            refuse(Finding::Missed, self.all(&|v| rivals.contains(&v) && !self.is_picked(v)))?;
        }
        Ok(Finding::Right.about(rivals, Vec::new()))
    }

    /// Any series that is left will do. The picks must lie in it, and reach both of its ends.
    fn series(&self) -> Judged {
        let left = &self.trace.events[self.step..];
        let series_of = |v: u32| {
            left.iter().find_map(|event| match event {
                Event::Contract { series, straight, crossed, .. }
                    if straight.contains(&v) || crossed.contains(&v) =>
                {
                    Some(*series)
                }
                _ => None,
            })
        };
        self.only_open()?;
        refuse(Finding::NoSquare, self.picked(&|v| series_of(v).is_none()))?;
        let series = series_of(self.picks[0]).expect("every pick lies in a square");
        refuse_for(Finding::Mixed, self.picks[0], self.picked(&|v| series_of(v) != Some(series)))?;

        let a = &self.instance.a;
        let square = |v: u32| {
            let i = self.trace.vertices[v as usize][0] - 1;
            let in_copy = |copy: usize| {
                let (start, reversed) = (series.a[copy] - 1, series.reversed[0][copy]);
                let round = a.circle_at(start).filter(|circle| circle.contains(&i) && i < start);
                let q = (i + round.map_or(0, |circle| circle.len() as u32)).checked_sub(start)?;
                let within = a.circle_at(i) == a.circle_at(start) && q < series.p;
                within.then(|| if reversed { series.p - 1 - q } else { q })
            };
            in_copy(0).or_else(|| in_copy(1))
        };
        // A series that closes a circle has no ends.
        let reached = |q: u32| series.closed || self.picks.iter().any(|&v| square(v) == Some(q));
        let missed = |q: u32| (q == 0 || q + 1 == series.p) && !reached(q);
        refuse(Finding::Missed, self.all(&|v| square(v).is_some_and(missed)))?;
        Ok(Finding::Right.about(self.all(&|v| square(v).is_some()), Vec::new()))
    }

    /// Any singleton or leaf of the current graph will do, whichever round would reach it.
    fn leaf(&self) -> Judged {
        self.only_open()?;
        let v = self.picks[0];
        let neighbours = self.beside(&[v], Mark::Open);
        let finding = if neighbours.len() <= 1 { Finding::Right } else { Finding::NoLeaf };
        Ok(finding.about(vec![v], neighbours))
    }

    /// Any independent vertices that displace fewer than themselves, however many.
    fn improvement(&self) -> Judged {
        self.only_open()?;
        for &v in &self.picks {
            let rivals = self.beside(&[v], Mark::Open);
            refuse_for(Finding::Clash, v, self.picked(&|w| rivals.contains(&w)))?;
        }
        let displaced = self.beside(&self.picks, Mark::Chosen);
        let gains = displaced.len() < self.picks.len();
        let finding = if gains { Finding::Right } else { Finding::NoGain };
        Ok(finding.about(self.picks.clone(), displaced))
    }

    /// A pick stands for its half of the series that starts at `start` in A. Either half will do
    /// if no chosen vertex conflicts with it; `others` are then those that rule out the other.
    fn half(&self, start: u32) -> Judged {
        let halves = self.trace.events.iter().find_map(|event| match event {
            Event::Contract { series, straight, crossed, .. } if series.a[0] == start => {
                Some([straight, crossed])
            }
            _ => None,
        });
        let [mut half, mut other] = halves.expect("a series is contracted before it returns");
        if other.contains(&self.picks[0]) {
            (half, other) = (other, half);
        }
        refuse(Finding::Unavailable, self.picked(&|v| !half.contains(&v) && !other.contains(&v)))?;
        refuse_for(Finding::Mixed, self.picks[0], self.picked(&|v| other.contains(&v)))?;
        for &v in half {
            refuse_for(Finding::Clash, v, self.beside(&[v], Mark::Chosen))?;
        }
        Ok(Finding::Right.about(half.clone(), self.beside(other, Mark::Chosen)))
    }

    fn only_open(&self) -> Result<(), Verdict> {
        refuse(Finding::Unavailable, self.picked(&|v| !self.is(v, Mark::Open)))
    }

    fn is(&self, v: u32, mark: Mark) -> bool {
        self.timeline.is(v, mark, self.step - 1)
    }

    /// The neighbours of `vertices` that have this `mark`.
    fn beside(&self, vertices: &[u32], mark: Mark) -> Vec<u32> {
        let Timeline { graph, needs, counts, .. } = self.timeline;
        let folded = counts[self.step - 1][3];
        let joins = |at: usize| needs[at] <= folded && vertices.contains(&graph.0.items[at]);
        self.all(&|w| self.is(w, mark) && graph.0.range(w).any(joins))
    }

    fn all(&self, test: &dyn Fn(u32) -> bool) -> Vec<u32> {
        those(self.trace.vertices.len(), test)
    }

    fn is_picked(&self, v: u32) -> bool {
        self.picks.contains(&v)
    }

    fn picked(&self, test: &dyn Fn(u32) -> bool) -> Vec<u32> {
        self.all(&|v| self.is_picked(v) && test(v))
    }
}
