//! A run as the flat tables that the page draws from.

use super::genomes::GenomeTables;
use super::input::Problem;
use super::solve::{options_from, watcher};
use crate::instance::Sequence;
use crate::trace::timeline::Timeline;
use crate::trace::{Event, Trace, trace_watched};
use crate::{Instance, Options};
use js_sys::{Function, Uint32Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[tsify(type = "Uint32Array")]
pub struct Table(#[serde(with = "serde_wasm_bindgen::preserve")] Uint32Array);

impl Table {
    pub(super) fn of(numbers: &[u32]) -> Self {
        Self(numbers.into())
    }
}

/// Internal to the page. src/trace/timeline.rs explains the tables.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct RunTables {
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
    events: Vec<Event>,
    solution: crate::Solution,
}

impl RunTables {
    pub(super) fn new(instance: &Instance, trace: Trace, timeline: Timeline) -> Self {
        let Timeline { changes, graph, needs, counts } = timeline;
        let string = |string: &Sequence| {
            let letters = string.letters.iter().zip(&string.joined);
            Table::of(
                &letters
                    .map(|(&letter, &joined)| 2 * letter + u32::from(joined))
                    .collect::<Vec<_>>(),
            )
        };
        Self {
            alphabet: instance.alphabet.iter().map(|letter| letter.to_string()).collect(),
            strings: [string(&instance.a), string(&instance.b)],
            genomes: GenomeTables::new(instance),
            vertices: Table::of(trace.vertices.as_flattened()),
            neighbours: [Table::of(&graph.0.offsets), Table::of(&graph.0.items)],
            needs: Table::of(&needs),
            changes: [Table::of(&changes.offsets), Table::of(&changes.items)],
            counts: Table::of(counts.as_flattened()),
            events: trace.events,
            solution: trace.solution,
        }
    }
}

#[wasm_bindgen]
impl Problem {
    /// @internal The page's form of `trace`; it may change in any release.
    #[wasm_bindgen(js_name = _tables)]
    pub fn tables(
        &self,
        options: Option<Ts<Options>>,
        #[wasm_bindgen(unchecked_optional_param_type = "(report: ProgressReport) => unknown")]
        on_progress: Option<Function>,
    ) -> Result<Ts<RunTables>, JsValue> {
        let instance = &self.instance;
        let trace = trace_watched(
            instance,
            &options_from(options)?,
            &mut watcher(on_progress, None, false)?,
        );
        let timeline = Timeline::new(instance, &trace);
        let tables = RunTables::new(instance, trace, timeline);
        Ok(tables.into_ts().map_err(JsError::from)?)
    }
}
