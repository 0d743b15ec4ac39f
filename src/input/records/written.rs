//! A string as it stands in a field of the page. The page keeps only its fields, so reading this
//! text must give what reading the file did, under any options.

use super::body::{Body, Kind};
use crate::input::limits::MAX_RECORDS;
use crate::input::text::syntax::quote;
use std::borrow::Cow;

/// Ends the header of a chromosome whose shape is unknown, and so has no `$` or `@` after it.
pub const SHAPELESS: &str = "[gene order]";
/// Starts the comment that gives the anticodon of the gene before it.
pub const ANTICODON: &str = "anticodon ";

pub fn written<'b>(body: &'b Body) -> Cow<'b, str> {
    if body.kind == Kind::Free {
        return Cow::Borrowed(&body.text);
    }
    let (mut text, mut signs) = (String::new(), body.signs.iter().flatten());
    for (number, (letters, part)) in body.parts().enumerate() {
        if body.kind == Kind::Sequence {
            let shapes = [" [topology=linear]", " [topology=circular]"];
            let shape = part.circular.map_or("", |circular| shapes[usize::from(circular)]);
            text.extend([">", &part.name, shape, "\n", letters.trim_ascii(), "\n"]);
            continue;
        }
        let end = part.circular.map(|circular| if circular { '@' } else { '$' });
        match end {
            // A field can't have more headers, so further chromosomes lose their names.
            _ if number >= MAX_RECORDS => text.push_str("$ "),
            Some(_) => text.extend([">", &part.name, "\n"]),
            None => text.extend([">", &part.name, " ", SHAPELESS, "\n"]),
        }
        let mut anticodons = part.anticodons.iter().peekable();
        for (at, (name, &sign)) in letters.lines().zip(&mut signs).enumerate() {
            push_gene(sign, name, &mut text);
            if let Some((_, bases)) = anticodons.next_if(|(gene, _)| *gene == at) {
                text += &format!("# {ANTICODON}{}\n", bases.escape_ascii());
            }
        }
        text.extend(end);
        text.truncate(text.trim_ascii_end().len());
        text.push('\n');
    }
    text.pop();
    text.into()
}

/// Appends a gene, and a space.
pub fn push_gene(is_reversed: Option<bool>, name: &str, text: &mut String) {
    text.extend(is_reversed.map(|minus| if minus { '-' } else { '+' }));
    let is_plain = |c: char| c.is_alphanumeric() || "-_.".contains(c);
    if name.chars().all(is_plain) && !name.ends_with('-') {
        *text += name;
    } else {
        let mut quoted = String::new();
        quote(name, &mut quoted);
        // In a gene order, these would start a comment or a header.
        *text += &quoted.replace('#', "\\u0023").replace("//", "/\\u002f").replace('>', "\\u003e");
    }
    text.push(' ');
}
