//! Tells lists, which must never fall apart into characters, from phrases and wrapped strings.

use super::bases::are_bases;
use super::choose::{Pair, Way};
use super::scan::{Items, delimiter};
use super::tally::overlap;
use crate::input::Split;
use crate::input::formats::{Body, Kind};
use crate::input::plain::Plain;

/// Whether each string is plainly a list, or most of their words are the same.
pub fn are_lists(pair: &Pair) -> bool {
    let tokens = Way { split: Split::Tokens, fold: true };
    let each_has = |count| pair.tallies(tokens.split).iter().all(|tally| tally.letters >= count);
    if pair.has(Kind::Sequence) || !each_has(2) {
        return false;
    }
    pair.bodies.iter().all(is_list)
        || each_has(3)
            && !pair.contains(b".!?")
            && !pair.texts().into_iter().all(is_wrapped)
            && !are_bases(&pair.bodies)
            && overlap(&pair.bodies, tokens, pair.rules) >= 0.5
}

fn is_list(body: &Body) -> bool {
    let text = body.text.trimmed();
    let tokens = || Items::tokens(text).map(|token| token.raw);
    let one_word = |end| Items::cells(text, end).all(|cell| !cell.text().has_any(" "));
    let a_column = !text.has_any(" \t,;") && text.each_line().nth(2).is_some() && !is_wrapped(text);
    body.is_quoted_list()
        || body.kind == Kind::Headed && text.contains(char::is_lowercase) && !is_wrapped(text)
        || delimiter(text).is_some_and(|end| end == b'\t' || one_word(end))
        || a_column
        || 2 * tokens().filter(|token| is_code(token)).count() >= tokens().count()
        || tokens().all(|token| is_code(token) || token.chars().nth(1).is_none())
}

/// A number or a name such as `cox1` or `psbA`, unlike a word or a long line of digits.
fn is_code(token: &str) -> bool {
    let bytes = token.as_bytes();
    let humped = |two: &[u8]| two[0].is_ascii_lowercase() && two[1].is_ascii_uppercase();
    bytes.len() < 30 && (bytes.iter().any(u8::is_ascii_digit) || bytes.windows(2).any(humped))
}

/// Whether the text is one run of characters, broken into lines of equal length.
fn is_wrapped(text: &str) -> bool {
    let mut widths = text.trimmed().each_line().map(|line| line.chars().count());
    let width = widths.next().unwrap_or(0);
    let mut rest = widths.skip_while(|&other| other == width);
    !text.has_any(" \t,;") && rest.next().is_none_or(|last| last < width) && rest.next().is_none()
}
