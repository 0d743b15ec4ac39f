//! One string, with all that its format has said of it.

use crate::input::bytes::after_last;
use crate::input::names::trna::Anticodon;
use crate::input::text::items::without_end;
use crate::input::text::wrapping::Wrapping;
use std::borrow::Cow;

/// What a record's format says that its letters are.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    /// It says nothing: this is text as someone wrote it.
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
    /// Those that its tRNAs' names lack, each after its gene's index in the part.
    pub anticodons: Vec<(usize, Anticodon)>,
}

#[derive(Clone)]
pub struct Body<'t> {
    pub text: Cow<'t, str>,
    pub kind: Kind,
    /// There is at least one.
    pub parts: Vec<Part>,
    pub wrapping: Wrapping,
    /// If an annotation gave the genes, whether each is reversed. The text then has a name on
    /// each line, and no syntax.
    pub signs: Option<Vec<Option<bool>>>,
    /// Whether it comes from an annotation that doesn't tell circles from lines.
    pub shapeless: bool,
}

impl<'t> Body<'t> {
    pub fn new(text: impl Into<Cow<'t, str>>, kind: Kind) -> Self {
        let (text, parts, wrapping) = (text.into(), vec![Part::default()], Wrapping::default());
        Self { text, kind, parts, wrapping, signs: None, shapeless: false }
    }

    fn with_text<'o>(&self, text: Cow<'o, str>) -> Body<'o> {
        let Self { kind, parts, wrapping, signs, shapeless, .. } = self;
        let (parts, wrapping, signs) = (parts.clone(), wrapping.clone(), signs.clone());
        Body { text, kind: *kind, parts, wrapping, signs, shapeless: *shapeless }
    }

    pub fn borrowed(&self) -> Body<'_> {
        self.with_text(Cow::Borrowed(&self.text))
    }

    pub fn into_owned(mut self) -> Body<'static> {
        let text = std::mem::take(&mut self.text);
        self.with_text(text.into_owned().into())
    }

    /// Adds the parts of `other` as further chromosomes. Both have `signs`, or neither.
    pub fn append(&mut self, other: &Body) {
        let text = self.text.to_mut();
        text.extend(self.signs.is_none().then_some('\n'));
        let moved = |part: &Part| Part { start: part.start + text.len(), ..part.clone() };
        self.parts.extend(other.parts.iter().map(moved));
        text.push_str(&other.text);
        self.signs.iter_mut().for_each(|signs| signs.extend(other.signs.iter().flatten()));
        self.shapeless |= other.shapeless;
        if self.kind == Kind::Sequence || other.kind == Kind::Genes {
            self.kind = other.kind;
        }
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
