//! Tells lists, which must never fall apart into characters, from phrases and wrapped strings.

use super::bases::are_bases;
use super::scan::Rules;
use super::tally::{Tally, Way, overlap};
use crate::input::bytes::has_any;
use crate::input::limits::MAX_LETTERS;
use crate::input::options::Split;
use crate::input::records::body::{Body, Kind};
use crate::input::text::items::{Items, delimiter};

/// Whether each string is plainly a list, or most of their words are the same. The tallies are
/// those of their tokens.
pub fn are_lists(bodies: &[Body; 2], [a, b]: &[Tally; 2], rules: Rules) -> bool {
    let fewest = a.letters.min(b.letters);
    if fewest < 2 {
        return false;
    }
    // Past the limit nothing else can be read, so a quick answer will do.
    a.letters.max(b.letters) > MAX_LETTERS
        || bodies.iter().all(|body| is_list(body, a.letters == b.letters))
        || fewest >= 3
            && !bodies.iter().any(|body| has_any(&body.text, b".!?"))
            && !bodies.iter().all(|body| wrapped_width(&body.text) >= Some(5))
            && !are_bases(bodies)
            && overlap(bodies, Way { split: Split::Tokens, fold: true }, rules) >= 0.5
}

/// Words count only if the other string has `as_many`: a phrase may have a comma, too.
fn is_list(body: &Body, as_many: bool) -> bool {
    let text = body.text.trim_ascii();
    let tokens = || Items::tokens(text).map(|token| token.raw);
    let one_word = |end| Items::cells(text, end).all(|cell| !cell.text().contains(' '));
    let set_apart = || match delimiter(text) {
        Some(end) => end == b'\t' || one_word(end),
        None => !text.contains(' ') && text.lines().nth(2).is_some(),
    };
    if let Some(width) = wrapped_width(text) {
        let name = |x: &str| {
            x.starts_with(char::is_alphabetic)
                && x.ends_with(|c: char| c.is_ascii_digit())
                && x.is_ascii()
        };
        let number =
            |x: &str| width < 4 && x.trim_start_matches(|c: char| c.is_ascii_digit()).is_empty();
        return body.is_quoted_list()
            || 2 * tokens().filter(|x| name(x) || number(x)).count() > tokens().count();
    }
    body.is_quoted_list()
        || body.kind == Kind::Headed && text.contains(char::is_lowercase)
        || as_many && set_apart() && tokens().all(|token| token.contains(char::is_alphanumeric))
        || 2 * tokens().filter(|token| is_code(token)).count() >= tokens().count()
        || tokens()
            .all(|token| is_code(token) || token.len() == 1 && token.contains(char::is_alphabetic))
}

/// A number or a name such as `cox1` or `psbA`, unlike a word or a long line of digits.
fn is_code(token: &str) -> bool {
    let bytes = token.as_bytes();
    let humped = |two: &[u8]| two[0].is_ascii_lowercase() && two[1].is_ascii_uppercase();
    bytes.len() < 30 && (bytes.iter().any(u8::is_ascii_digit) || bytes.windows(2).any(humped))
}

/// The length of the lines, if the text could be one run of characters that is wrapped.
fn wrapped_width(text: &str) -> Option<usize> {
    let mut widths = text.trim_ascii().lines().map(|line| line.chars().count());
    let width = widths.next().unwrap_or(0);
    let mut rest = widths.skip_while(|&other| other == width);
    let even = rest.next().is_none_or(|last| last < width) && rest.next().is_none();
    (even && !has_any(text, b" \t,;")).then_some(width)
}
