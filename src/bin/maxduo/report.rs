//! An answer for people: the reading, both strings cut into blocks, and what is proven.

use crate::reading::Input;
use crate::remarks::{self, Answer};
use crate::terminal::{harmless, steers};
use maxduo::input::Split;
use maxduo::{Block, Extent, Instance, Solution};
use std::io::{Result, Write};
use unicode_segmentation::UnicodeSegmentation;

/// The most letters of each string that a terminal is shown.
const SCREENFUL: usize = 600;

pub fn write(answer: &Answer, to_terminal: bool, out: &mut impl Write) -> Result<()> {
    let (instance, solution) = (&answer.input.instance, &answer.solution);
    for line in remarks::on_reading(&answer.input) {
        writeln!(out, "{}", harmless(&line))?;
    }
    let style = Style::new(&answer.input, if to_terminal { SCREENFUL } else { usize::MAX });
    let mut marks = Marks::default();
    write!(out, "\nA = ")?;
    let a = Cut::new(instance.chromosomes_of_a().collect(), &solution.blocks, |block| block.a);
    style.write_string(instance.a(), &a, &mut marks, out)?;
    write!(out, "B = ")?;
    let b = Cut::new(instance.chromosomes_of_b().collect(), &solution.blocks, |block| block.b);
    style.write_string(instance.b(), &b, &mut marks, out)?;
    for line in marks.explained() {
        writeln!(out, "{line}")?;
    }
    writeln!(out)?;
    let [found, proven] = remarks::on_result(solution);
    let breakpoints = style.genomes.then(|| on_breakpoints(instance, solution));
    let results = [found].into_iter().chain(breakpoints).chain([proven]);
    for line in results.chain(remarks::on_claims(answer)).chain(remarks::on_run(answer)) {
        writeln!(out, "{}", harmless(&line))?;
    }
    Ok(())
}

fn on_breakpoints(instance: &Instance, solution: &Solution) -> String {
    let breakpoints = remarks::counted(solution.breakpoints, "breakpoint");
    if !instance.is_signed() {
        return format!("A has {breakpoints}.");
    }
    let reversed = solution.blocks.iter().filter(|block| block.is_reversed()).count();
    format!("A has {breakpoints}; B has {} reversed.", remarks::counted(reversed, "block"))
}

/// What a letter is to its block.
#[derive(Clone, Copy, Default)]
struct Role {
    matched: bool,
    /// Whether the duo that ends here is kept.
    continues: bool,
    reversed: bool,
}

/// One string's chromosomes, and the role of each of its letters.
struct Cut<'i> {
    chromosomes: Vec<Extent<'i>>,
    roles: Vec<Role>,
}

impl<'i> Cut<'i> {
    fn new(chromosomes: Vec<Extent<'i>>, blocks: &[Block], start: fn(&Block) -> u32) -> Self {
        let mut roles = vec![Role::default(); chromosomes.last().map_or(0, |last| last.range.end)];
        for block in blocks {
            let first = start(block) as usize - 1;
            let range = &chromosomes[chromosomes.partition_point(|c| c.range.end <= first)].range;
            let round = (first..range.end).chain(range.start..first);
            for at in round.take(block.length as usize) {
                let continues = at != first || block.closed;
                roles[at] = Role { matched: true, continues, reversed: block.is_reversed() };
            }
        }
        Self { chromosomes, roles }
    }
}

/// Which marks were shown, and so need a word.
#[derive(Default)]
struct Marks {
    unmatched: bool,
    reversed: bool,
    circle: bool,
}

impl Marks {
    fn explained(&self) -> impl Iterator<Item = &str> {
        let lines = [
            (self.unmatched, "Letters in parentheses are unmatched."),
            (self.reversed, "Blocks in <angle brackets> are reversed in the other string."),
            (self.circle, "@ leads back to the start of a circle; \"| @\" cuts it there."),
        ];
        lines.into_iter().filter(|(shown, _)| *shown).map(|(_, line)| line)
    }
}

struct Style {
    /// What stands between the letters of a block.
    between: &'static str,
    limit: usize,
    /// Whether there are signs, circles or several chromosomes.
    genomes: bool,
    /// The characters that have a meaning of their own in this report.
    reserved: &'static str,
}

impl Style {
    fn new(Input { instance, split, .. }: &Input, limit: usize) -> Self {
        let marked = instance.is_signed() || !instance.is_plain();
        let several = instance.chromosomes_of_a().chain(instance.chromosomes_of_b()).count() > 2;
        let reserved = if marked { "|()\"<>@" } else { "|()\"" };
        let spaced = Self { between: " ", limit, genomes: marked || several, reserved };
        let letters = || instance.a().chain(instance.b());
        let single = |letter: &str| letter.len() == 1 || letter.graphemes(true).count() == 1;
        let numbers = letters().all(|letter| letter.bytes().all(|byte| byte.is_ascii_digit()));
        let items = *split == Split::Genes || numbers && *split != Split::Characters;
        let run_together = !items && letters().all(|x| single(x) && !spaced.needs_quotes(x));
        if run_together { Self { between: "", ..spaced } } else { spaced }
    }

    /// Each chromosome has a line, and of several, each has its name.
    fn write_string<'l>(
        &self,
        mut letters: impl Iterator<Item = &'l str>,
        Cut { chromosomes, roles }: &Cut,
        marks: &mut Marks,
        out: &mut impl Write,
    ) -> Result<()> {
        for Extent { range, circular, name, .. } in chromosomes {
            if range.start >= self.limit {
                break;
            }
            write!(out, "{}", if range.start == 0 { "" } else { "\n    " })?;
            if let Some(name) = name.filter(|_| chromosomes.len() > 1) {
                write!(out, "{}: ", harmless(name))?;
            }
            let shown = &roles[range.start..range.end.min(self.limit)];
            self.write_letters(&mut letters, shown, out)?;
            marks.unmatched |= shown.iter().any(|role| !role.matched);
            marks.reversed |= shown.iter().any(|role| role.reversed);
            if *circular && range.end <= self.limit {
                write!(out, "{}", if shown[0].continues { " @" } else { " | @" })?;
                marks.circle = true;
            }
        }
        if roles.len() > self.limit {
            write!(out, " … and {} more (a file or pipe gets them all)", roles.len() - self.limit)?;
        }
        writeln!(out)
    }

    fn write_letters<'l>(
        &self,
        letters: impl Iterator<Item = &'l str>,
        roles: &[Role],
        out: &mut impl Write,
    ) -> Result<()> {
        for (place, (role, letter)) in roles.iter().zip(letters).enumerate() {
            let before = if role.continues { self.between } else { " | " };
            let (open, close) = match role {
                Role { matched: false, .. } => ("(", ")"),
                Role { reversed: true, .. } => ("<", ">"),
                _ => ("", ""),
            };
            let open = if place == 0 || !role.continues { open } else { "" };
            let goes_on = roles.get(place + 1).is_some_and(|next| next.continues);
            let close = if goes_on { "" } else { close };
            write!(out, "{}{open}", if place == 0 { "" } else { before })?;
            if self.needs_quotes(letter) {
                write!(out, "{}{close}", harmless(&serde_json::to_string(letter)?))?;
            } else {
                write!(out, "{letter}{close}")?;
            }
        }
        Ok(())
    }

    /// Whether the letter could be taken for the marks around it, or could not be seen.
    fn needs_quotes(&self, letter: &str) -> bool {
        letter.contains(|c: char| c.is_whitespace() || steers(c) || self.reserved.contains(c))
    }
}
