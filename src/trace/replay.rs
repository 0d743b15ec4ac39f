//! The timeline of any method, from the changes that its steps declare.

use super::Steps;
use super::timeline::{State, Timeline};
use crate::Instance;
use crate::graph::{Graph, Lists, Vertex, conflict_graph};

impl Timeline {
    /// The current graph is G without the vertices that are struck out. No series is ever folded.
    pub fn of_steps(instance: &Instance, steps: &Steps) -> Self {
        let vertices = steps.vertices.iter().map(|&[i, j]| Vertex { i: i - 1, j: j - 1 });
        let graph = conflict_graph(instance, &vertices.collect::<Vec<_>>());
        let mut census = Census::new(&graph);
        let (mut changes, mut counts) = (Vec::new(), Vec::new());
        for (step, number) in steps.events.iter().zip(0u32..) {
            let lists = [&step.opened, &step.struck, &step.chosen];
            for (list, state) in lists.into_iter().zip([State::Open, State::Struck, State::Chosen])
            {
                for &v in list {
                    census.set(v, state);
                    changes.push((v, number << 3 | state as u32));
                }
            }
            counts.push([census.present, census.max_degree(), census.chosen, 0]);
        }
        if let Some(result) = counts.last_mut() {
            result[2] = steps.outcome.solution.duos as u32;
        }
        let changes = Lists::grouped(graph.len(), changes.iter().copied());
        Self { changes, needs: vec![0; graph.0.items.len()], graph, counts }
    }
}

struct Census<'g> {
    graph: &'g Graph,
    states: Vec<State>,
    /// For every vertex, its neighbours that are present.
    degrees: Vec<u32>,
    /// How many present vertices have each degree.
    histogram: Vec<u32>,
    present: u32,
    chosen: u32,
}

impl<'g> Census<'g> {
    fn new(graph: &'g Graph) -> Self {
        let degrees: Vec<u32> = graph.vertices().map(|v| graph.degree(v) as u32).collect();
        let mut histogram = vec![0; graph.max_degree() + 1];
        degrees.iter().for_each(|&degree| histogram[degree as usize] += 1);
        let states = vec![State::Open; graph.len()];
        Self { graph, states, degrees, histogram, present: graph.len() as u32, chosen: 0 }
    }

    fn set(&mut self, v: u32, state: State) {
        let old = std::mem::replace(&mut self.states[v as usize], state);
        self.chosen += u32::from(state == State::Chosen);
        self.chosen -= u32::from(old == State::Chosen);
        let change = i32::from(old == State::Struck) - i32::from(state == State::Struck);
        if change == 0 {
            return;
        }
        let shift = |count: &mut u32| *count = count.wrapping_add_signed(change);
        shift(&mut self.present);
        shift(&mut self.histogram[self.degrees[v as usize] as usize]);
        for &w in self.graph.neighbours(v) {
            let degree = &mut self.degrees[w as usize];
            let counted = u32::from(self.states[w as usize] != State::Struck);
            self.histogram[*degree as usize] -= counted;
            shift(degree);
            self.histogram[*degree as usize] += counted;
        }
    }

    fn max_degree(&self) -> u32 {
        self.histogram.iter().rposition(|&count| count > 0).unwrap_or(0) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::{Family, generate};
    use crate::{Method, Options};
    use std::ops::ControlFlow::Continue;

    #[test]
    fn counts_agree_with_a_recount_at_every_step() {
        for (&method, seed) in Method::ALL.iter().cycle().zip(0..130) {
            let family = if seed % 2 == 0 { Family::Mixed } else { Family::Dna };
            let instance = generate(family, 8 + seed as usize % 20, seed);
            let options = Options { budget: 0.001, ..Options::of(method) };
            let Ok(steps) = crate::trace::steps(&instance, &options, |_| Continue(())) else {
                continue;
            };
            let Timeline { changes, graph, counts, .. } = Timeline::of_steps(&instance, &steps);
            for (counts, step) in counts[..counts.len() - 1].iter().zip(0..) {
                let state =
                    |v: u32| changes[v].iter().rfind(|&&it| it >> 3 <= step).map(|it| it & 7);
                let present = |v: &u32| state(*v) != Some(State::Struck as u32);
                let degree = |v| graph.neighbours(v).iter().copied().filter(present).count();
                let recount = [
                    graph.vertices().filter(present).count(),
                    graph.vertices().filter(present).map(degree).max().unwrap_or(0),
                    graph.vertices().filter(|&v| state(v) == Some(State::Chosen as u32)).count(),
                    0,
                ];
                assert_eq!(counts.map(|count| count as usize), recount, "{method:?}");
            }
        }
    }
}
