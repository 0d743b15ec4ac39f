//! Takes off what people write around one string: a name, quotes, brackets, LaTeX.

use super::latex::printed;
use super::remarks::{is_furniture, is_remark};
use super::syntax::{bracketed_length, label, quoted_length, unquoted};
use crate::input::bytes::{has_any, offset};
use crate::input::words::skipped;
use std::borrow::Cow;

/// Marks of list items and prompts. A space must follow.
const BULLETS: [&str; 20] = [
    "-", "*", "•", ">", ">>>", "[1]", "1.", "2.", "1)", "2)", "(1)", "(2)", "1:", "2:", "A)", "B)",
    "(A)", "(B)", "A.", "B.",
];
/// What code puts before a list's bracket.
const CONSTRUCTORS: [&str; 9] =
    ["c", "list", "array", "np.array", "vec!", "&", "listOf", "List.of", "Arrays.asList"];
/// Quotes that never enclose a single token of a list.
const QUOTES: [(&str, &str); 8] = [
    ("\"\"\"", "\"\"\""),
    ("``", "''"),
    ("`", "`"),
    ("**", "**"),
    ("«", "»"),
    ("»", "«"),
    ("「", "」"),
    ("『", "』"),
];

/// What was taken off.
#[derive(Clone, Default)]
pub struct Wrapping {
    pub label: Option<String>,
    /// Whether the label could as well be letters.
    pub doubtful: bool,
    pub quotes: bool,
    pub brackets: bool,
    pub latex: bool,
    /// The notice for its comments.
    pub skipped: Option<String>,
}

impl Wrapping {
    fn skip_tail(&mut self, tail: &str) {
        let comment = tail.trim_start_matches(['.', ',', ';', ' ', '\t', '\n']);
        self.skipped = self.skipped.take().or((!comment.is_empty()).then(|| skipped(comment, 1)));
    }
}

/// One string without its comments and its wrapping.
pub fn unwrapped(mut text: Cow<str>) -> (Cow<str>, Wrapping) {
    let mut wrapping = Wrapping::default();
    let idle = |line: &&str| is_furniture(line.trim_ascii());
    let lines = text.lines();
    if lines.clone().any(|line| idle(&line) && !line.is_empty()) && !lines.clone().all(|x| idle(&x))
    {
        let mut remarks = lines.clone().filter(|line| is_remark(line.trim_ascii()));
        wrapping.skipped = remarks.next().map(|first| skipped(first, 1 + remarks.count()));
        text = lines.filter(|line| !idle(line)).flat_map(|line| [line, "\n"]).collect();
    }
    // Text that is wrapped deeper than this is read as it stands.
    for _ in 0..6 {
        let Some(inner) = peel(&text, &mut wrapping) else { break };
        text = match (inner, &text) {
            (Cow::Borrowed(inner), Cow::Borrowed(outer)) => {
                outer[offset(outer, inner)..][..inner.len()].into()
            }
            (inner, _) => inner.into_owned().into(),
        };
    }
    (text, wrapping)
}

