//! The suffix array and the longest common prefixes of a text of n integers below O(n), in linear
//! time.
//!
//! The sort is SA-IS. A suffix is *S-type* if it is smaller than the next suffix, and otherwise
//! *L-type*. An *LMS position* (leftmost S) is an S-type position after an L-type one, and an *LMS
//! substring* runs from one such position to the next. The order of the LMS suffixes induces that
//! of all suffixes in two scans. To find it, a first induced sort ranks the LMS substrings, and the
//! text of their ranks is sorted recursively. It is at most half as long, so T(n) = T(n/2) + O(n).
//! The end of the text acts as a sentinel below every letter.
//!
//! See Nong, Zhang and Chan, "Linear suffix array construction by almost pure induced-sorting" (DCC
//! 2009), and for the prefixes Kasai, Lee, Arimura, Arikawa and Park (CPM 2001).

use super::Tally;
use std::ops::ControlFlow::{self, Continue};

const EMPTY: u32 = u32::MAX;

/// The suffix array: the starts of the suffixes of `text`, in sorted order.
pub fn sorted(text: &[u32], work: &mut Tally) -> ControlFlow<(), Vec<u32>> {
    let n = text.len();
    if n < 2 {
        return Continue(vec![0; n]);
    }
    let mut is_s_type = vec![false; n];
    for p in (0..n - 1).rev() {
        is_s_type[p] = text[p] < text[p + 1] || (text[p] == text[p + 1] && is_s_type[p + 1]);
    }
    let is_lms = |p: usize| p > 0 && is_s_type[p] && !is_s_type[p - 1];
    let mut lms = Vec::new();
    let mut lms_index = vec![EMPTY; n];
    for p in (1..n).filter(|&p| is_lms(p)) {
        work.add(10)?;
        lms_index[p] = lms.len() as u32;
        lms.push(p as u32);
    }

    // The last LMS substring ends at the sentinel, so a flag makes it differ from all others.
    let lms_substring = |v: usize| match lms.get(v + 1) {
        Some(&end) => (&text[lms[v] as usize..=end as usize], false),
        None => (&text[lms[v] as usize..], true),
    };
    let mut ranks = vec![0; lms.len()];
    let (mut distinct, mut previous) = (0, None);
    for p in induce(text, &is_s_type, &lms, work)? {
        work.add(10)?;
        if lms_index[p as usize] != EMPTY {
            let v = lms_index[p as usize] as usize;
            distinct += u32::from(previous.replace(lms_substring(v)) != Some(lms_substring(v)));
            ranks[v] = distinct - 1;
        }
    }
    drop(lms_index);
    let mut sorted_lms = sorted(&ranks, work)?;
    for position in &mut sorted_lms {
        *position = lms[*position as usize];
    }
    induce(text, &is_s_type, &sorted_lms, work)
}

/// Induced sorting. The `lms` positions go to the ends of their first letters' buckets, in the
/// given order. A scan from the left then places the L-type suffixes, and one from the right the
/// S-type ones.
fn induce(
    text: &[u32],
    is_s_type: &[bool],
    lms: &[u32],
    work: &mut Tally,
) -> ControlFlow<(), Vec<u32>> {
    let n = text.len();
    let mut starts = vec![0u32; text.iter().max().map_or(0, |&most| most as usize) + 2];
    for &letter in text {
        starts[letter as usize + 1] += 1;
    }
    for letter in 1..starts.len() {
        starts[letter] += starts[letter - 1];
    }
    let mut order = vec![EMPTY; n];
    let mut ends = starts[1..].to_vec();
    for &p in lms.iter().rev() {
        work.add(5)?;
        let end = &mut ends[text[p as usize] as usize];
        *end -= 1;
        order[*end as usize] = p;
    }
    ends.copy_from_slice(&starts[1..]);
    for slot in 0..=n {
        work.add(5)?;
        let after = if slot == 0 { n as u32 } else { order[slot - 1] };
        if after != EMPTY && after > 0 && !is_s_type[after as usize - 1] {
            let start = &mut starts[text[after as usize - 1] as usize];
            order[*start as usize] = after - 1;
            *start += 1;
        }
    }
    for slot in (0..n).rev() {
        work.add(5)?;
        let after = order[slot];
        if after != EMPTY && after > 0 && is_s_type[after as usize - 1] {
            let end = &mut ends[text[after as usize - 1] as usize];
            *end -= 1;
            order[*end as usize] = after - 1;
        }
    }
    Continue(order)
}

/// For each position, the suffix before its own in the suffix array `order`, and the length of
/// their longest common prefix. The least suffix gets `(u32::MAX, 0)`. From one position to the
/// next that length falls by at most 1, so all comparisons together take linear time.
pub fn predecessors(
    text: &[u32],
    order: &[u32],
    work: &mut Tally,
) -> ControlFlow<(), Vec<(u32, u32)>> {
    let mut before = vec![(EMPTY, 0); text.len()];
    for pair in order.windows(2) {
        work.add(5)?;
        before[pair[1] as usize].0 = pair[0];
    }
    let mut lcp = 0;
    for (p, (q, length)) in before.iter_mut().enumerate() {
        work.add(10)?;
        if *q == EMPTY {
            lcp = 0;
            continue;
        }
        let rest = text[p + lcp..].iter().zip(&text[*q as usize + lcp..]);
        lcp += rest.take_while(|(x, y)| x == y).count();
        *length = lcp as u32;
        lcp = lcp.saturating_sub(1);
    }
    Continue(before)
}
