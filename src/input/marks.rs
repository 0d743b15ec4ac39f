//! The letters that a user should look at: those in surplus, and those that make k ≥ 3.

use super::words::{listed, number, shortened, spelled};
use crate::Instance;
use crate::instance::Sequence;

/// The most letters, and the most positions of each, that a sentence names.
const NAMED: usize = 4;

/// Some letters of an instance, in words and as positions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Marks {
    /// What is the matter: "A has one more b, B has one more d".
    pub summary: String,
    /// Where: "b is at 2 and 5 in A; d is at 5 in B".
    pub places: String,
    /// Every position of A that holds such a letter, counted from 1.
    pub a: Vec<u32>,
    /// The same for B.
    pub b: Vec<u32>,
}

/// One string's share of the marks.
struct Side {
    /// A phrase for each of the first few letters.
    phrases: Vec<String>,
    /// How many different letters are marked.
    letters: usize,
    places: Vec<String>,
    positions: Vec<u32>,
}

/// Marks each letter whose `amount` is not zero.
fn side(
    instance: &Instance,
    (name, string): (&str, &Sequence),
    amounts: &[u32],
    phrase: fn(&str, usize) -> String,
) -> Side {
    let at = |position: u32| string.letters[position as usize - 1] as usize;
    let positions: Vec<u32> = (1..=string.len() as u32).filter(|&p| amounts[at(p)] > 0).collect();
    let marked = || (0..amounts.len()).filter(|&letter| amounts[letter] > 0);
    let (mut phrases, mut places) = (Vec::new(), Vec::new());
    for letter in marked().take(NAMED) {
        let mut text = shortened(&instance.alphabet[letter]);
        if !text.chars().all(char::is_alphanumeric) || text.starts_with(char::is_numeric) {
            text = format!("“{text}”");
        }
        if let Some(complement) = instance.opposites.as_ref().filter(|_| instance.is_dna()) {
            text = format!("{text}/{}", complement[letter]);
        }
        let own = positions.iter().filter(|&&p| at(p) == letter);
        let first = own.clone().take(NAMED).map(u32::to_string).collect();
        places.push(format!("{text} is at {} in {name}", listed(first, own.count())));
        phrases.push(phrase(&text, amounts[letter] as usize));
    }
    Side { phrases, letters: marked().count(), places, positions }
}

fn marks(
    instance: &Instance,
    amount: fn(u32, u32) -> u32,
    phrase: fn(&str, usize) -> String,
) -> Option<Marks> {
    let size = instance.alphabet.len();
    let counts = [instance.a.counts(size), instance.b.counts(size)];
    let mut summaries = Vec::new();
    let [a, b] = [(0, "A", &instance.a), (1, "B", &instance.b)].map(|(own, name, string)| {
        let amounts: Vec<u32> =
            counts[own].iter().zip(&counts[1 - own]).map(|(&x, &y)| amount(x, y)).collect();
        let mut side = side(instance, (name, string), &amounts, phrase);
        let mut phrases = std::mem::take(&mut side.phrases);
        match side.letters - phrases.len() {
            0 => {}
            1 => phrases.push("one other such letter".into()),
            others => phrases.push(format!("{} other such letters", spelled(others))),
        }
        if side.letters > 0 {
            summaries.push((name, listed(phrases, 0)));
        }
        side
    });
    let summary = match &summaries[..] {
        [] => return None,
        [(_, x), (_, y)] if x == y => format!("A and B each have {x}"),
        [(_, x), (_, y)] => format!("A has {x}, B has {y}"),
        [(name, x), ..] => format!("{name} has {x}"),
    };
    let places = [a.places, b.places].concat().join("; ");
    Some(Marks { summary, places, a: a.positions, b: b.positions })
}

/// Letters that one string has more often than the other.
pub fn surplus(instance: &Instance) -> Option<Marks> {
    marks(instance, u32::saturating_sub, |letter, n| format!("{} more {letter}", spelled(n)))
}

/// Letters that occur three times or more in a string.
pub fn repeated(instance: &Instance) -> Option<Marks> {
    let often = |own, _| if own >= 3 { own } else { 0 };
    marks(instance, often, |letter, n| format!("{} copies of {letter}", number(n)))
}

/// A letter as it is shown, with its position counted from 1.
#[cfg(feature = "wasm")]
#[derive(serde::Serialize, tsify::Tsify)]
pub struct ShownLetter {
    text: String,
    position: u32,
    marked: bool,
}

/// A short string in full; of a long one, the letters around its first marks.
#[cfg(feature = "wasm")]
pub fn excerpt(instance: &Instance, string: &Sequence, marked: &[u32]) -> Vec<ShownLetter> {
    const MOST: u32 = 40;
    let reach = if string.len() <= MOST as usize { MOST } else { 3 };
    let mut shown: Vec<ShownLetter> = Vec::new();
    for &mark in if marked.is_empty() { &[1] } else { marked } {
        let next = shown.last().map_or(1, |letter| letter.position + 1);
        let near = next.max(mark.saturating_sub(reach))..=(mark + reach).min(string.len() as u32);
        for position in near.take(MOST as usize - shown.len()) {
            let text = shortened(instance.letter(string, position - 1));
            shown.push(ShownLetter {
                text,
                position,
                marked: marked.binary_search(&position).is_ok(),
            });
        }
    }
    shown
}
