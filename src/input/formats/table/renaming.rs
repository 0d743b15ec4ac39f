//! A user's table of two columns: the names of genes, and the names to give them.

use super::rows::Table;
use crate::input::error::{ReadError, malformed};
use rustc_hash::FxHashMap;

/// A header is a row like any other, which names no gene. A row without a new name is left out.
pub fn renaming(raw: &str) -> Result<Vec<(String, String)>, ReadError> {
    let parts_most = |table: &Table| {
        let rows = table.rows().into_iter().flatten().filter(|row| !row.is_comment()).take(50);
        rows.map(|row| if row.cells.len() > 1 { 1 } else { -1 }).sum::<i32>() >= 0
    };
    let table = Table::candidates(raw).into_iter().find(parts_most);
    let (mut all, mut known) = (Vec::new(), FxHashMap::default());
    for (at, row) in table.and_then(Table::rows).into_iter().flatten().enumerate() {
        let cells: Vec<&str> = row.cells.iter().filter(|cell| !cell.is_empty()).collect();
        let (old, new) = match cells[..] {
            _ if row.is_comment() => continue,
            [old, new] => (old.to_owned(), new.to_owned()),
            [] | [_] => continue,
            // A title, if spaces part the cells.
            _ if at == 0 && !row.line.contains(['\t', ',', ';']) => continue,
            _ => return Err(malformed(raw, row.line, "has more than a name and its new name")),
        };
        match known.insert(old.clone(), new.clone()) {
            None => all.push((old, new)),
            Some(earlier) if earlier == new => {}
            Some(_) => return Err(malformed(raw, row.line, "gives a gene a second new name")),
        }
    }
    let problem = "should start a table of two columns: each gene's name, and its new name";
    if all.is_empty() { Err(malformed(raw, raw, problem)) } else { Ok(all) }
}
