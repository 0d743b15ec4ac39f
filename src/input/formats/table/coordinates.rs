//! Positions and strands, as people and spreadsheets write them.

use crate::input::annotation::model::position;

/// Whether a strand is the reverse one. H and L are a mitochondrion's heavy and light strands, J
/// and N its majority and minority strands, and W and C Watson's and Crick's.
pub fn strand(cell: &str) -> Option<bool> {
    const SPELLINGS: [&str; 2] = [
        "+ 1 +1 1.0 > → plus forward fwd f positive pos sense top direct watson w heavy h j",
        "- – — -1 –1 -1.0 < ← minus reverse rev r negative neg antisense bottom complement crick c \
         light l n",
    ];
    let cell = cell.trim_matches(['(', ')', '\'']);
    let is_among = |spellings: &&str| spellings.split(' ').any(|x| x.eq_ignore_ascii_case(cell));
    match cell {
        "+" => Some(false),
        "-" => Some(true),
        _ => SPELLINGS.iter().position(is_among).map(|at| at == 1),
    }
}

/// The two ends of `100..190` or `100-190`.
pub fn range(cell: &str) -> Option<(&str, &str)> {
    let (start, end) = cell.split_once("..").or_else(|| cell.split_once(['-', '–']))?;
    start.trim_ascii_end().ends_with(|c: char| c.is_ascii_digit()).then_some((start, end))
}

/// How one table writes its numbers.
pub struct Numbers {
    /// Which of the comma and the point part the thousands. The others start a fraction.
    grouping: Vec<char>,
}

impl Numbers {
    /// A mark parts thousands if it could do so in all of the `cells`.
    pub fn new<'c>(cells: impl Iterator<Item = &'c str>) -> Self {
        let mut grouping = vec![',', '.'];
        for cell in cells.filter(|cell| cell.contains([',', '.'])) {
            grouping.retain(|&mark| !cell.contains(mark) || groups(cell, mark));
        }
        Self { grouping }
    }

    pub fn parse(&self, cell: &str) -> Option<f64> {
        let number = position(cell).or_else(|| {
            let is_idle = |c: char| " '_<>".contains(c) || self.grouping.contains(&c);
            cell.replace(is_idle, "").replace(',', ".").parse().ok()
        });
        number.filter(|number| number.abs() < 1e18)
    }

    /// Whether `cell` could also be read as a fraction.
    pub fn is_doubtful(&self, cell: &str) -> bool {
        cell.matches([',', '.']).count() == 1 && cell.contains(&self.grouping[..])
    }
}

fn groups(cell: &str, mark: char) -> bool {
    let other = if mark == ',' { '.' } else { ',' };
    let (whole, fraction) = cell.split_once(other).unwrap_or((cell, ""));
    let groups: Vec<&str> = whole.trim_matches(['-', '<', '>', ' ']).split(mark).collect();
    let [first, middle @ .., last] = &groups[..] else { return false };
    let are_digits = groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()));
    let starts = (1..=3).contains(&first.len()) && !first.starts_with('0');
    // India writes 1,00,000.
    let goes_on = middle.iter().all(|group| (2..=3).contains(&group.len())) && last.len() == 3;
    are_digits && starts && goes_on && !fraction.contains(mark)
}
