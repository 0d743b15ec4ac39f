//! Line 13: give each series back, with the half that its chosen neighbours allow.
//!
//! Corollary 2.9 names four of the eight neighbours that can force the half; all eight are checked.

use crate::Instance;
use crate::event::{Event, Recorder};
use crate::graph::{Series, Vertex, Vertices};

/// Extends an independent set of G1 to one of G with 2p more vertices for each series. O(n).
pub(super) fn expand(
    instance: &Instance,
    vertices: &Vertices,
    series: &[Series],
    i1: impl Iterator<Item = u32>,
    recorder: &mut Recorder,
) -> Vec<Vertex> {
    let mut chosen = vec![false; vertices.list.len()];
    for v in i1 {
        chosen[v as usize] = true;
    }
    for series in series.iter().rev() {
        let forcing = series
            .boundary(instance, vertices)
            .into_iter()
            .find(|side| chosen[side.vertex as usize]);
        let crossed = forcing.is_some_and(|side| side.crossed);
        for v in series.half(crossed, instance, vertices) {
            chosen[v as usize] = true;
        }
        recorder.record(|| Event::Expand {
            series: series.into(),
            crossed,
            vertices: series.sorted_half(crossed, instance, vertices),
            forced_by: forcing.map(|side| side.vertex),
            in_paper: forcing.is_none_or(|side| side.in_paper),
        });
    }
    vertices.select((0..chosen.len() as u32).filter(|&v| chosen[v as usize]))
}
