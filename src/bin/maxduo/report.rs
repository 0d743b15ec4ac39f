//! An answer for people: the reading, both strings cut into blocks, and what is proven.

use crate::remarks::{self, Answer};
use crate::terminal::{harmless, steers};
use maxduo::Block;
use std::io::{Result, Write};
use unicode_segmentation::UnicodeSegmentation;

/// The most letters of each string that a terminal is shown.
const SCREENFUL: usize = 600;

pub fn write(answer: &Answer, to_terminal: bool, out: &mut impl Write) -> Result<()> {
    let (instance, blocks) = (&answer.input.instance, &answer.solution.blocks);
    for line in remarks::on_reading(&answer.input) {
        writeln!(out, "{}", harmless(&line))?;
    }
    let single = |letter: &str| letter.len() == 1 || letter.graphemes(true).count() == 1;
    let run_together = instance.a().chain(instance.b()).all(|x| single(x) && !needs_quotes(x));
    let style = Style {
        between: if run_together { "" } else { " " },
        limit: if to_terminal { SCREENFUL } else { usize::MAX },
    };
    write!(out, "\nA = ")?;
    let unmatched_a = style.write_string(instance.a(), blocks, |block| block.a, out)?;
    write!(out, "B = ")?;
    let unmatched_b = style.write_string(instance.b(), blocks, |block| block.b, out)?;
    if unmatched_a || unmatched_b {
        writeln!(out, "Letters in parentheses are unmatched.")?;
    }
    writeln!(out)?;
    for line in remarks::on_result(&answer.solution).into_iter().chain(remarks::on_run(answer)) {
        writeln!(out, "{}", harmless(&line))?;
    }
    Ok(())
}

struct Style {
    /// What stands between the letters of a block.
    between: &'static str,
    limit: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Unmatched,
    Starts,
    Continues,
}

impl Style {
    /// Returns whether it showed an unmatched letter.
    fn write_string<'l>(
        &self,
        letters: impl ExactSizeIterator<Item = &'l str>,
        blocks: &[Block],
        start: fn(&Block) -> u32,
        out: &mut impl Write,
    ) -> Result<bool> {
        let mut roles = vec![Role::Unmatched; letters.len()];
        for block in blocks {
            let own = &mut roles[start(block) as usize - 1..][..block.length as usize];
            own.fill(Role::Continues);
            own[0] = Role::Starts;
        }
        let (shown, hidden) = roles.split_at(roles.len().min(self.limit));
        for (place, (letter, &role)) in letters.zip(shown).enumerate() {
            let before = if role == Role::Continues { self.between } else { " | " };
            let (open, close) = if role == Role::Unmatched { ("(", ")") } else { ("", "") };
            write!(out, "{}{open}", if place == 0 { "" } else { before })?;
            if needs_quotes(letter) {
                write!(out, "{}{close}", harmless(&serde_json::to_string(letter)?))?;
            } else {
                write!(out, "{letter}{close}")?;
            }
        }
        if !hidden.is_empty() {
            write!(out, " … and {} more (a file or pipe gets them all)", hidden.len())?;
        }
        writeln!(out)?;
        Ok(shown.contains(&Role::Unmatched))
    }
}

/// Whether the letter could be taken for the marks around it, or could not be seen.
fn needs_quotes(letter: &str) -> bool {
    letter.contains(|c: char| c.is_whitespace() || steers(c) || "|()\"".contains(c))
}
