//! Takes off what people write around one string: a name, quotes, brackets, LaTeX.

use super::letters::{Items, offset, without_end};
use super::plain::Plain;
use super::syntax::{bracketed_length, label, quoted_length, unquoted};
use super::{latex, lines};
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

/// What a `>name` line introduces.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Record {
    #[default]
    None,
    Fasta,
    GeneOrder,
    /// Neither shows, so it is read like any other text.
    Other,
}

/// What was taken off.
#[derive(Clone, Default)]
pub struct Wrapping {
    pub record: Record,
    pub label: Option<String>,
    /// Whether the label could as well be letters.
    pub doubtful: bool,
    pub quotes: bool,
    pub brackets: bool,
    pub latex: bool,
}

/// One string without its wrapping.
#[derive(Clone, Default)]
pub struct Field<'t> {
    pub body: Cow<'t, str>,
    pub wrapping: Wrapping,
}

impl<'t> Field<'t> {
    /// Takes off only a record's header and comments.
    pub fn literal(text: &'t str) -> Self {
        let text = text.trimmed();
        let mut field = Self { body: text.into(), wrapping: Wrapping::default() };
        let mut content = text
            .each_line()
            .skip_while(|line| line.starts_any(";#") || lines::is_furniture(line.trimmed()));
        if let (Some(header), Some(next)) = (content.next(), content.next())
            && header.starts_with('>')
        {
            (field.body, field.wrapping.record) = record(&text[offset(text, next)..]);
        }
        field
    }

    pub fn unwrapped(text: &'t str) -> Self {
        let mut field = Self::literal(text);
        if matches!(field.wrapping.record, Record::Fasta | Record::GeneOrder) {
            return field;
        }
        if let Some(body) = lines::without_furniture(&field.body) {
            field.body = body.into();
        }
        // Text that is wrapped deeper than this is read as it stands.
        for _ in 0..6 {
            let Some(inner) = peel(&field.body, &mut field.wrapping) else { break };
            field.body = match (inner, &field.body) {
                (Cow::Borrowed(inner), Cow::Borrowed(outer)) => {
                    outer[offset(outer, inner)..][..inner.len()].into()
                }
                (inner, _) => inner.into_owned().into(),
            };
        }
        field
    }

    /// Whether the last token ends a chromosome.
    pub fn ends_chromosome(&self) -> bool {
        let last = self.body.trim_end_any(" \t\n,;").after_last(" \t\n,;");
        let count = |bracket| self.body.bytes().filter(|&byte| byte == bracket).count();
        without_end(last).len() < last.len() && !(last.ends_with(')') && count(b')') <= count(b'('))
    }
}

/// Takes off the outermost layer, if there is one.
fn peel<'t>(text: &'t str, wrapping: &mut Wrapping) -> Option<Cow<'t, str>> {
    let text = text.trimmed();
    if !wrapping.latex
        && let Some(printed) = latex::printed(text)
    {
        wrapping.latex = true;
        return Some(printed.into());
    }
    if wrapping.label.is_none() && !wrapping.brackets && !wrapping.quotes {
        if let Some(label) = label(text).filter(|label| !label.rest.is_empty())
            && (label.clear || !label.rest.has_any("=:"))
        {
            (wrapping.label, wrapping.doubtful) = (Some(label.name.into()), !label.clear);
            return Some(label.rest.trim_end_any(".,;").into());
        }
        if let Some((bullet, rest)) = text.cut(" ").filter(|(x, _)| BULLETS.contains(x)) {
            if label(rest).is_none() {
                wrapping.label = Some(bullet.into());
            }
            return Some(rest.into());
        }
    }
    let call = CONSTRUCTORS.iter().filter_map(|name| text.strip_prefix(name));
    let list = call.into_iter().find(|rest| rest.starts_any("([")).unwrap_or(text);
    if let Some(length) = bracketed_length(list).filter(|&length| is_tail(&list[length..])) {
        let mut inner = list[..length].chars();
        inner.next();
        inner.next_back();
        // `<b>` is markup rather than a list.
        if !list.starts_with('<') || inner.as_str().has_any(",") {
            wrapping.brackets = true;
            return Some(inner.as_str().into());
        }
    }
    // In a list, quotes mark a token, even the only one.
    if wrapping.brackets || wrapping.quotes {
        return None;
    }
    let bare = text.trim_end_any(".,;");
    let inner =
        QUOTES.iter().find_map(|(open, close)| bare.strip_prefix(open)?.strip_suffix(close));
    let inner = inner.map(Cow::from).or_else(|| {
        if let Some(length) = quoted_length(text).filter(|&length| is_tail(&text[length..])) {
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

/// Whether `text` is no more than the end of a sentence or a line of code.
fn is_tail(text: &str) -> bool {
    let rest = text.trim_start_any(".,; \t\n");
    let comment = rest.starts_with("# ") || rest.starts_with("//");
    rest.is_empty() || comment && !rest.has_any("\n")
}

/// The lines under a `>name`, without comments, and what they are.
fn record(text: &str) -> (Cow<'_, str>, Record) {
    let mut body = Cow::from(text);
    if text.has_any("#;`/") {
        let mut kept = String::with_capacity(text.len());
        for line in text.each_line().map(str::trimmed) {
            if !line.starts_any(";#") && !lines::is_furniture(line) {
                kept.extend([line.cut(" #").map_or(line, |(before, _)| before), "\n"]);
            }
        }
        body = kept.into();
    }
    let is_base = |byte: u8| b"acgtun".contains(&byte.to_ascii_lowercase());
    let symbols = || body.bytes().filter(|byte| !byte.is_ascii_whitespace());
    // GenBank numbers its lines of bases.
    let unnumbered = || {
        body.each_line().map(|line| line.trim_start_matches(|c| c == ' ' || char::is_numeric(c)))
    };
    if body.trim_ascii_start().starts_with("1 ")
        && unnumbered().all(|line| line.bytes().all(|byte| byte == b' ' || is_base(byte)))
        && symbols().any(is_base)
    {
        return (unnumbered().collect::<String>().into(), Record::Fasta);
    }
    let marked = |token: &str| without_end(token).len() < token.len();
    let signed = |token: &str| token.strip_prefix(['+', '-']).is_some_and(|name| !name.is_empty());
    let spaced = body.each_line().any(|line| line.trimmed().has_any(" \t"));
    let tokens = || Items::tokens(&body).map(|token| token.raw);
    let kind = if tokens().any(marked) || spaced && tokens().any(signed) {
        Record::GeneOrder
    } else if !symbols().all(|byte| byte.is_ascii_alphabetic() || b"*-.".contains(&byte)) {
        let numbers = spaced && symbols().all(|byte| byte.is_ascii_digit());
        if numbers { Record::GeneOrder } else { Record::Other }
    } else if !spaced || symbols().all(is_base) || is_in_blocks(&body) {
        Record::Fasta
    } else {
        Record::Other
    };
    (body, kind)
}

/// Whether the words are a sequence printed in blocks of five or ten, not names.
fn is_in_blocks(text: &str) -> bool {
    text.split_ascii_whitespace().rev().skip(1).all(|word| word.len() % 5 == 0)
}
