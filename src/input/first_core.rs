//! What the page's first core reads: plain text, as it is typed.
//!
//! That core is built without the formats, quotes, wrapping and Unicode's rules for graphemes, to
//! keep the first load small. It refuses every text that one of those could touch, and the page
//! then asks the full core. So both give the same reading.

use super::formats::BULLETS;
use super::letters::scan::stands_alone;
use super::plain::Plain;
use super::{Header, Layout, ReadError, ReadOptions, Split};

/// False only in that core. Code that is guarded by it is left out there.
pub const FULL_CORE: bool =
    !cfg!(all(target_arch = "wasm32", feature = "wasm", not(feature = "wasm-full")));

/// Refuses a clean text that this core may not read as the full one does.
pub fn admit(text: &str) -> Result<(), ReadError> {
    let text = text.trimmed();
    let plain = || {
        text.chars().all(|c| (stands_alone(c) || c == '\t') && c != '«' && c != '»')
            && !text.has_any("\"\\([{<>=:`*$/")
            && text.cut("5'").is_none()
            && !text
                .split([' ', '\t', ',', ';'])
                .any(|word| word.starts_any("'") || BULLETS.contains(&word))
    };
    if FULL_CORE || plain() { Ok(()) } else { Err(ReadError::NeedsFullCore) }
}

/// Refuses the options that say where in one text the strings are.
pub fn admit_options(options: &ReadOptions) -> Result<(), ReadError> {
    let ReadOptions { layout, header, split, records, .. } = options;
    let plain = *layout == Layout::Auto && *header != Header::Yes && *split != Split::Lines;
    if FULL_CORE || plain && records.is_none() { Ok(()) } else { Err(ReadError::NeedsFullCore) }
}
