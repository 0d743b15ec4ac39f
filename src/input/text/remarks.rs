//! Lines that hold no letters.

use crate::input::bytes::has_any;

/// The most titles and remarks that may come before the strings.
pub const MOST_TITLES: usize = 12;

/// Whether a trimmed line is a comment, a rule or a code fence.
pub fn is_remark(line: &str) -> bool {
    let starts = ["# ", "##", "// ", "% ", "```", "~~~", "\\begin{", "\\end{"];
    let ruled = || ["---", "===", "___", "|-", "-|"].iter().any(|rule| line.contains(rule));
    !line.starts_with(|c: char| c.is_ascii_alphanumeric())
        && (line.trim_start_matches(['-', '=', '_', '|', ':', '+', ' ', '\t']).is_empty()
            && ruled()
            || starts.iter().any(|start| line.starts_with(start))
            || ["#", "$$", "\\[", "\\]"].contains(&line))
}

/// Whether a trimmed line is a remark, blank, or a spreadsheet's empty row.
pub fn is_furniture(line: &str) -> bool {
    let empty = |cell: &str| matches!(cell, "" | "\"\"");
    let blank = || line.split([',', ';', '\t', ' ']).all(empty) && line != "\"\"";
    !line.starts_with(|c: char| c.is_ascii_alphanumeric()) && (is_remark(line) || blank())
}

/// A trimmed line's letters and its comment. `;` starts one only at the start of a line, and `#`
/// and `//` anywhere but inside a name.
pub fn uncommented(line: &str) -> (&str, &str) {
    if line.len() > 1 && line.starts_with(';') || line.starts_with("% ") || line.starts_with("```")
    {
        return ("", &line[1..]);
    }
    let opens = |&(at, mark): &(usize, &str)| {
        let word = line[..at].trim_end_matches(|c: char| c.is_ascii_digit());
        let free = line[..at].ends_with([' ', '\t', '$', '|', '@', ')', ';'])
            || word.is_empty()
            || word.ends_with([' ', '\t', '+', '-']);
        (mark == "#" || line[at..].starts_with("//")) && free
    };
    let start = has_any(line, b"#/").then(|| line.match_indices(['#', '/']).find(opens)).flatten();
    start.map_or((line, ""), |(at, _)| {
        (line[..at].trim_ascii(), line[at..].trim_start_matches(['#', '/', ' ']))
    })
}
