//! Chooses how to read two strings: the most literal way that makes them permutations.

use super::scan::{Piece, Rules, scan};
use super::tally::{Tally, Way, overlap};
use super::{bases, lists};
use crate::input::bytes::{count, count_pairs, has_any};
use crate::input::formats::notation::bodies;
use crate::input::limits::MAX_LETTERS;
use crate::input::options::{Case, Header, Ignore, ReadOptions, Split};
use crate::input::records::body::{Body, Kind};
use crate::input::text::clean::without_accents;
use crate::input::text::heads::{are_usual, likeness};
use crate::input::text::items::{Items, delimiter};
use std::cell::OnceCell;

/// Both strings with the same amount of wrapping taken off.
pub struct Pair<'t> {
    pub bodies: [Body<'t>; 2],
    pub options: &'t ReadOptions,
    pub rules: Rules,
    /// The first cells, if they were taken as the rows' names.
    pub names: Option<[String; 2]>,
    tallies: [OnceCell<[Tally; 2]>; 6],
    is_list: OnceCell<bool>,
}

impl<'t> Pair<'t> {
    pub fn new(given: [&'t Body; 2], literal: bool, options: &'t ReadOptions) -> Self {
        Self::of(bodies(given, literal, options), literal, options)
    }

    fn of(mut bodies: [Body<'t>; 2], literal: bool, options: &'t ReadOptions) -> Self {
        for body in &mut bodies {
            if options.ignore.contains(&Ignore::Accents) {
                body.respell(&without_accents);
            }
            if options.u_as_t {
                body.respell(&bases::u_as_t);
            }
        }
        let by_characters = matches!(options.split, Split::Auto | Split::Characters);
        let rules = Rules {
            literal,
            delimiter: None,
            signed: options.signed,
            drop_punctuation: options.ignore.contains(&Ignore::Punctuation),
            drop_gaps: options.ignore.contains(&Ignore::Gaps),
            complements: (options.signed && by_characters && bases::are_bases(&bodies))
                .then(|| bases::complements(&bodies)),
        };
        let (tallies, is_list) = Default::default();
        let mut pair = Self { bodies, options, rules, names: None, tallies, is_list };
        // In a row of comma-separated values, a semicolon is part of its cell.
        let cells = Way { split: Split::Cells, fold: true };
        let has_commas =
            || pair.texts().iter().any(|text| text.trim_matches([',', ' ', '\n']).contains(','));
        if pair.contains(b";") && has_commas() && !pair.fits(cells) {
            let own = pair.tallies[cells.split as usize].take();
            pair.rules.delimiter = Some(b',');
            if !pair.fits(cells) {
                pair.rules.delimiter = None;
                pair.tallies[cells.split as usize] = own.map(OnceCell::from).unwrap_or_default();
            }
        }
        pair
    }

    pub fn texts(&self) -> [&str; 2] {
        [&self.bodies[0].text, &self.bodies[1].text]
    }

    pub fn tallies(&self, split: Split) -> &[Tally; 2] {
        let count = || self.bodies.each_ref().map(|body| Tally::new(body, split, self.rules));
        self.tallies[split as usize].get_or_init(count)
    }

    pub fn longest(&self, split: Split) -> usize {
        let [a, b] = self.tallies(split);
        a.letters.max(b.letters)
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.bodies.iter().any(|body| body.kind == kind)
    }

    pub fn contains(&self, marks: &[u8]) -> bool {
        self.texts().iter().any(|text| has_any(text, marks))
    }

    /// Whether the strings are permutations of each other when read this way.
    pub fn fits(&self, way: Way) -> bool {
        // Outside an escape, each ASCII letter or digit is a character of its own.
        let too_long = |text: &str| {
            text.len() > MAX_LETTERS
                && count(text.as_bytes(), |x| x.is_ascii_alphanumeric()) > MAX_LETTERS
                && !text.contains('\\')
        };
        if way.split == Split::Characters && self.texts().into_iter().any(too_long) {
            return false;
        }
        let [a, b] = self.tallies(way.split);
        let case = usize::from(way.fold);
        (1..=MAX_LETTERS).contains(&a.letters)
            && (a.letters, a.sums[case]) == (b.letters, b.sums[case])
    }

    /// For each string, whether its chromosomes that have no mark are closed into circles.
    pub fn closes_unmarked(&self, split: Split) -> [bool; 2] {
        let unmarked = !self.tallies(split).iter().any(|tally| tally.marked);
        self.bodies.each_ref().map(|body| self.options.circular && (unmarked || body.shapeless))
    }

    /// Whether the strings show signs, if they are taken as genes.
    pub fn has_signs(&self) -> bool {
        !self.has(Kind::Sequence)
            && self.contains(b"+-\x93")
            && self.tallies(Split::Genes).iter().any(|tally| tally.signs > 0)
    }

    /// The splits that make sense here, the most literal first.
    pub fn splits(&self) -> impl Iterator<Item = Split> {
        use Split::{Auto, Cells, Characters, Genes, Tokens};
        let ReadOptions { split, signed, circular, .. } = self.options;
        let marked = || self.has_two_tokens() && self.tallies(Genes).iter().any(|x| x.marked);
        let order: &[Split] = if *split != Auto {
            std::slice::from_ref(split)
        } else if self.rules.complements.is_some() {
            &[Characters]
        } else if self.has(Kind::Genes) {
            &[Genes]
        } else if self.has(Kind::Sequence) {
            &[Characters, Tokens]
        } else if *signed && self.has_signs() || (*signed || *circular) && marked() {
            &[Genes]
        } else if self.ends_like_gene_orders() {
            &[Genes, Tokens]
        } else {
            &[Cells, Tokens, Genes, Characters]
        };
        order.iter().copied().filter(move |&split| order.len() == 1 || self.shows(split))
    }

    /// The splits that may be taken unasked: a gene order or a sequence is never read as anything
    /// else, and a list never as characters.
    fn first_choices(&self) -> impl Iterator<Item = Split> {
        let free = self.options.split == Split::Auto
            && !self.options.literal
            && self.rules.complements.is_none();
        let are_lists = move || {
            !self.has(Kind::Sequence)
                && (self.options.renames() && self.has_two_tokens()
                    || lists::are_lists(&self.bodies, self.tallies(Split::Tokens), self.rules))
        };
        let is_list = move || free && *self.is_list.get_or_init(are_lists);
        let most =
            if self.has(Kind::Sequence) || self.ends_like_gene_orders() { 1 } else { usize::MAX };
        self.splits().take(most).filter(move |&split| split != Split::Characters || !is_list())
    }

    fn ends_like_gene_orders(&self) -> bool {
        self.bodies.iter().all(Body::ends_chromosome) && self.shows(Split::Genes)
    }

    fn has_two_tokens(&self) -> bool {
        self.bodies.iter().any(|body| {
            let mut tokens = 0;
            scan(body, Split::Tokens, self.rules, &mut |piece| {
                tokens += usize::from(matches!(piece, Piece::Letter(_)));
                tokens < 2
            });
            tokens > 1
        })
    }

    /// Whether the text gives any reason to split it so.
    fn shows(&self, split: Split) -> bool {
        match split {
            Split::Cells => {
                let parts_cell = |text: &str| {
                    let end = self.rules.cell_end(text);
                    let parts = |x, y| {
                        (y == b' ') & (x != end)
                            | (y != end) & ((y == b'\t') | (y == b',') | (y == b';'))
                    };
                    count_pairs(text, parts) > 0
                };
                self.texts().iter().any(|body| delimiter(body).is_some())
                    && self.texts().into_iter().any(parts_cell)
                    && self.longest(split) < self.longest(Split::Tokens)
            }
            Split::Tokens => self.has_two_tokens() || self.bodies.iter().all(Body::is_quoted_list),
            // 0x93 ends the en dash, which word processors make of a minus.
            Split::Genes => {
                self.contains(b"+-$|@)\x93") && self.has_two_tokens() && self.longest(split) > 1
            }
            _ => true,
        }
    }

    fn folds(&self) -> &'static [bool] {
        match self.options.case {
            Case::Keep => &[false],
            Case::Fold => &[true],
            Case::Auto if self.has(Kind::Sequence) => &[true],
            Case::Auto => &[false, true],
        }
    }

    /// The first case, if any, under which this split fits.
    pub fn fitting_case(&self, split: Split) -> Option<Way> {
        self.folds().iter().map(|&fold| Way { split, fold }).find(|&way| self.fits(way))
    }

    pub fn fitting(&self) -> Option<Way> {
        self.first_choices().find_map(|split| self.fitting_case(split))
    }

    /// Where nothing fits: the way that the writer most likely meant.
    pub fn closest(&self) -> Way {
        let (splits, folds): (Vec<Split>, _) = (self.first_choices().collect(), self.folds());
        let best_of = |splits: &[Split]| {
            let ways =
                splits.iter().flat_map(|&split| folds.iter().map(move |&fold| Way { split, fold }));
            let caseless = |split| self.tallies(split).iter().all(|t| t.sums[0] == t.sums[1]);
            let ways = ways.filter(|way| way.fold == folds[0] || !caseless(way.split));
            let scored = ways.map(|way| (way, overlap(&self.bodies, way, self.rules)));
            scored.reduce(|best, next| if next.1 > best.1 { next } else { best })
        };
        let coarse = splits.split(|&split| split == Split::Characters).next().unwrap_or(&[]);
        let listed = |body: &Body| body.is_quoted_list() || delimiter(&body.text).is_some();
        let sure = coarse.len() == splits.len() || self.bodies.iter().all(listed);
        let best = best_of(coarse).filter(|&(_, shared)| sure || shared >= 0.5);
        let best = best.or_else(|| best_of(&[Split::Characters]));
        best.map_or(Way { split: Split::Characters, fold: false }, |(way, _)| way)
    }

    /// The strings without their first cells or tokens, if those could be names; and whether
    /// they surely are.
    fn without_names(&self, by_cells: bool) -> Option<(Self, bool)> {
        let wrapped = |body: &Body| body.wrapping.label.is_some() || body.wrapping.brackets;
        if self.bodies.iter().any(wrapped) || self.has(Kind::Genes) || self.has(Kind::Sequence) {
            return None;
        }
        let head = |body| {
            let mut items = match by_cells {
                true => {
                    Items::cells(body, delimiter(body).or(body.contains('\n').then_some(b'\n'))?)
                }
                false => Items::tokens(body),
            };
            let name = items.next()?.text();
            (name.len() <= 60 && !items.rest.trim_ascii().is_empty()).then_some((name, items.rest))
        };
        let [a, b] = self.texts();
        let ((x, a), (y, b)) = (head(a)?, head(b)?);
        let like = likeness([&x, &y], [a, b]);
        let tabbed = self.texts().iter().all(|body| delimiter(body) == Some(b'\t'));
        let whole = a != b && [a, b].iter().all(|rest| Items::tokens(rest).nth(1).is_none());
        let usual = are_usual(&x, &y);
        let sure = usual && !like.recurs && (like.stand_out || whole || tabbed);
        let possible = !like.recurs && (like.stand_out || like.words && (by_cells || whole));
        let letters = |name: &str| {
            let letters = name.bytes().filter(|byte| !byte.is_ascii_punctuation());
            letters.fold([0u8; 256], |mut counts, byte| {
                counts[usize::from(byte)] += 1;
                counts
            })
        };
        // Anagrams of each other are no names.
        if letters(&x) == letters(&y) || !(sure || possible || usual && tabbed) {
            return None;
        }
        let [a, b] = [a, b].map(|rest| Body::new(rest, Kind::Free));
        let bodies = bodies([&a, &b], false, self.options).map(Body::into_owned);
        let names = Some([x.into_owned(), y.into_owned()]);
        Some((Self { names, ..Self::of(bodies, false, self.options) }, sure))
    }
}

/// The first reading that fits; or else the strings as they were most likely meant.
pub fn search<'t>(given: [&'t Body; 2], options: &'t ReadOptions) -> (Pair<'t>, Option<Way>) {
    let pair = Pair::new(given, options.literal, options);
    // A list is still one with its brackets on.
    let literal = || match pair.is_list.get() {
        Some(true) => Pair { is_list: true.into(), ..Pair::new(given, true, options) },
        _ => Pair::new(given, true, options),
    };
    let attempt = |pair: Pair<'t>| pair.fitting().map(|way| (pair, Some(way)));
    let [x, y] = [&pair.bodies[0].wrapping, &pair.bodies[1].wrapping];
    let doubtful = (x.doubtful || y.doubtful) && x.label != y.label;
    if doubtful && let Some(found) = attempt(literal()) {
        return found;
    }
    let way = pair.fitting();
    if way.is_some() || options.literal {
        return (pair, way);
    }
    // A literal reading must not undo what a format's own rules have taken off.
    let changed = (0..2).any(|i| pair.bodies[i].text != given[i].text.trim_ascii());
    if (changed || pair.contains(b"\"'"))
        && !pair.has(Kind::Genes)
        && let Some(found) = attempt(literal())
    {
        return found;
    }
    // Folded, ß is two letters.
    if options.case != Case::Keep && given.iter().any(|body| body.text.contains(['ß', 'ẞ'])) {
        let mut bodies = pair.bodies.clone();
        bodies.iter_mut().for_each(|body| body.respell(&|text| text.replace(['ß', 'ẞ'], "ss")));
        let folded = Pair::of(bodies, false, options);
        if let Some(way) = folded.fitting() {
            return (folded, Some(Way { fold: true, ..way }));
        }
    }
    let mut likely = None;
    for by_cells in [true, false].into_iter().filter(|_| options.header != Header::No) {
        let Some((named, sure)) = pair.without_names(by_cells) else { continue };
        match named.fitting() {
            Some(way) => return (named, Some(way)),
            None if sure => likely = likely.or(Some(named)),
            None => {}
        }
    }
    if doubtful && (x.label.is_none() || y.label.is_none()) {
        return (literal(), None);
    }
    (likely.unwrap_or(pair), None)
}

/// Whether some reading makes `a` and `b` permutations of each other.
pub fn fit(a: &str, b: &str, options: &ReadOptions) -> bool {
    // No wrapping makes up for so great a difference in length.
    a.len().abs_diff(b.len()) <= 1000 + 30 * a.len().min(b.len())
        && search([&Body::new(a, Kind::Free), &Body::new(b, Kind::Free)], options).1.is_some()
}
