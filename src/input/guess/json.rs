//! Which of the values in a JSON text are the two strings.

use super::likeness::alike;
use crate::input::bytes::{after_last, offset};
use crate::input::formats::json::{Walk, by_columns, members, values};
use crate::input::letters::choose::fit;
use crate::input::limits::MAX_RECORDS;
use crate::input::options::ReadOptions;
use crate::input::records::record::{Record, Records};
use crate::input::text::heads::are_usual;
use crate::input::text::remarks::{MOST_TITLES, is_remark};
use crate::input::words::skipped;

/// The strings of a text that holds both.
pub fn records<'t>(raw: &'t str, options: &ReadOptions) -> Option<Records<'t>> {
    // JSON is often pasted in a code fence, or under a comment.
    let mut lines = raw.trim_start_matches('\u{feff}').lines().map(str::trim_ascii);
    let remarks: Vec<&str> = lines.clone().take(MOST_TITLES).take_while(|x| is_remark(x)).collect();
    let json = &raw[offset(raw, lines.nth(remarks.len())?)..];
    let mut values = values(json.trim_ascii().trim_end_matches('`'), options)?;
    let mut walk = Walk::default();
    if let [list] = values[..]
        && list.starts_with('[')
    {
        if let Some(columns) = by_columns(list) {
            let framed = format!("{}\n{columns}", remarks.join("\n"));
            return records(framed.trim_ascii(), options).map(Records::into_owned);
        }
        // Two long strings are A and B, and more are the letters of one.
        let items: Vec<&str> =
            members(list, MAX_RECORDS + 1).unwrap_or_default().iter().map(|x| x.1).collect();
        let strings = |a: &str, b: &str| a.len() > 3 && (alike(a, b) || fit(a, b, options));
        match items[..] {
            [first, ..] if first.starts_with(['[', '{']) => values = items,
            [a, b] if a.starts_with('"') && strings(a, b) => values = items,
            _ => {}
        }
    }
    let several = values.len() > 1;
    for value in values {
        match several && value.starts_with('{') {
            true => walk.entry(value, 0)?,
            false => walk.member("", value, 0)?,
        }
    }
    let all = &walk.found.all;
    let choosing = all.len() > 2 && !several && options.records.is_none();
    let kept = choosing.then(|| the_two(all, options)).flatten();
    let kept = kept.map_or_else(|| (0..all.len()).collect(), Vec::from);
    let mut found = (!kept.is_empty()).then(|| walk.keeping(&kept))?;
    // An object's members have no order.
    if let [b, a] = &mut found.all[..]
        && a.name.eq_ignore_ascii_case("a")
        && b.name.eq_ignore_ascii_case("b")
    {
        std::mem::swap(a, b);
    }
    found.notices.extend(remarks.first().map(|first| skipped(first, remarks.len())));
    Some(found)
}

/// The two strings among an object's title and settings: the only members with one-letter names,
/// such as `a` and `b`, or else the only two that are made of the same letters.
fn the_two(all: &[Record], options: &ReadOptions) -> Option<[usize; 2]> {
    let key = |at: usize| after_last(&all[at].name, b".").to_ascii_uppercase();
    let lettered: Vec<usize> = (0..all.len()).filter(|&at| key(at).len() == 1).collect();
    if let [x, y] = lettered[..]
        && are_usual(&key(x), &key(y))
    {
        return Some([x, y]);
    }
    let mut pairs = (0..all.len().min(MOST_TITLES)).flat_map(|y| (0..y).map(move |x| [x, y]));
    let two = pairs.find(|&[x, y]| fit(all[x].text(), all[y].text(), options))?;
    let third = |at: usize| !two.contains(&at) && alike(all[at].text(), all[two[0]].text());
    (!(0..all.len()).any(third)).then_some(two)
}
