//! The complement step. Vertices with two or more chosen neighbours induce degree ≤ Δ − 2; for
//! Δ ≤ 4 they form paths and cycles, where every second vertex is optimal. O(|V| + |E|).

use super::IndependentSet;

/// The candidates and a maximum independent set among them. `None` if there are no candidates, or
/// if they aren't paths and cycles, as can happen for Δ > 4.
pub(super) fn solve(set: &IndependentSet) -> Option<(Vec<u32>, Vec<u32>)> {
    let candidates: Vec<u32> =
        set.graph.vertices().filter(|&v| set.blockers(v) >= Some(2)).collect();
    let graph = set.graph.induced(&candidates);
    if candidates.is_empty() || graph.max_degree() > 2 {
        return None;
    }
    let mut gone = vec![false; graph.len()];
    let mut best = Vec::new();
    // Paths are walked from an end. What remains are cycles, which may be entered anywhere.
    for start in graph.vertices().filter(|&v| graph.degree(v) < 2).chain(graph.vertices()) {
        let mut next = Some(start).filter(|&v| !gone[v as usize]);
        while let Some(v) = next.take() {
            best.push(candidates[v as usize]);
            gone[v as usize] = true;
            graph.neighbours(v).iter().for_each(|&w| gone[w as usize] = true);
            let mut beyond = graph.neighbours(v).iter().flat_map(|&w| graph.neighbours(w));
            next = beyond.find(|&&x| !gone[x as usize]).copied();
        }
    }
    Some((candidates, best))
}
