//! A run of any method as the flat tables that the page draws from. A few large arrays cross to
//! JavaScript, and from the worker to the page, much faster than many small objects do.

use super::genomes::GenomeTables;
use crate::instance::Sequence;
use crate::methods::MethodEvent;
use crate::teach::pieces::{PlacedPiece, first_try};
use crate::trace::timeline::Timeline;
use crate::trace::{Event, Recording, SeriesLabel, Step};
use crate::{Instance, Outcome};
use js_sys::{JSON, Uint8Array, Uint32Array};
use serde::{Deserialize, Serialize, Serializer};
use std::collections::BTreeMap;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[tsify(type = "Uint32Array")]
pub struct Table(#[serde(with = "serde_wasm_bindgen::preserve")] Uint32Array);

impl Table {
    pub(super) fn of(numbers: &[u32]) -> Self {
        Self(numbers.into())
    }
}

/// Sends a value with many parts as one JSON text, which JavaScript's own parser turns into the
/// same objects several times as fast as they can be built one by one.
pub(super) fn as_json<S: Serializer>(value: &impl Serialize, to: S) -> Result<S::Ok, S::Error> {
    let text = serde_json::to_string(value).expect("the value is plain data");
    serde_wasm_bindgen::preserve::serialize(&JSON::parse(&text).expect("it is JSON"), to)
}

/// Internal to the page. src/trace/timeline.rs explains the tables.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null, hashmap_as_object)]
pub struct RunTables {
    #[serde(serialize_with = "as_json")]
    alphabet: Vec<String>,
    /// For A and for B: each letter's index in the alphabet, times 2, plus 1 if a duo starts there.
    strings: [Table; 2],
    genomes: GenomeTables,
    /// i and j of each vertex.
    vertices: Table,
    /// Offsets, then items.
    neighbours: [Table; 2],
    needs: Table,
    changes: [Table; 2],
    counts: Table,
    /// The series in the order of their contraction, six numbers each: see www/run/series.js.
    series: Table,
    steps: StepTables,
    /// The cutting that the first step starts from.
    first_try: Vec<PlacedPiece>,
    #[serde(serialize_with = "as_json")]
    outcome: Outcome,
}

impl RunTables {
    pub(super) fn new(instance: &Instance, recording: Recording) -> Self {
        let Timeline { changes, graph, needs, counts } = Timeline::new(&recording);
        let Recording { vertices, log, outcome, .. } = recording;
        let string = |string: &Sequence| {
            let letters = string.letters.iter().zip(&string.joined);
            let entries = letters.map(|(&letter, &joined)| 2 * letter + u32::from(joined));
            Table::of(&entries.collect::<Vec<_>>())
        };
        let series = log.events.iter().filter_map(|event| match event {
            MethodEvent::Shared(Event::Contract { series, .. }) => Some(packed(series)),
            _ => None,
        });
        Self {
            alphabet: instance.alphabet.iter().map(|letter| letter.to_string()).collect(),
            strings: [string(&instance.a), string(&instance.b)],
            genomes: GenomeTables::new(instance),
            vertices: Table::of(vertices.as_flattened()),
            neighbours: [Table::of(&graph.0.offsets), Table::of(&graph.0.items)],
            needs: Table::of(&needs),
            changes: [Table::of(&changes.offsets), Table::of(&changes.items)],
            counts: Table::of(counts.as_flattened()),
            series: Table::of(&series.flatten().collect::<Vec<_>>()),
            first_try: first_try(instance),
            steps: StepTables::new(Step::all(log, vertices.len())),
            outcome,
        }
    }
}

/// i, i′, j, j′, p, and a bit for each flag: `closed` first, and then each copy's `reversed`.
fn packed(&SeriesLabel { a, b, p, reversed, closed }: &SeriesLabel) -> [u32; 6] {
    let flags = reversed.as_flattened().iter().rfold(0, |bits, &flag| bits << 1 | u32::from(flag));
    [a[0], a[1], b[0], b[1], p, flags << 1 | u32::from(closed)]
}

/// Internal to the page, which parses a step only when it needs it.
#[derive(Serialize, Tsify)]
pub struct StepTables {
    /// Every `Step` as JSON in UTF-8, one after another.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    json: Uint8Array,
    /// Where each step starts in `json`, and where the last one ends.
    offsets: Table,
    /// The first step of each kind, and of each kind in each round, as in "triplet-round 2".
    #[tsify(type = "Record<string, number>")]
    first: BTreeMap<String, u32>,
}

/// What a step's JSON says of the phase that it belongs to.
#[derive(Deserialize, PartialEq)]
struct Heading<'j> {
    kind: &'j str,
    round: Option<u32>,
}

impl StepTables {
    fn new(steps: impl Iterator<Item = Step>) -> Self {
        let (mut json, mut offsets) = (Vec::new(), vec![0]);
        for step in steps {
            serde_json::to_writer(&mut json, &step).expect("a step is plain data");
            offsets.push(json.len() as u32);
        }
        let (mut first, mut previous) = (BTreeMap::new(), Heading { kind: "", round: None });
        for (ends, step) in offsets.windows(2).zip(0..) {
            let heading: Heading =
                serde_json::from_slice(&json[ends[0] as usize..ends[1] as usize])
                    .expect("every step has a kind");
            if heading != previous {
                let in_round = heading.round.map(|round| format!("{} {round}", heading.kind));
                for key in in_round.into_iter().chain([heading.kind.to_owned()]) {
                    first.entry(key).or_insert(step);
                }
                previous = heading;
            }
        }
        Self { json: json[..].into(), offsets: Table::of(&offsets), first }
    }
}
