//! Graphviz's DOT.

use super::GraphFile;
use std::fmt::{Formatter, Result, Write};

/// Letters are cut to this many characters; Graphviz refuses very long strings.
const LONGEST_LETTER: usize = 100;

pub(super) fn write(file: &GraphFile, out: &mut Formatter) -> Result {
    let letter =
        |i: u32| &*file.instance.alphabet[file.instance.a.letters[i as usize - 1] as usize];
    writeln!(out, "graph G {{\n  overlap=false;")?;
    for (number, i, j) in file.labels() {
        write!(out, "  {number} [i={i}, j={j}, label=\"v({i},{j})\\n")?;
        escaped(letter(i), out)?;
        out.write_char(' ')?;
        escaped(letter(i + 1), out)?;
        writeln!(out, "\"];")?;
    }
    file.edges().try_for_each(|(u, v)| writeln!(out, "  {u} -- {v};"))?;
    writeln!(out, "}}")
}

/// In a label, Graphviz reads backslash sequences such as `\N`, and HTML's entities.
fn escaped(letter: &str, out: &mut Formatter) -> Result {
    for (place, c) in letter.chars().enumerate() {
        match c {
            _ if place == LONGEST_LETTER => return out.write_char('…'),
            '"' | '\\' => write!(out, "\\{c}")?,
            '&' => out.write_str("&amp;")?,
            c if c.is_control() => write!(out, "\\\\u{:04x}", u32::from(c))?,
            c => out.write_char(c)?,
        }
    }
    Ok(())
}
