//! Which lines of a text can hold letters.

use super::plain::Plain;

/// Whether a trimmed line is blank, a comment, a rule, a code fence or a spreadsheet's empty row.
pub fn is_furniture(line: &str) -> bool {
    let only = |marks: &str| line.chars().all(|c| marks.contains(c));
    let starts = ["# ", "##", "// ", "% ", "```", "~~~", "sep=", "\"sep=", "\\begin{", "\\end{"];
    match line.bytes().next() {
        Some(byte) if byte.is_ascii_alphanumeric() => line.starts_with("sep=") && line.len() <= 5,
        _ => {
            only(",;\t ")
                || line.len() >= 3 && (only("-=_|:+,;\t ") || only("\",;\t") && line != "\"\"\"")
                || starts.iter().any(|start| line.starts_with(start))
                || ["#", "$$", "\\[", "\\]"].contains(&line)
        }
    }
}

/// A text of several lines without its furniture, if it has any, and something else too.
pub fn without_furniture(text: &str) -> Option<String> {
    let idle = |line: &&str| is_furniture(line.trimmed());
    text.each_line().find(|line| idle(line) && !line.is_empty())?;
    let mut kept = String::new();
    text.each_line().filter(|line| !idle(line)).for_each(|line| kept.extend([line, "\n"]));
    (!kept.is_empty()).then_some(kept)
}
