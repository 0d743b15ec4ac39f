//! Replays a trace on a naive model of G, and checks each step against the paper's lemmas.

use maxduo::trace::{Event, trace};
use maxduo::{Instance, Options, Solution};
use std::collections::BTreeSet;

type Label = [u32; 2];
pub type Labels = BTreeSet<Label>;

pub fn conflict([i, j]: Label, [h, l]: Label) -> bool {
    i + l != h + j && (i.abs_diff(h) <= 1 || j.abs_diff(l) <= 1)
}

pub struct Seen {
    pub series: Vec<([u32; 2], [u32; 2], u32)>,
    pub shortened: [String; 2],
    pub i1: Labels,
    pub chosen: Labels,
    /// Duos from squares and leaves.
    pub secured: usize,
    /// By exhaustion, where G2 is small enough.
    pub optimum_of_g2: Option<usize>,
    pub solution: Solution,
}

/// The current graph: the vertices left, and the positions cut out of A and B.
struct Model {
    left: Labels,
    cut: [BTreeSet<u32>; 2],
}

impl Model {
    fn adjacent(&self, u: Label, v: Label) -> bool {
        let moved =
            |v: Label| [0, 1].map(|side| v[side] - self.cut[side].range(..v[side]).count() as u32);
        conflict(moved(u), moved(v))
    }

    fn neighbours(&self, v: Label, among: &Labels) -> Labels {
        among.iter().copied().filter(|&w| self.adjacent(v, w)).collect()
    }

    fn degree(&self, v: Label) -> usize {
        self.neighbours(v, &self.left).len()
    }

    fn independent(&self, set: &Labels) -> bool {
        set.iter().all(|&v| self.neighbours(v, set).is_empty())
    }

    fn optimum(&self, among: &Labels) -> usize {
        let mut rest = among.clone();
        let Some(v) = rest.pop_first() else { return 0 };
        let neighbours = self.neighbours(v, &rest);
        let with = 1 + self.optimum(&(&rest - &neighbours));
        if neighbours.len() < 2 { with } else { with.max(self.optimum(&rest)) }
    }

    /// Whether up to `t` more of `rest` extend `added` to a set that outnumbers its neighbours in `set`.
    fn improvable(&self, set: &Labels, rest: &[Label], added: &Labels, t: u32) -> bool {
        let evicted: Labels = added.iter().flat_map(|&v| self.neighbours(v, set)).collect();
        evicted.len() < added.len()
            || evicted.len() < added.len() + t as usize
                && rest.iter().enumerate().any(|(at, &v)| {
                    self.neighbours(v, added).is_empty()
                        && self.improvable(set, &rest[at + 1..], &(added | &[v].into()), t - 1)
                })
    }

    fn has_square(&self) -> bool {
        self.left.iter().any(|&[i, j]| {
            self.left.iter().any(|&[h, l]| {
                h != i && l != j && self.left.contains(&[i, l]) && self.left.contains(&[h, j])
            })
        })
    }
}

