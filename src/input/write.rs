//! An instance as text that reads back the same.

use super::letters::scan::stands_alone;
use super::text::syntax::quote;
use crate::Instance;
use crate::instance::Sequence;

/// The two strings, one under the other. See [`write_pair`].
pub fn write(instance: &Instance) -> String {
    let [a, b] = write_pair(instance);
    format!("{a}\n{b}\n")
}

/// Each string in the plainest form that reads back the same: characters run together, tokens
/// between spaces, a list of quoted tokens, or a gene order with `$` or `@` after each chromosome.
/// Signs and circles read back with [`signed`](super::ReadOptions::signed) and
/// [`circular`](super::ReadOptions::circular); DNA with either strand counted is written as FASTA.
///
/// Reading normalizes Unicode and drops invisible characters, so letters made by hand may change
/// in that way. Strings that are not permutations of each other need
/// [`compare_anyway`](super::ReadOptions::compare_anyway), and their case and split named if
/// another reading would make them permutations.
///
/// ```
/// let instance = maxduo::Instance::new(["cox1", "nad5"], ["nad5", "cox1"]);
/// assert_eq!(maxduo::input::write_pair(&instance), ["cox1 nad5", "nad5 cox1"]);
/// ```
pub fn write_pair(instance: &Instance) -> [String; 2] {
    let strings = [&instance.a, &instance.b];
    let all = |test: fn(&str) -> bool| instance.alphabet.iter().all(|letter| test(letter));
    let is_genome = |s: &&Sequence| s.chromosomes().nth(1).is_some() || !s.circles().is_empty();
    let form = if instance.is_dna() {
        return [("A", &instance.a), ("B", &instance.b)].map(|(name, x)| fasta(instance, name, x));
    } else if instance.is_signed() || strings.iter().any(is_genome) {
        Form::Genes
    } else if all(is_character) {
        Form::Characters
    } else if all(is_word) && instance.n() > 1 && instance.is_balanced() {
        Form::Tokens
    } else {
        Form::List
    };
    strings.map(|string| spell(string, &instance.alphabet, form))
}

fn fasta(instance: &Instance, name: &str, string: &Sequence) -> String {
    let records = string.chromosomes().zip(1usize..).map(|(chromosome, number)| {
        let shape = if chromosome.circular { "circular" } else { "linear" };
        let bases: String = chromosome.range.map(|at| instance.letter(string, at as u32)).collect();
        format!(">{name}.{number} [topology={shape}]\n{bases}")
    });
    records.collect::<Vec<_>>().join("\n")
}

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Characters,
    Tokens,
    List,
    Genes,
}

fn is_character(letter: &str) -> bool {
    let mut chars = letter.chars();
    chars.next().is_some_and(|c| c.is_alphanumeric() && stands_alone(c)) && chars.next().is_none()
}

fn is_word(letter: &str) -> bool {
    letter.starts_with(char::is_alphanumeric)
        && letter.ends_with(char::is_alphanumeric)
        && letter.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c))
}

fn spell(string: &Sequence, alphabet: &[Box<str>], form: Form) -> String {
    let mut text = String::new();
    for (position, (&letter, &joined)) in string.letters.iter().zip(&string.joined).enumerate() {
        let letter = &*alphabet[letter as usize];
        match form {
            Form::List => text.push_str(if position == 0 { "[" } else { ", " }),
            Form::Tokens | Form::Genes if position > 0 => text.push(' '),
            _ => {}
        }
        if string.is_reversed(position as u32) {
            text.push('-');
        } else if form == Form::Genes && letter.starts_with(['+', '-', '–']) {
            text.push('+');
        }
        if form == Form::List || form == Form::Genes && !is_word(letter) {
            quote(letter, &mut text);
        } else {
            text.push_str(letter);
        }
        match form {
            Form::Genes if !joined && string.next(position as u32).is_some() => text.push_str(" @"),
            Form::Genes if !joined => text.push_str(" $"),
            Form::List if !joined => text.push(']'),
            _ => {}
        }
    }
    text
}
