//! Chooses how to read two strings: the most literal way that makes them permutations.

use super::letters::{Items, delimiter};
use super::names::{Shape, are_usual, likeness, shape};
use super::plain::Plain;
use super::tally::{Tally, overlap};
use super::wrapping::{Field, Record};
use super::{Case, Header, MAX_LETTERS, ReadOptions, Split};
use std::cell::OnceCell;

/// Both strings with the same amount of wrapping taken off.
pub struct Pair<'t> {
    pub fields: [Field<'t>; 2],
    /// Whether nothing was taken off, and quotes and commas are letters.
    pub literal: bool,
    /// The first cells, if they were taken as the rows' names.
    pub names: Option<[String; 2]>,
    tallies: [OnceCell<[Tally; 2]>; 5],
}

/// A way to cut and compare letters.
#[derive(Clone, Copy, PartialEq)]
pub struct Way {
    pub split: Split,
    pub fold: bool,
}

impl<'t> Pair<'t> {
    pub fn new(texts: [&'t str; 2], literal: bool) -> Self {
        let fields = texts.map(if literal { Field::literal } else { Field::unwrapped });
        Self { fields, literal, names: None, tallies: Default::default() }
    }

    pub fn bodies(&self) -> [&str; 2] {
        [&self.fields[0].body, &self.fields[1].body]
    }

    pub fn tallies(&self, split: Split) -> &[Tally; 2] {
        let count = || self.bodies().map(|body| Tally::new(body, split, self.literal));
        self.tallies[split as usize].get_or_init(count)
    }

    pub fn longest(&self, split: Split) -> usize {
        let [a, b] = self.tallies(split);
        a.letters.max(b.letters)
    }

    pub fn has(&self, record: Record) -> bool {
        self.fields.iter().any(|field| field.wrapping.record == record)
    }

    pub fn contains(&self, marks: &[u8]) -> bool {
        marks.iter().any(|mark| self.bodies().iter().any(|body| body.as_bytes().contains(mark)))
    }

    /// Whether the strings are permutations of each other when read this way.
    pub fn fits(&self, way: Way) -> bool {
        let [a, b] = self.tallies(way.split);
        let case = usize::from(way.fold);
        (1..=MAX_LETTERS).contains(&a.letters)
            && (a.letters, a.sums[case]) == (b.letters, b.sums[case])
    }

    /// The splits that make sense here, the most literal first.
    pub fn splits(&self, options: &ReadOptions) -> impl Iterator<Item = Split> {
        use Split::{Auto, Cells, Characters, Genes, Tokens};
        let order: &[Split] = if options.split != Auto {
            std::slice::from_ref(&options.split)
        } else if self.has(Record::GeneOrder) {
            &[Genes]
        } else if self.has(Record::Fasta) {
            &[Characters, Tokens]
        } else if self.ends_like_gene_orders() {
            &[Genes, Tokens]
        } else {
            &[Cells, Tokens, Genes, Characters]
        };
        order.iter().copied().filter(move |&split| order.len() == 1 || self.shows(split))
    }

    /// The splits that may be taken unasked: a gene order is never read as anything else.
    fn first_choices(&self, options: &ReadOptions) -> impl Iterator<Item = Split> {
        self.splits(options).take(if self.ends_like_gene_orders() { 1 } else { usize::MAX })
    }

    fn ends_like_gene_orders(&self) -> bool {
        self.fields.iter().all(Field::ends_chromosome) && self.shows(Split::Genes)
    }

    /// Whether the text gives any reason to split it so.
    fn shows(&self, split: Split) -> bool {
        let quoted = |field: &Field| field.wrapping.brackets && field.body.starts_any("\"'");
        match split {
            Split::Cells => {
                self.bodies().iter().any(|body| delimiter(body).is_some())
                    && self.longest(split) < self.longest(Split::Tokens)
            }
            Split::Tokens => self.longest(split) > 1 || self.fields.iter().all(quoted),
            // 0x93 ends the en dash, which word processors make of a minus.
            Split::Genes => {
                self.contains(b"+-$|@)\x93")
                    && self.longest(Split::Tokens) > 1
                    && self.longest(split) > 1
            }
            _ => true,
        }
    }

    fn folds(&self, options: &ReadOptions) -> &'static [bool] {
        match options.case {
            Case::Keep => &[false],
            Case::Fold => &[true],
            Case::Auto if self.has(Record::Fasta) => &[true],
            Case::Auto => &[false, true],
        }
    }

    /// The first case, if any, under which this split fits.
    pub fn fitting_case(&self, split: Split, options: &ReadOptions) -> Option<Way> {
        self.folds(options).iter().map(|&fold| Way { split, fold }).find(|&way| self.fits(way))
    }

    pub fn fitting(&self, options: &ReadOptions) -> Option<Way> {
        self.first_choices(options).find_map(|split| self.fitting_case(split, options))
    }

