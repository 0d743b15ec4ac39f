//! An answer for programs.

use crate::remarks::{self, Answer};
use crate::terminal::harmless;
use crate::watch::Stop;
use maxduo::trace::Step;
use maxduo::{Claim, Extent, Instance, Method, Options, Shortfall, Solution};
use serde::{Serialize, Serializer};
use std::io::{Result, Write};

#[derive(Serialize)]
struct ResultDocument<'a> {
    #[serde(flatten)]
    solution: &'a Solution,
    /// Infinite, and so null, if no duo is kept though some might be.
    ratio: f64,
    claims: &'a [Claim],
    shortfall: Option<Shortfall>,
    stopped: Option<Stop>,
    #[serde(flatten)]
    options: &'a Options,
    reading: &'a str,
    notices: Vec<String>,
    #[serde(serialize_with = "letters_of_a")]
    a: &'a Instance,
    #[serde(serialize_with = "letters_of_b")]
    b: &'a Instance,
    /// Those of A and those of B, unless each string is one line.
    #[serde(skip_serializing_if = "Option::is_none")]
    chromosomes: Option<[Vec<ChromosomeEntry<'a>>; 2]>,
}

#[derive(Serialize)]
struct ChromosomeEntry<'a> {
    name: Option<&'a str>,
    /// Counted from 1, like every position.
    start: usize,
    length: usize,
    circular: bool,
}

fn chromosomes<'a>(instance: &'a Instance) -> Option<[Vec<ChromosomeEntry<'a>>; 2]> {
    let entry = |Extent { range, circular, name, .. }: Extent<'a>| ChromosomeEntry {
        name,
        start: range.start + 1,
        length: range.len(),
        circular,
    };
    let both: [Vec<_>; 2] = [
        instance.chromosomes_of_a().map(entry).collect(),
        instance.chromosomes_of_b().map(entry).collect(),
    ];
    both.iter().any(|all| all.len() > 1 || all.iter().any(|one| one.circular)).then_some(both)
}

#[derive(Serialize)]
struct TraceDocument<'a, E> {
    #[serde(flatten)]
    result: ResultDocument<'a>,
    vertices: &'a [[u32; 2]],
    events: &'a [E],
}

pub fn write_result(answer: &Answer, out: &mut impl Write) -> Result<()> {
    write(&result(answer), out)
}

pub fn write_trace(
    answer: &Answer,
    vertices: &[[u32; 2]],
    events: &[Step],
    out: &mut impl Write,
) -> Result<()> {
    let result = result(answer);
    if answer.options.method != Method::Approx {
        return write(&TraceDocument { result, vertices, events }, out);
    }
    // Approx's events have a fixed form, without the lists of changes.
    let events = &events.iter().map(Step::event).collect::<Vec<_>>();
    write(&TraceDocument { result, vertices, events }, out)
}

fn result(answer: &Answer) -> ResultDocument<'_> {
    let Answer { input, options, solution, claims, shortfall, stopped } = answer;
    ResultDocument {
        solution,
        ratio: solution.ratio(),
        claims,
        shortfall: *shortfall,
        stopped: *stopped,
        options,
        reading: &input.description,
        notices: [input.notices.clone(), remarks::on_run(answer)].concat(),
        a: &input.instance,
        b: &input.instance,
        chromosomes: chromosomes(&input.instance),
    }
}

fn letters_of_a<S: Serializer>(of: &Instance, to: S) -> std::result::Result<S::Ok, S::Error> {
    to.collect_seq(of.a())
}

fn letters_of_b<S: Serializer>(of: &Instance, to: S) -> std::result::Result<S::Ok, S::Error> {
    to.collect_seq(of.b())
}

fn write(document: &impl Serialize, out: &mut impl Write) -> Result<()> {
    document.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, Harmless))?;
    writeln!(out)
}

/// JSON must escape only the controls below U+0020; a terminal obeys others too.
struct Harmless;

impl serde_json::ser::Formatter for Harmless {
    fn write_string_fragment<W: Write + ?Sized>(&mut self, out: &mut W, text: &str) -> Result<()> {
        out.write_all(harmless(text).as_bytes())
    }
}
