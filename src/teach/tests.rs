//! Every small answer is judged, and compared with the definitions, worked out from the strings.

use super::play::Game;
use super::predict::Quiz;
use super::{Finding, Verdict};
use crate::generate::{Family, generate};
use crate::trace::{Event, SeriesLabel, Trace, trace};
use crate::{Chromosome, Instance, Options};
use std::collections::BTreeSet;

fn instances() -> impl Iterator<Item = Instance> {
    let families = [Family::Mixed, Family::Knot, Family::Tangle, Family::BlockMoves, Family::Dna];
    let seeded = families.into_iter().cycle().zip(0..150);
    let written = [("abab", "abab"), ("abcab", "ababc"), ("abcdefbcde", "fbcdeabcde")];
    let letters = |text: &str| text.chars().map(String::from).collect::<Vec<_>>();
    seeded
        .map(|(family, seed)| generate(family, 6 + seed as usize % 7, seed))
        .chain(written.map(|(a, b)| Instance::new(letters(a), letters(b))))
}

/// Every set of one to `most` vertices.
fn subsets(count: usize, most: usize) -> Vec<Vec<u32>> {
    let mut sets = vec![Vec::new()];
    for v in 0..count as u32 {
        let grown = sets.iter().filter(|set| set.len() < most);
        sets.extend(grown.map(|set| [&set[..], &[v]].concat()).collect::<Vec<_>>());
    }
    sets.split_off(1)
}

/// The state before a step, replayed from the events.
struct Model<'t> {
    run: &'t Trace,
    folded: Vec<SeriesLabel>,
    gone: BTreeSet<u32>,
    chosen: BTreeSet<u32>,
    taken: Vec<u32>,
}

impl<'t> Model<'t> {
    fn before(run: &'t Trace, step: usize) -> Self {
        let (gone, chosen) = Default::default();
        let mut model = Self { run, folded: Vec::new(), gone, chosen, taken: Vec::new() };
        for event in &run.events[..step] {
            match event {
                Event::Contract { series, straight, crossed, .. } => {
                    model.folded.push(*series);
                    model.gone.extend(straight.iter().chain(crossed));
                }
                Event::Singletons { vertices, .. } => {
                    model.gone.extend(vertices);
                    model.taken.extend(vertices);
                }
                Event::Leaf { leaf, neighbour, .. } => {
                    model.gone.extend([leaf, neighbour]);
                    model.taken.push(*leaf);
                }
                Event::Improve { add, remove } => {
                    model.chosen.retain(|v| !remove.contains(v));
                    model.chosen.extend(add);
                }
                Event::Complement { best, wins: true, .. } => {
                    model.chosen = best.iter().copied().collect();
                }
                Event::Union { .. } => model.chosen.extend(&model.taken),
                Event::Expand { vertices, .. } => {
                    model.folded.pop();
                    model.chosen.extend(vertices);
                }
                _ => {}
            }
        }
        model
    }

    /// Whether the two would give some letter of the shortened strings two partners.
    fn conflict(&self, u: u32, v: u32) -> bool {
        let edges = |v: u32| {
            let [i, j] = self.run.vertices[v as usize];
            let next = |at: u32, starts: fn(&SeriesLabel) -> [u32; 2]| {
                let series = self.folded.iter().find(|series| starts(series).contains(&(at + 1)));
                at + 1 + series.map_or(0, |series| series.p)
            };
            [(i, j), (next(i, |series| series.a), next(j, |series| series.b))]
        };
        edges(u).iter().any(|x| edges(v).iter().any(|y| (x.0 == y.0) != (x.1 == y.1)))
    }

    fn independent(&self, set: &[u32]) -> bool {
        set.iter().all(|&u| set.iter().all(|&v| !self.conflict(u, v)))
    }

    fn is_open(&self, v: u32) -> bool {
        !self.gone.contains(&v) && !self.chosen.contains(&v)
    }

    fn neighbours(&self, v: u32) -> Vec<u32> {
        let all = 0..self.run.vertices.len() as u32;
        all.filter(|&w| self.is_open(w) && self.conflict(v, w)).collect()
    }

