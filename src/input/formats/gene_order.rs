//! GRIMM and UniMoG: signed genes between spaces, with a mark after each chromosome.

use super::free_text::is_furniture;
use super::headed::uncommented;
use super::{Body, Kind, Part, blocks, brackets};
use crate::input::bytes::{after_last, has_any};
use crate::input::letters::scan::{Items, without_end, without_sign};
use crate::input::syntax::quote;

/// The lines under a header that are no sequence. They are genes if they show signs, marks or numbers.
pub fn body(lines: &str) -> Body<'_> {
    let mut body = Body::new(lines.into(), Kind::Genes);
    if has_any(lines, b"#/;%`=") || lines.contains("---") {
        body = without_comments(lines);
    }
    let text = &*body.text;
    if let Some(genes) = brackets::genes(text).or_else(|| blocks::genes(text)) {
        return Body::new(genes.into(), Kind::Genes);
    }
    let tokens = || Items::tokens(text).map(|token| token.raw);
    let spaced = text.lines().any(|line| has_any(line.trim_ascii(), b" \t"));
    let marked = |token: &str| without_end(token).len() < token.len();
    let signed = |token: &str| without_sign(token).len() < token.len();
    let numbers = || text.bytes().all(|byte| byte.is_ascii_digit() || b" \t\n;".contains(&byte));
    let shows = tokens().any(|token| marked(token) || spaced && signed(token))
        || spaced && numbers()
        || text.contains(" ;");
    if !shows || text.trim_ascii().starts_with('(') {
        body.kind = Kind::Headed;
    } else if has_any(text, b",;") && !text.contains('"') {
        let words = || text.split_ascii_whitespace();
        let unimog = words().any(|word| marked(word) && word.ends_with(['|', ')']));
        // Where no two genes have only a space between them, commas and semicolons do that job.
        let bare = |word: &str| !without_end(word).is_empty() && word != ";";
        let adjacent = |line: &str| {
            let words = || line.split_ascii_whitespace();
            words()
                .zip(words().skip(1))
                .any(|(x, y)| bare(x) && !x.ends_with([',', ';']) && bare(y))
        };
        let several =
            |word: &str| word.ends_with([',', ';']) || word.matches([',', ';']).count() > 1;
        let listed = !text.lines().any(adjacent) && (!unimog || words().any(several));
        body.respell(&|text| with_marks_told(text, unimog, listed));
    }
    body
}

/// A comment such as `# chr 2`, before or beside a chromosome, names it.
fn without_comments(lines: &str) -> Body<'static> {
    let mut body = Body::new(String::new().into(), Kind::Genes);
    for (line, comment) in lines.lines().map(|line| uncommented(line.trim_ascii())) {
        let text = body.text.to_mut();
        let last = after_last(text.trim_ascii(), b" \t\n");
        let between = last.is_empty() || last == ";" || without_end(last).len() < last.len();
        let names = comment.get(..3).is_some_and(|word| word.eq_ignore_ascii_case("chr"));
        let after_named =
            body.parts.last().is_some_and(|x| !x.name.is_empty() && x.start < text.len());
        if between && (names || after_named) {
            let name = comment.chars().take(if names { 80 } else { 0 }).collect();
            body.parts.pop_if(|last| last.start == text.len());
            body.parts.push(Part { start: text.len(), name, circular: None });
        }
        if line == ";" || !is_furniture(line) {
            text.extend([line, "\n"]);
        }
    }
    body
}

/// In GRIMM a semicolon ends a chromosome. In UniMoG it is part of a name, and so is a comma.
fn with_marks_told(text: &str, unimog: bool, listed: bool) -> String {
    let mut told = String::with_capacity(text.len());
    for word in text.split_ascii_whitespace() {
        let (gene, end) = word.split_at(without_end(word).len());
        if word == ";" || !listed && !unimog {
            told += &word.replace(';', " $ ");
        } else if !listed && gene.trim_end_matches(',').contains([',', ';']) {
            let name = without_sign(gene);
            told += match &gene[..gene.len() - name.len()] {
                sign @ ("" | "+") => sign,
                _ => "-",
            };
            quote(name, &mut told);
            told.extend([" ", end]);
        } else {
            told += word;
        }
        told.push(' ');
    }
    told
}

/// Appends a gene from another format, and a space.
pub fn push(is_reversed: Option<bool>, name: &str, text: &mut String) {
    text.extend(is_reversed.map(|minus| if minus { '-' } else { '+' }));
    let is_plain = |c: char| c.is_alphanumeric() || "-_.".contains(c);
    if name.chars().all(is_plain) && !name.ends_with('-') {
        *text += name;
    } else {
        let mut quoted = String::new();
        quote(name, &mut quoted);
        // In a gene order, these would start a comment.
        *text += &quoted.replace('#', "\\u0023").replace("//", "/\\u002f");
    }
    text.push(' ');
}

/// GRIMM's `1 2 ; 3 4 ;` without a header.
pub fn ended_by_semicolons(text: &str) -> Option<String> {
    let several = |chromosome| Items::tokens(chromosome).nth(1).is_some();
    let genes = text.trim_ascii().ends_with(" ;")
        && text.split(';').any(several)
        && !has_any(text, b",\"'");
    genes.then(|| text.split(';').flat_map(|chromosome| [chromosome, " $ "]).collect())
}
