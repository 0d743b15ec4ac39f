//! Graphviz's DOT.

use super::GraphFile;
use std::fmt::{Formatter, Result, Write};

/// Letters are cut to this many characters; Graphviz refuses very long strings.
const LONGEST_LETTER: usize = 100;

pub(super) fn write(file: &GraphFile, out: &mut Formatter) -> Result {
    let (instance, a) = (file.instance, &file.instance.a);
    writeln!(out, "graph G {{\n  overlap=false;")?;
    for (number, label) in file.labels() {
        let (i, j) = (label.vertex.i + 1, label.vertex.j + 1);
        let reversed = if label.reversed { "reversed=true, " } else { "" };
        write!(out, "  {number} [i={i}, j={j}, {reversed}label=\"{label}\\n")?;
        let [first, second] = label.vertex.edges(instance).map(|(i, _)| instance.letter(a, i));
        escaped(first, out)?;
        out.write_char(' ')?;
        escaped(second, out)?;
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