    fn improves(&self, picks: &[u32]) -> bool {
        let kept = self.chosen.iter().filter(|&&w| picks.iter().all(|&v| !self.conflict(v, w)));
        picks.iter().all(|&v| self.is_open(v))
            && self.independent(picks)
            && kept.count() + picks.len() > self.chosen.len()
    }
}

/// Whether the picks reach both ends of a maximal substring that occurs twice in each string.
fn spans_a_series(instance: &Instance, run: &Trace, picks: &[u32]) -> bool {
    let (a, b) = (&instance.a.letters, &instance.b.letters);
    let twice = |text: &[u32]| {
        [a, b].iter().all(|string| string.windows(text.len()).filter(|w| *w == text).count() == 2)
    };
    let duos: Vec<&[u32]> =
        picks.iter().map(|&v| &a[run.vertices[v as usize][0] as usize - 1..][..2]).collect();
    (0..a.len()).flat_map(|from| (from + 2..=a.len()).map(move |to| (from, to))).any(
        |(from, to)| {
            let text = &a[from..to];
            let grows =
                (from > 0 && twice(&a[from - 1..to])) || (to < a.len() && twice(&a[from..=to]));
            twice(text)
                && !grows
                && duos.iter().all(|duo| text.windows(2).any(|inner| inner == *duo))
                && duos.contains(&&text[..2])
                && duos.contains(&&text[text.len() - 2..])
        },
    )
}

/// Whether the matching that `pick` starts for the series fits with all that is chosen.
fn half_fits(model: &Model, series: &SeriesLabel, pick: u32) -> bool {
    let labels = &model.run.vertices;
    let halves = [series.b, [series.b[1], series.b[0]]].map(|b| {
        let wanted = |label: [u32; 2]| {
            (0..series.p).any(|q| (0..2).any(|x| label == [series.a[x] + q, b[x] + q]))
        };
        (0..labels.len() as u32).filter(|&v| wanted(labels[v as usize])).collect::<Vec<_>>()
    });
    let whole = Model::before(model.run, 0);
    halves.iter().any(|half| {
        let set: Vec<u32> = half.iter().chain(&model.chosen).copied().collect();
        half.contains(&pick) && whole.independent(&set)
    })
}

#[test]
fn a_prediction_is_accepted_exactly_when_it_is_correct() {
    // For each kind of question: how many answers were wrong, and how many right.
    let mut tally = [[0; 2]; 5];
    for instance in instances() {
        let quiz = Quiz::new(&instance, &Options::default());
        let run = &quiz.trace;
        let count = run.vertices.len();
        for (step, event) in run.events.iter().enumerate().filter(|_| count <= 15) {
            let model = Model::before(run, step);
            let mut check = |kind: usize, most: usize, correct: &dyn Fn(&[u32]) -> bool| {
                for picks in subsets(count, most) {
                    let right = quiz.judge(step, &picks).finding == Finding::Right;
                    assert_eq!(right, correct(&picks), "{instance:?} at {step}: {picks:?}");
                    tally[kind][usize::from(right)] += 1;
                }
            };
            match event {
                Event::Conflict { vertex, .. } => {
                    let rivals = model.neighbours(*vertex);
                    check(0, if count <= 12 { 7 } else { 3 }, &|picks| {
                        picks.iter().all(|v| rivals.contains(v))
                            && picks.len() >= rivals.len().min(6)
                    });
                }
                Event::Contract { .. } => check(1, 3, &|picks| {
                    picks.iter().all(|&v| model.is_open(v)) && spans_a_series(&instance, run, picks)
                }),
                Event::Singletons { .. } | Event::Leaf { .. } => check(2, 1, &|picks| {
                    model.is_open(picks[0]) && model.neighbours(picks[0]).len() <= 1
                }),
                Event::Improve { .. } => check(3, 4, &|picks| model.improves(picks)),
                Event::Expand { series, .. } => {
                    check(4, 1, &|picks| half_fits(&model, series, picks[0]));
                }
                _ => assert_eq!(quiz.judge(step, &[0]).finding, Finding::Nothing),
            }
        }
    }
    assert!(tally.as_flattened().iter().all(|&answers| answers >= 30), "{tally:?}");
}

