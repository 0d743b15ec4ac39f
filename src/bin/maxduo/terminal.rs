//! Text from a file must not be able to steer the terminal that shows it.

use std::borrow::Cow;
use std::io::{self, Write};

/// Control characters, line separators, and the marks that reorder a line.
pub fn steers(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` with each character that [`steers`] spelled out, as JSON would spell it.
pub fn harmless(text: &str) -> Cow<'_, str> {
    if !text.contains(steers) {
        return text.into();
    }
    let spell = |c| if steers(c) { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() };
    text.chars().map(spell).collect()
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn say(line: &str) {
    _ = writeln!(io::stderr(), "{}", harmless(line));
}
