//! A data frame in JSON as the rows of a table: an object for each row, or a list for each column.

use super::rows::Row;
use crate::input::formats::json::{members, values};
use crate::input::limits::MAX_LETTERS;
use crate::input::options::ReadOptions;
use memchr::memchr_iter;
use std::iter;

/// The keys, and then each row.
pub fn frame<'t>(
    raw: &'t str,
    options: &ReadOptions,
) -> Option<Box<dyn Iterator<Item = Row<'t>> + 't>> {
    const MOST_ROWS: usize = 2 * MAX_LETTERS + 1;
    // Parsing is costly, and a table of genes has one of these in an early key.
    let heads = ["start", "begin", "pos", "order", "rank", "strand", "orientation", "chr"];
    raw.trim_start_matches('\u{feff}').trim_ascii_start().strip_prefix(['[', '{'])?;
    memchr_iter(b':', raw.as_bytes()).take(1 << 16).find(|&colon| {
        let key = String::from_utf8_lossy(&raw.as_bytes()[colon.saturating_sub(30)..colon])
            .to_ascii_lowercase();
        key.trim_ascii_end().ends_with('"') && heads.iter().any(|head| key.contains(head))
    })?;
    let items = |value| Some(members(value, MOST_ROWS)?.into_iter().map(|item| item.1).collect());
    let mut rows: Vec<&str> = values(raw, options)?;
    if let [value] = rows[..] {
        let all = members(value, MOST_ROWS)?;
        let is_rows =
            |list: &&str| list.strip_prefix('[').is_some_and(|x| x.trim_start().starts_with('{'));
        let mut lists = all.iter().map(|member| member.1).chain([value]).filter(is_rows);
        rows = match (lists.next(), lists.next()) {
            (Some(list), None) => items(list)?,
            _ => {
                let columns: Vec<Vec<&str>> =
                    all.iter().map(|x| items(x.1)).collect::<Option<_>>()?;
                let header = Row::new(value, all.iter().map(|member| &*member.0));
                let height = columns.first()?.len();
                let row = move |at| row(columns[0][at], columns.iter().map(|x| x.get(at).copied()));
                return Some(Box::new(iter::once(header).chain((0..height).map(row))));
            }
        };
    }
    let mut keys: Vec<String> = Vec::new();
    for (key, _) in rows.iter().take(100).filter_map(|row| members(row, 100)).flatten() {
        keys.extend((!keys.contains(&key)).then_some(key));
    }
    let header = Row::new(rows.first()?, keys.iter().map(String::as_str));
    let row = move |object| {
        let cells = members(object, 100).unwrap_or_default();
        row(object, keys.iter().map(|key| cells.iter().find(|x| x.0 == *key).map(|cell| cell.1)))
    };
    Some(Box::new(iter::once(header).chain(rows.into_iter().map(row))))
}

fn row<'t>(line: &'t str, values: impl Iterator<Item = Option<&'t str>>) -> Row<'t> {
    let text = |value: Option<&str>| match value {
        None | Some("null") => String::new(),
        Some(value) => serde_json::from_str(value).unwrap_or_else(|_| value.to_owned()),
    };
    Row::new(line, values.map(text).collect::<Vec<_>>().iter().map(String::as_str))
}
