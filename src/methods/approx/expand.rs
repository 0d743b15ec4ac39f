//! Lines 12 and 13: join the chosen sets, and give each series back with the half that its chosen
//! neighbours allow.
//!
//! Corollary 2.9 names four of the eight neighbours that can force the half; all eight are checked.

use crate::Instance;
use crate::event::Event;
use crate::graph::{Series, Vertex, Vertices};
use crate::methods::board::{Board, Mark};

/// Extends L1 ∪ I2, an independent set of G1, to one of G with 2p more vertices for each series. O(n).
pub(super) fn expand(
    instance: &Instance,
    vertices: &Vertices,
    series: &[Series],
    [l1, i2]: [&[u32]; 2],
    mut board: Option<&mut Board>,
) -> Vec<Vertex> {
    let mut chosen = vec![false; vertices.list.len()];
    for &v in l1.iter().chain(i2) {
        chosen[v as usize] = true;
    }
    if let Some(board) = &mut board {
        board.mark(l1, Mark::Chosen);
        board.clear(Mark::Struck);
        board.show(Event::Union { stripped: l1.len(), improved: i2.len() });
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
        if let Some(board) = &mut board {
            let [half, other] =
                [crossed, !crossed].map(|crossed| series.sorted_half(crossed, instance, vertices));
            board.expand(&half, &other);
            board.show(Event::Expand {
                series: series.into(),
                crossed,
                vertices: half,
                forced_by: forcing.map(|side| side.vertex),
                in_paper: forcing.is_none_or(|side| side.in_paper),
            });
        }
    }
    vertices.select((0..chosen.len() as u32).filter(|&v| chosen[v as usize]))
}
