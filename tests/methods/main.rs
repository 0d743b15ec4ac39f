//! Every method behind the hook, against brute force and against its definition.

#[path = "../common/mod.rs"]
mod common;
mod definitions;
mod examples;
#[path = "../common/genomes.rs"]
mod genomes;
mod limits;
mod ratios;
mod steps;
mod vectors;

use maxduo::{Instance, Method, Options, Outcome, Refusal};
use serde_json::Value;
use std::ops::ControlFlow::Continue;

fn streaks(q: u32, t: u32) -> Options {
    let mut options = Options::of(Method::Streaks);
    (options.q, options.t) = (q, t);
    options
}

/// Every method, and streaks in each of its forms. Colour coding is kept short.
fn settings() -> Vec<Options> {
    let mut all: Vec<Options> = Method::ALL.iter().map(|&method| Options::of(method)).collect();
    all.iter_mut().filter(|it| it.method == Method::ColourCoding).for_each(|it| it.budget = 0.002);
    all.extend([streaks(1, 2), streaks(2, 2), streaks(3, 1), streaks(3, 3), streaks(4, 9)]);
    all
}

fn outcome(instance: &Instance, options: &Options) -> Result<Outcome, Refusal> {
    maxduo::run(instance, options, |_| Continue(()))
}

/// A recorded run, as other programs see it.
struct Recorded {
    vertices: Vec<[u32; 2]>,
    events: Vec<Value>,
    outcome: Outcome,
}

impl Recorded {
    fn new(instance: &Instance, options: &Options) -> Result<Self, Refusal> {
        let run = maxduo::trace::steps(instance, options, |_| Continue(()))?;
        let events = run.events.iter().map(|step| serde_json::to_value(step).unwrap()).collect();
        Ok(Self { vertices: run.vertices, events, outcome: run.outcome })
    }

    fn all(&self, kind: &str) -> impl Iterator<Item = &Value> {
        self.events.iter().filter(move |event| event["kind"] == kind)
    }

    fn first(&self, kind: &str) -> &Value {
        self.all(kind).next().unwrap_or_else(|| panic!("no step is of the kind {kind}"))
    }

    fn labels(&self, list: &Value) -> Vec<[u32; 2]> {
        numbers(list).into_iter().map(|v| self.vertices[v]).collect()
    }

    /// The chosen vertices at the end.
    fn chosen(&self) -> Vec<usize> {
        let mut chosen = std::collections::BTreeSet::new();
        for event in &self.events {
            for v in numbers(&event["opened"]).into_iter().chain(numbers(&event["struck"])) {
                chosen.remove(&v);
            }
            chosen.extend(numbers(&event["chosen"]));
        }
        chosen.into_iter().collect()
    }
}

fn numbers(list: &Value) -> Vec<usize> {
    serde_json::from_value(list.clone()).unwrap()
}

/// On plain strings, whether two vertices match some letter in two ways.
fn conflict([i, j]: [u32; 2], [k, l]: [u32; 2]) -> bool {
    (0..4).any(|both| (i + both / 2 == k + both % 2) != (j + both / 2 == l + both % 2))
}