#[test]
fn a_wrong_prediction_comes_with_its_evidence() {
    let letters = |text: &str| text.chars().map(String::from).collect::<Vec<_>>();
    let instance = Instance::new(letters("abcdefgbcdehyx"), letters("gbcdehabcdxyef"));
    let quiz = Quiz::new(&instance, &Options::default());
    let run = &quiz.trace;
    let numbers = |labels: &[[u32; 2]]| -> Vec<u32> {
        labels.iter().map(|label| run.vertices.binary_search(label).unwrap() as u32).collect()
    };
    type Labels<'l> = &'l [[u32; 2]];
    let cases: [(usize, Labels, Finding, Labels, Labels); 7] = [
        (4, &[[2, 2], [2, 8]], Finding::Compatible, &[[2, 8]], &[]),
        (4, &[[2, 2]], Finding::Missed, &[[8, 8]], &[]),
        (6, &[[4, 4]], Finding::NoSquare, &[[4, 4]], &[]),
        (6, &[[2, 2]], Finding::Missed, &[[3, 3], [3, 9], [9, 3], [9, 9]], &[]),
        (8, &[[4, 4]], Finding::NoLeaf, &[[4, 4]], &[[1, 7], [5, 13], [7, 1], [10, 4], [11, 5]]),
        (9, &[[4, 4]], Finding::Unavailable, &[[4, 4]], &[]),
        (16, &[[3, 3]], Finding::Clash, &[[2, 2]], &[[1, 7], [7, 1]]),
    ];
    for (step, picks, finding, vertices, others) in cases {
        let expected = finding.about(numbers(vertices), numbers(others));
        assert_eq!(quiz.judge(step, &numbers(picks)), expected);
    }
    assert_eq!(quiz.judge(4, &[99]).finding, Finding::Nothing);
    assert_eq!(quiz.judge(99, &[0]).finding, Finding::Nothing);
}

#[test]
fn play_follows_the_conflicts_and_hints_lead_to_the_optimum() {
    let mut trades = 0;
    for instance in instances() {
        let run = trace(&instance, &Options::default());
        let count = run.vertices.len();
        if count > 12 {
            continue;
        }
        let mut model = Model::before(&run, 0);
        let (independent, conflicting): (Vec<_>, Vec<_>) =
            subsets(count, count).into_iter().partition(|set| model.independent(set));
        assert!(conflicting.iter().all(|set| Game::new(&instance, set).is_none()));
        assert!(Game::new(&instance, &[count as u32]).is_none());
        assert!(Game::new(&instance, &[0, 0]).is_none());

        for set in &independent {
            let game = Game::new(&instance, set).unwrap();
            for v in (0..count as u32).filter(|v| !set.contains(v)) {
                let rivals: Vec<u32> =
                    set.iter().copied().filter(|&w| model.conflict(v, w)).collect();
                let finding = if rivals.is_empty() { Finding::Right } else { Finding::Clash };
                assert_eq!(game.add(v), finding.about(vec![v], rivals));
            }
            let matching = game.completed().matching;
            let mut labels = set.iter().map(|&v| run.vertices[v as usize]);
            assert!(labels.all(|[i, j]| matching[i as usize - 1..][..2] == [Some(j), Some(j + 1)]));

            model.chosen = set.iter().copied().collect();
            let smallest = independent.iter().filter(|add| model.improves(add)).map(Vec::len).min();
            let Verdict { finding, vertices, others } = game.hint();
            assert_eq!((finding == Finding::Right).then_some(vertices.len()), smallest);
            if smallest.is_some() {
                assert!(model.improves(&vertices) && others.len() + 1 == vertices.len());
                trades += usize::from(!others.is_empty());
            }
        }
    }
    assert!(trades > 30);
}