/// Takes off the outermost layer, if there is one.
fn peel<'t>(text: &'t str, wrapping: &mut Wrapping) -> Option<Cow<'t, str>> {
    let text = text.trim_ascii();
    // Marks that fill a row's first and last cells are letters.
    if let [_, second @ (b',' | b';' | b'\t'), .., last_but_one, _] = text.as_bytes()
        && (second == last_but_one && !text.starts_with(['"', '\'']) || text.starts_with('$'))
    {
        return None;
    }
    if !wrapping.latex
        && let Some(printed) = printed(text)
    {
        wrapping.latex = true;
        return Some(printed.into());
    }
    if has_any(text, b"\n")
        && let Some(items) = without_bullets(text)
    {
        wrapping.label.get_or_insert_default();
        return Some(items.into());
    }
    if wrapping.label.is_none() && !wrapping.brackets && !wrapping.quotes {
        if let Some(label) = label(text).filter(|label| !label.rest.is_empty())
            && (label.clear || !has_any(label.rest, b"=:"))
        {
            (wrapping.label, wrapping.doubtful) = (Some(label.name.into()), !label.clear);
            return Some(label.rest.trim_end_matches(['.', ',', ';']).into());
        }
        if let Some((bullet, rest)) = text.split_once(' ').filter(|(x, _)| BULLETS.contains(x)) {
            if label(rest).is_none() {
                wrapping.label = Some(bullet.into());
            }
            return Some(rest.into());
        }
    }
    if let Some(strand) = text.strip_prefix("5'").and_then(|rest| rest.strip_suffix("3'"))
        && strand.bytes().all(|x| x.is_ascii_alphabetic() || b"- \n".contains(&x))
    {
        wrapping.label.get_or_insert_default();
        return Some(strand.trim_matches(['-', ' ']).into());
    }
    let words = || text.split_ascii_whitespace();
    let is_arrow = |word| matches!(word, "->" | "→");
    if words().zip(0usize..).all(|(word, at)| is_arrow(word) == (at % 2 == 1))
        && words().nth(2).is_some()
    {
        wrapping.skipped.get_or_insert("Took the arrows as separators.".into());
        return Some(words().step_by(2).flat_map(|word| [word, " "]).collect());
    }
    let call = CONSTRUCTORS.iter().filter_map(|name| text.strip_prefix(name));
    let list = call.into_iter().find(|rest| rest.starts_with(['(', '['])).unwrap_or(text);
    if let Some(length) = bracketed_length(list).filter(|&length| is_tail(&list[length..])) {
        let mut inner = list[..length].chars();
        inner.next();
        inner.next_back();
        // `<b>` is markup rather than a list.
        if !list.starts_with('<') || inner.as_str().contains(',') {
            wrapping.brackets = true;
            wrapping.skip_tail(&list[length..]);
            return Some(inner.as_str().into());
        }
    }
    // In a list, quotes mark a token, even the only one.
    if wrapping.brackets || wrapping.quotes {
        return None;
    }
    let bare = text.trim_end_matches(['.', ',', ';']);
    let inner =
        QUOTES.iter().find_map(|(open, close)| bare.strip_prefix(open)?.strip_suffix(close));
    let inner = inner.map(Cow::from).or_else(|| {
        if let Some(length) = quoted_length(text).filter(|&length| is_tail(&text[length..])) {
            wrapping.skip_tail(&text[length..]);
            return Some(unquoted(&text[..length]));
        }
        // A phrase with an apostrophe in it, or one that runs over several lines.
        let quote = bare.chars().next().filter(|c| matches!(c, '"' | '\''))?;
        let inner = bare[1..].strip_suffix(quote)?;
        quoted_length(text).is_none().then_some(inner.into())
    })?;
    wrapping.quotes = true;
    Some(inner)
}

/// The items of a list that has a bullet, its number or R's `[7]` before each line.
fn without_bullets(text: &str) -> Option<String> {
    let mut items = String::new();
    for (line, number) in text.lines().zip(1usize..) {
        let (mark, item) = line.trim_ascii().split_once(' ')?;
        let counts = mark.strip_suffix(['.', ')']).is_some_and(|x| x.parse() == Ok(number));
        let repeats = ["-", "*", "•"].contains(&mark) && text.starts_with(mark);
        let indexes = text.starts_with("[1] ")
            && mark.trim_matches(['[', ']']).parse::<usize>().is_ok()
            && mark.starts_with('[');
        (counts || repeats || indexes).then(|| items.extend([item, "\n"]))?;
    }
    Some(items)
}

/// Whether `text` is no more than the end of a sentence or a line of code.
fn is_tail(text: &str) -> bool {
    let rest = text.trim_start_matches(['.', ',', ';', ' ', '\t', '\n']);
    let comment = rest.starts_with("# ") || rest.starts_with("//");
    rest.is_empty() || comment && !rest.contains('\n')
}
