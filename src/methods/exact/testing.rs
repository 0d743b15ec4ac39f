//! What the tests of the two views share.

use super::run::{Flow, Run};
use crate::Instance;
use crate::graph::{DuoIndex, Vertex};
use oorandom::Rand32;

/// Runs `method` to its proof.
pub fn optimum_by(instance: &Instance, method: impl FnOnce(&mut Run) -> Flow) -> usize {
    let watcher = &mut |_: &crate::Progress| Flow::Continue(());
    let mut run = Run::new(instance, instance.n(), watcher);
    assert!(method(&mut run).is_break());
    assert!(run.solution().optimal);
    run.duos()
}

/// Two unrelated short strings over three letters, of two chromosomes each.
pub fn random_instance(rng: &mut Rand32) -> Instance {
    let mut chromosome = |most: u32| -> Vec<&str> {
        (0..rng.rand_range(0..most))
            .map(|_| ["a", "a", "b", "c"][rng.rand_range(0..4) as usize])
            .collect()
    };
    Instance::from_chromosomes([chromosome(11), chromosome(5)], [chromosome(5), chromosome(11)])
}

/// The largest independent set of G, by trying them all.
pub fn brute_force(instance: &Instance) -> usize {
    fn largest(vertices: &[Vertex]) -> usize {
        let Some((&first, rest)) = vertices.split_first() else { return 0 };
        let free: Vec<_> = rest.iter().copied().filter(|v| !v.conflicts_with(first)).collect();
        largest(rest).max(1 + largest(&free))
    }
    largest(&DuoIndex::new(instance).vertices())
}