    /// Where nothing fits: the way that the writer most likely meant.
    pub fn closest(&self, options: &ReadOptions) -> Way {
        let splits: Vec<Split> = self.first_choices(options).collect();
        let share = |way: Way| overlap(self.bodies(), way.split, self.literal, way.fold);
        let folds = self.folds(options);
        let best_of = |splits: &[Split]| {
            let ways =
                splits.iter().flat_map(|&split| folds.iter().map(move |&fold| Way { split, fold }));
            let caseless = |split| self.tallies(split).iter().all(|t| t.sums[0] == t.sums[1]);
            let ways = ways.filter(|way| way.fold == folds[0] || !caseless(way.split));
            let scored = ways.map(|way| (way, share(way)));
            scored.reduce(|best, next| if next.1 > best.1 { next } else { best })
        };
        let characters = || best_of(&[Split::Characters]).map(|(way, _)| way);
        let coarse = splits.split(|&split| split == Split::Characters).next().unwrap_or(&[]);
        let way = match best_of(coarse) {
            Some((way, shared)) if shared >= 0.5 || splits.len() == 1 || self.is_list() => {
                Some(way)
            }
            _ => characters(),
        };
        way.unwrap_or(Way { split: Split::Characters, fold: false })
    }

    /// Whether both strings are plainly lists of tokens, unlike a phrase.
    pub fn is_list(&self) -> bool {
        self.fields.iter().all(|field| {
            let several = Items::tokens(&field.body).nth(1).is_some();
            let coded =
                |token: &str| shape(token) != Shape::Word || token.contains(char::is_numeric);
            field.wrapping.brackets && field.body.starts_any("\"'")
                || several && delimiter(&field.body).is_some()
                || several && Items::tokens(&field.body).all(|token| coded(token.raw))
        })
    }

    /// The strings without their first cells or tokens, if those could be names; and whether
    /// they surely are.
    fn without_names(&self, by_cells: bool) -> Option<(Pair<'static>, bool)> {
        if self.fields.iter().any(|field| field.wrapping.label.is_some() || field.wrapping.brackets)
            || self.has(Record::GeneOrder)
            || self.has(Record::Fasta)
        {
            return None;
        }
        let head = |body| {
            let mut items = match by_cells {
                true => {
                    Items::cells(body, delimiter(body).or(body.has_any("\n").then_some(b'\n'))?)
                }
                false => Items::tokens(body),
            };
            let name = items.next()?.text();
            (name.len() <= 60 && !items.rest.trimmed().is_empty()).then_some((name, items.rest))
        };
        let [a, b] = self.bodies();
        let ((x, a), (y, b)) = (head(a)?, head(b)?);
        let like = likeness([&x, &y], [a, b]);
        let tabbed = self.bodies().iter().all(|body| delimiter(body) == Some(b'\t'));
        let whole = a != b && [a, b].iter().all(|rest| Items::tokens(rest).nth(1).is_none());
        let usual = are_usual(&x, &y);
        let sure = usual && !like.recurs && (like.stand_out || whole || tabbed);
        let possible = !like.recurs && (like.stand_out || like.words && (by_cells || whole));
        if x == y || !(sure || possible || usual && tabbed) {
            return None;
        }
        let fields = [a, b].map(|rest| {
            let Field { body, wrapping } = Field::unwrapped(rest);
            Field { body: body.into_owned().into(), wrapping }
        });
        let names = Some([x.into_owned(), y.into_owned()]);
        Some((Pair { fields, literal: false, names, tallies: Default::default() }, sure))
    }
}

/// The first reading that fits; or else the strings as they were most likely meant.
pub fn search<'t>(texts: [&'t str; 2], options: &ReadOptions) -> (Pair<'t>, Option<Way>) {
    let pair = Pair::new(texts, options.literal);
    let attempt = |pair: Pair<'t>| pair.fitting(options).map(|way| (pair, Some(way)));
    let [x, y] = [&pair.fields[0].wrapping, &pair.fields[1].wrapping];
    let doubtful = (x.doubtful || y.doubtful) && x.label != y.label;
    if doubtful && let Some(found) = attempt(Pair::new(texts, true)) {
        return found;
    }
    let way = pair.fitting(options);
    if way.is_some() || options.literal {
        return (pair, way);
    }
    let changed = (0..2).any(|i| pair.fields[i].body != texts[i].trimmed());
    if (changed || pair.contains(b"\"'"))
        && let Some(found) = attempt(Pair::new(texts, true))
    {
        return found;
    }
    let mut likely = None;
    for by_cells in [true, false].into_iter().filter(|_| options.header != Header::No) {
        let Some((named, sure)) = pair.without_names(by_cells) else { continue };
        match named.fitting(options) {
            Some(way) => return (named, Some(way)),
            None if sure => likely = likely.or(Some(named)),
            None => {}
        }
    }
    if doubtful && (x.label.is_none() || y.label.is_none()) {
        return (Pair::new(texts, true), None);
    }
    (likely.unwrap_or(pair), None)
}

/// Whether some reading makes `a` and `b` permutations of each other.
pub fn fit(a: &str, b: &str, options: &ReadOptions) -> bool {
    // No wrapping makes up for so great a difference in length.
    a.len().abs_diff(b.len()) <= 1000 + 30 * a.len().min(b.len())
        && search([a, b], options).1.is_some()
}
