//! A matching that a student changes by flipping letters between straight and crossed.

use crate::graph::{DuoIndex, Switches};
use crate::{Instance, Solution};

/// The matching `partners` with the letters at the positions `flips` of A flipped.
///
/// Positions are 1-based. `partners[i]` is the position in B of position `i` of A, or 0, and a
/// switch that it leaves open starts straight. `None` if k > 2, if `partners` pairs unequal
/// letters, or if a position is not in its string.
pub(crate) fn flipped(instance: &Instance, partners: &[u32], flips: &[u32]) -> Option<Solution> {
    let switches = (instance.k() <= 2).then(|| Switches::new(instance))?;
    let letter_at = |letters: &[u32], at: u32| letters.get(at.checked_sub(1)? as usize).copied();
    let mut crossed = vec![false; instance.alphabet.len()];
    for (i, &j) in (0..).zip(partners).filter(|&(_, &j)| j > 0) {
        if letter_at(&instance.a.letters, i)? != letter_at(&instance.b.letters, j)? {
            return None;
        }
        if let Some(setting) = switches.setting_for((i - 1, j - 1)) {
            crossed[setting.letter as usize] = setting.crossed;
        }
    }
    for &i in flips {
        crossed[letter_at(&instance.a.letters, i)? as usize] ^= true;
    }

    let mut matching = vec![None; instance.a.len()];
    for (i, j) in switches.matching(|letter| crossed[letter as usize]) {
        matching[i as usize] = Some(j + 1);
    }
    let bound = DuoIndex::new(instance).counting_bound();
    let solution = Solution::of_matching(instance, matching, 0, bound);
    Some(Solution { chosen: solution.duos, ..solution })
}
