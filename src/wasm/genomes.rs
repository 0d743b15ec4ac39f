//! Signs and chromosomes, as the page's tables.

use super::tables::{Table, as_json};
use crate::Instance;
use crate::instance::Sequence;
use serde::Serialize;
use tsify::Tsify;

/// Internal to the page.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct GenomeTables {
    /// If signs count, how each letter of the alphabet is written when it is reversed.
    #[serde(serialize_with = "as_json")]
    opposites: Option<Vec<String>>,
    strands: [StrandTables; 2],
}

/// Internal to the page.
#[derive(Serialize, Tsify)]
pub struct StrandTables {
    /// 1 for each reversed letter, as far as the last one.
    reversed: Table,
    /// Each chromosome's first position, counted from 1, times 2, plus 1 if it is a circle.
    chromosomes: Table,
    /// Their names, or none if none has one.
    names: Vec<String>,
}

impl GenomeTables {
    pub fn new(instance: &Instance) -> Self {
        let spelled = |letters: &Vec<Box<str>>| letters.iter().map(ToString::to_string).collect();
        Self {
            opposites: instance.opposites.as_ref().map(spelled),
            strands: [&instance.a, &instance.b].map(StrandTables::new),
        }
    }
}

impl StrandTables {
    fn new(string: &Sequence) -> Self {
        let (mut starts, mut names) = (Vec::new(), Vec::new());
        for chromosome in string.chromosomes() {
            starts.push(2 * (chromosome.range.start as u32 + 1) + u32::from(chromosome.circular));
            if !string.names.is_empty() {
                names.push(chromosome.name.unwrap_or_default().to_owned());
            }
        }
        let reversed: Vec<u32> = string.reversed.iter().map(|&minus| minus.into()).collect();
        Self { reversed: Table::of(&reversed), chromosomes: Table::of(&starts), names }
    }
}
