//! One record without its syntax, ready to be cut into letters.

use super::free_text::{Wrapping, unwrapped};
use super::{blocks, brackets, gene_order, headed};
use crate::input::bytes::after_last;
use crate::input::letters::scan::without_end;
use crate::input::{ReadOptions, Split};
use std::borrow::Cow;

/// What a record's format says that its letters are.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    #[default]
    Free,
    /// Bases or amino acids.
    Sequence,
    /// Genes, with a mark after each chromosome.
    Genes,
    /// It stands under a `>name`, but shows neither.
    Headed,
}

/// A stretch of a body with a name of its own. A chromosome ends where it does.
#[derive(Clone, Default)]
pub struct Part {
    pub start: usize,
    pub name: String,
    /// What its header says, if anything.
    pub circular: Option<bool>,
}

#[derive(Clone)]
pub struct Body<'t> {
    pub text: Cow<'t, str>,
    pub kind: Kind,
    /// There is at least one.
    pub parts: Vec<Part>,
    pub wrapping: Wrapping,
}

/// The bodies of two records. If `literal`, they lose only what a `>name` record's format takes off.
pub fn bodies<'t>(texts: [&'t str; 2], literal: bool, options: &ReadOptions) -> [Body<'t>; 2] {
    let by_lines = options.split == Split::Lines;
    let mut bodies = texts.map(|text| {
        let headed = (!by_lines).then(|| headed::body(text)).flatten();
        headed.unwrap_or_else(|| Body::new(text.trim_ascii().into(), Kind::Free))
    });
    if literal || by_lines {
        return bodies;
    }
    for body in &mut bodies {
        if body.parts.len() == 1 && matches!(body.kind, Kind::Free | Kind::Headed) {
            (body.text, body.wrapping) = unwrapped(std::mem::take(&mut body.text));
        }
    }
    // Without a header, a notation of gene orders counts only if both strings show it.
    if matches!(options.split, Split::Auto | Split::Genes)
        && bodies.iter().all(|body| body.kind == Kind::Free)
    {
        let both = |read: fn(&str) -> Option<String>| {
            let bare = |body: &Body| read(&body.text).filter(|_| !body.wrapping.brackets);
            Some([bare(&bodies[0])?, bare(&bodies[1])?])
        };
        let genes = brackets::pair(&bodies).or_else(|| both(blocks::genes));
        let genes = genes.or_else(|| both(gene_order::ended_by_semicolons));
        for (body, genes) in bodies.iter_mut().zip(genes.into_iter().flatten()) {
            (body.text, body.kind, body.wrapping.brackets) = (genes.into(), Kind::Genes, false);
        }
    }
    bodies
}

impl<'t> Body<'t> {
    pub fn new(text: Cow<'t, str>, kind: Kind) -> Self {
        Self { text, kind, parts: vec![Part::default()], wrapping: Wrapping::default() }
    }

    pub fn into_owned(self) -> Body<'static> {
        let Self { text, kind, parts, wrapping } = self;
        Body { text: text.into_owned().into(), kind, parts, wrapping }
    }

    /// Each part, with its text.
    pub fn parts(&self) -> impl Iterator<Item = (&str, &Part)> {
        let ends = self.parts[1..].iter().map(|next| next.start).chain([self.text.len()]);
        self.parts.iter().zip(ends).map(|(part, end)| (&self.text[part.start..end], part))
    }

    pub fn respell(&mut self, spelling: &dyn Fn(&str) -> String) {
        let (mut text, mut parts) = (String::new(), Vec::new());
        for (old, part) in self.parts() {
            parts.push(Part { start: text.len(), ..part.clone() });
            text += &spelling(old);
        }
        (self.text, self.parts) = (text.into(), parts);
    }

    pub fn is_quoted_list(&self) -> bool {
        self.wrapping.brackets && self.text.trim_ascii().starts_with(['"', '\''])
    }

    /// Whether the last token ends a chromosome.
    pub fn ends_chromosome(&self) -> bool {
        let last = after_last(self.text.trim_end_matches([' ', '\t', '\n', ',', ';']), b" \t\n,;");
        let count = |bracket| self.text.bytes().filter(|&byte| byte == bracket).count();
        without_end(last).len() < last.len() && !(last.ends_with(')') && count(b')') <= count(b'('))
    }
}