pub fn audit(instance: &Instance, options: &Options) -> Seen {
    let run = trace(instance, options);
    let name = |v: &u32| run.vertices[*v as usize];
    let names = |list: &[u32]| -> Labels { list.iter().map(name).collect() };
    let strings: [Vec<&str>; 2] = [instance.a().collect(), instance.b().collect()];
    let two = instance.k() <= 2;
    let mut model = Model { left: run.vertices.iter().copied().collect(), cut: Default::default() };
    assert!(model.left.iter().all(|&v| model.degree(v) <= 6 * (instance.k() - 1)), "Corollary 2.2");
    let (mut taken, mut chosen, mut new) = (Labels::new(), Labels::new(), BTreeSet::new());
    let mut seen = Seen {
        series: Vec::new(),
        shortened: Default::default(),
        i1: Labels::new(),
        chosen: Labels::new(),
        secured: 0,
        optimum_of_g2: None,
        solution: run.solution.clone(),
    };
    for event in &run.events {
        if two
            && matches!(
                event,
                Event::Leaf { round: 2.., .. }
                    | Event::Singletons { round: 2.., .. }
                    | Event::Stripped { .. }
            )
        {
            assert!(model.left.iter().all(|&v| model.degree(v) <= 4), "one round leaves degree 4");
        }
        match event {
            Event::Contract { series, straight, crossed, new_edges } => {
                let copy =
                    |side: usize, at: u32| &strings[side][at as usize - 1..][..=series.p as usize];
                for (side, starts) in [series.a, series.b].into_iter().enumerate() {
                    assert!(starts[0] + series.p < starts[1], "Lemma 2.8: copies don't overlap");
                    assert!(starts.iter().all(|&at| copy(side, at) == copy(0, series.a[0])));
                    model.cut[side].extend(starts.iter().flat_map(|&at| at..at + series.p));
                }
                model.left = &(&model.left - &names(straight)) - &names(crossed);
                new.extend(new_edges.iter().map(|edge| edge.each_ref().map(name)));
                seen.series.push((series.a, series.b, series.p));
                seen.secured += 2 * series.p as usize;
            }
            Event::Contracted { .. } => {
                seen.shortened = [0, 1].map(|side| {
                    (1..)
                        .zip(&strings[side])
                        .filter(|(at, _)| !model.cut[side].contains(at))
                        .map(|(_, x)| *x)
                        .collect()
                });
                for &v in &model.left {
                    let reported = |w: Label| conflict(v, w) || new.contains(&[v.min(w), v.max(w)]);
                    assert!(
                        model.left.iter().all(|&w| model.adjacent(v, w) == reported(w)),
                        "G1 is the graph of A′ and B′"
                    );
                    let leaf_beside =
                        || model.neighbours(v, &model.left).iter().any(|&w| model.degree(w) == 1);
                    assert!(
                        !two || model.degree(v) < 5 || model.degree(v) == 5 && leaf_beside(),
                        "Corollary 2.6"
                    );
                }
                assert!(!two || !model.has_square());
            }
            Event::Singletons { vertices, .. } => {
                assert!(vertices.iter().all(|v| model.degree(name(v)) == 0));
                model.left = &model.left - &names(vertices);
                taken.extend(names(vertices));
            }
            Event::Leaf { leaf, neighbour, shared, .. } => {
                let expected = if *shared { Labels::new() } else { names(&[*neighbour]) };
                assert_eq!(model.neighbours(name(leaf), &model.left), expected);
                model.left = &model.left - &names(&[*leaf, *neighbour]);
                taken.insert(name(leaf));
            }
            Event::Stripped { .. } => {
                assert!(model.left.iter().all(|&v| model.degree(v) >= 2));
                seen.secured += taken.len();
                seen.optimum_of_g2 = (model.left.len() <= 32).then(|| model.optimum(&model.left));
            }
            Event::Improve { add, remove } => {
                assert!(add.len() == remove.len() + 1 && names(remove).is_subset(&chosen));
                assert!(names(add).is_subset(&(&model.left - &chosen)));
                chosen = &(&chosen - &names(remove)) | &names(add);
            }
            Event::Settled { t, size, finished } => {
                let rest: Vec<Label> = model.left.difference(&chosen).copied().collect();
                assert!(*finished && *size == chosen.len() && *t >= options.t);
                assert!(
                    !model.improvable(&chosen, &rest, &Labels::new(), *t),
                    "an improvement is left"
                );
            }
            Event::Complement { candidates, best, wins, .. } => {
                let expected =
                    model.left.iter().copied().filter(|&v| model.neighbours(v, &chosen).len() >= 2);
                assert_eq!(names(candidates), expected.collect());
                assert!(
                    model.independent(&names(best))
                        && best.len() == model.optimum(&names(candidates))
                );
                assert_eq!(*wins, best.len() > chosen.len());
                if *wins {
                    chosen = names(best);
                }
            }
            Event::Bound { vertices, parts, limits, total, upper_bound, .. } => {
                assert_eq!(names(vertices), model.left);
                assert!(parts.iter().all(|&part| (part as usize) < limits.len()));
                for (part, &limit) in (0..).zip(limits) {
                    let members = vertices
                        .iter()
                        .zip(parts)
                        .filter(|(_, at)| **at == part)
                        .map(|(v, _)| name(v));
                    assert!(model.optimum(&members.collect()) <= limit as usize);
                }
                assert_eq!(
                    [*total, upper_bound - seen.secured],
                    [limits.iter().sum::<u32>() as usize; 2]
                );
            }
            Event::Union { .. } => seen.i1 = &chosen | &taken,
            Event::Expand { series, vertices, .. } => {
                for (side, starts) in [series.a, series.b].into_iter().enumerate() {
                    model.cut[side].retain(|at| {
                        !starts.iter().any(|&start| (start..start + series.p).contains(at))
                    });
                }
                chosen.extend(names(vertices));
            }
            _ => {}
        }
        assert!(model.independent(&(&chosen | &taken)), "not independent after {event:?}");
    }
    seen.chosen = &chosen | &taken;
    assert_eq!(seen.chosen.len(), run.solution.duos);
    seen
}
