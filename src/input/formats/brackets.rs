//! Rosalind's genomes: `(+1 -2)(+3 +4)`, where each bracket is a circular chromosome.

use crate::input::bytes::has_any;
use crate::input::records::body::Body;
use crate::input::text::items::Items;

/// What each bracket holds, if the text is nothing but brackets.
fn chromosomes(text: &str) -> Option<impl Iterator<Item = &str> + Clone> {
    let inner = text.trim_ascii().strip_prefix('(')?.strip_suffix(')')?;
    let pieces = inner.split(')').enumerate().map(|(at, piece)| match at {
        0 => Some(piece),
        _ => piece.trim_start_matches([' ', '\t', '\n', ',']).strip_prefix('('),
    });
    let plain = |piece: Option<&str>| {
        piece.is_some_and(|x| !has_any(x, b"(\"'") && !x.trim_ascii().is_empty())
    };
    pieces.clone().all(plain).then(|| pieces.flatten())
}

fn is_signed(chromosome: &str) -> bool {
    Items::tokens(chromosome).all(|gene| gene.raw.len() > 1 && gene.raw.starts_with(['+', '-']))
}

fn marked<'t>(chromosomes: impl Iterator<Item = &'t str>) -> String {
    chromosomes.flat_map(|genes| [genes, " @ "]).collect()
}

/// Several brackets of genes, or one with a sign on each. `(ab)(cd)` is only characters.
pub fn genes(text: &str) -> Option<String> {
    let all = chromosomes(text)?;
    let spaced = all.clone().any(|genes| genes.trim_ascii().contains(' ')) && !text.contains(',');
    (all.clone().all(is_signed) || spaced && all.clone().nth(1).is_some()).then(|| marked(all))
}

/// Both strings, if one has several chromosomes. The other may have lost its only bracket as wrapping.
pub fn pair(bodies: &[Body; 2]) -> Option<[String; 2]> {
    let read = |body: &Body| match body.wrapping.brackets {
        true => Some(marked([&*body.text].into_iter())),
        false => chromosomes(&body.text).map(marked),
    };
    bodies.iter().find(|body| !body.wrapping.brackets && genes(&body.text).is_some())?;
    Some([read(&bodies[0])?, read(&bodies[1])?])
}
