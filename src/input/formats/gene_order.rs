//! GRIMM and UniMoG: signed genes between spaces, with a mark after each chromosome.

use super::{blocks, brackets};
use crate::input::bytes::{after_last, count_pairs, has_any};
use crate::input::names::trna::triplet;
use crate::input::records::body::{Body, Kind, Part};
use crate::input::records::written::ANTICODON;
use crate::input::text::items::{Items, without_end, without_sign};
use crate::input::text::remarks::{is_furniture, uncommented};
use crate::input::text::syntax::quote;

/// The lines under a header that are no sequence. They are genes if they show signs, marks or numbers.
pub fn body(lines: &str) -> Body<'_> {
    let mut body = Body::new(lines, Kind::Genes);
    let has_dashes = count_pairs(lines, |x, y| (x == b'-') & (y == b'-')) > 0;
    if has_any(lines, b"#/;%`=") || has_dashes && lines.contains("---") {
        body = without_comments(lines);
    }
    let text = &*body.text;
    if let Some(genes) = brackets::genes(text).or_else(|| blocks::genes(text)) {
        return Body::new(genes, Kind::Genes);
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

/// A comment such as `# chr 2`, before or beside a chromosome, names it. One such as
/// `# anticodon UAA` is about the gene before it.
pub fn without_comments(lines: &str) -> Body<'static> {
    let mut body = Body::new(String::new(), Kind::Genes);
    // How far the genes of the last part have been counted, and their number.
    let (mut counted, mut genes) = (0, 0usize);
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
            body.parts.push(Part { start: text.len(), name, ..Part::default() });
            (counted, genes) = (text.len(), 0);
        }
        if line == ";" || !is_furniture(line) {
            text.extend([line, "\n"]);
        }
        if let Some(anticodon) = comment.strip_prefix(ANTICODON).and_then(triplet)
            && let Some(part) = body.parts.last_mut()
        {
            let tokens = Items::tokens(&text[std::mem::replace(&mut counted, text.len())..]);
            genes += tokens.filter(|token| !without_end(token.raw).is_empty()).count();
            part.anticodons.extend(genes.checked_sub(1).map(|gene| (gene, anticodon)));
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

/// GRIMM's `1 2 ; 3 4 ;` without a header.
pub fn ended_by_semicolons(text: &str) -> Option<String> {
    let several = |chromosome| Items::tokens(chromosome).nth(1).is_some();
    let genes = text.trim_ascii().ends_with(" ;")
        && text.split(';').any(several)
        && !has_any(text, b",\"'");
    genes.then(|| text.split(';').flat_map(|chromosome| [chromosome, " $ "]).collect())
}