/// Three genes twice each, in two chromosomes that may be circles.
fn signed_instance(seed: u64) -> Instance {
    let mut rng = oorandom::Rand32::new(seed);
    let mut genome = || {
        let mut genes = [1, 2, 3, 1, 2, 3];
        for _ in 0..rng.rand_range(0..3) {
            let [x, y] = [0; 2].map(|_| rng.rand_range(0..7) as usize);
            let turned = &mut genes[x.min(y)..x.max(y)];
            turned.reverse();
            turned.iter_mut().for_each(|gene| *gene = -*gene);
        }
        let (left, right) = genes.split_at(rng.rand_range(0..5) as usize);
        [left, right].map(|genes| match rng.rand_range(0..3) {
            0 => Chromosome::linear(genes.iter().map(i32::to_string)),
            _ => Chromosome::circular(genes.iter().map(i32::to_string)),
        })
    };
    Instance::from_genomes(genome(), genome())
}

#[test]
fn with_signs_and_circles_the_solver_s_own_steps_are_right() {
    for instance in (0..1000).map(signed_instance) {
        let quiz = Quiz::new(&instance, &Options::default());
        let run = &quiz.trace;
        for (step, event) in run.events.iter().enumerate() {
            let picks = match event {
                Event::Contract { straight, .. } => straight.clone(),
                Event::Singletons { vertices, .. } | Event::Expand { vertices, .. } => {
                    vertices.clone()
                }
                Event::Leaf { leaf, .. } => vec![*leaf],
                Event::Improve { add, .. } => add.clone(),
                _ => continue,
            };
            let verdict = quiz.judge(step, &picks);
            assert_eq!(verdict.finding, Finding::Right, "{instance:?} at {step}");
            if let Event::Contract { straight, crossed, .. } = event {
                let whole: BTreeSet<u32> = straight.iter().chain(crossed).copied().collect();
                assert_eq!(verdict.vertices, Vec::from_iter(whole), "{instance:?} at {step}");
            }
        }

        let mut chosen = Vec::new();
        while let Verdict { finding: Finding::Right, vertices, others } =
            Game::new(&instance, &chosen).expect("hints keep the set independent").hint()
        {
            chosen.retain(|v| !others.contains(v));
            chosen.extend(vertices);
        }
        let played = Game::new(&instance, &chosen).unwrap().completed();
        assert_eq!(played.duos, chosen.len());
        assert!((run.solution.duos..=run.solution.upper_bound).contains(&played.duos));
    }
}

#[test]
fn a_standoff_names_the_smallest_trade_and_then_the_complement() {
    use super::standoff::{Moves, judge};
    let verdict = |ours, theirs: &[u32], size, cheap| {
        let standoff = judge(ours, theirs, Moves { size, cheap, complement: true });
        let json = serde_json::to_value(standoff).unwrap();
        format!("{} {} {}", json["next"], json["add"], json["remove"])
    };
    assert_eq!(verdict(2, &[3, 1, 1], 2, false), r#""trade" [1,2] [0]"#);
    assert_eq!(verdict(2, &[3, 1, 2], 2, false), r#""stuck" [] []"#);
    assert_eq!(verdict(2, &[3, 1, 2], 2, true), r#""trade" [0,1,2] [0,1]"#);
    assert_eq!(verdict(3, &[3, 5, 6, 7], 2, true), r#""complement" [0,1,2,3] [0,1,2]"#);
    assert_eq!(verdict(2, &[4], 2, true), "null null null");
}

#[test]
fn flipping_refuses_what_is_no_matching_of_switches() {
    use super::switches::flipped;
    let letters = |text: &str| text.chars().map(String::from).collect::<Vec<_>>();
    let instance = Instance::new(letters("teacher"), letters("cheater"));
    let matching = |partners: &[u32], flips: &[u32]| {
        Some(
            flipped(&instance, partners, flips)?.matching.into_iter().flatten().collect::<Vec<_>>(),
        )
    };
    assert_eq!(matching(&[], &[]), Some(vec![5, 3, 4, 1, 2, 6, 7]));
    assert_eq!(matching(&[], &[6]), Some(vec![5, 6, 4, 1, 2, 3, 7]));
    assert_eq!(matching(&[0, 0, 6], &[2]), matching(&[], &[]));
    for (partners, flips) in [(&[0, 1][..], &[][..]), (&[0, 9], &[]), (&[], &[0]), (&[], &[8])] {
        assert_eq!(matching(partners, flips), None);
    }
    assert!(flipped(&Instance::new(letters("aaa"), letters("aaa")), &[], &[]).is_none());
}
