//! Suffix sorting by induction (Nong, Zhang and Chan's SA-IS), for any alphabet, in linear time.

use super::Tally;
use std::ops::ControlFlow::{self, Continue};

const EMPTY: u32 = u32::MAX;

/// The starts of the suffixes of `text`, in sorted order. Each recursion at least halves the text.
pub fn sorted(text: &[u32], work: &mut Tally) -> ControlFlow<(), Vec<u32>> {
    let n = text.len();
    if n < 2 {
        return Continue(vec![0; n]);
    }
    let mut rising = vec![false; n];
    for p in (0..n - 1).rev() {
        rising[p] = text[p] < text[p + 1] || (text[p] == text[p + 1] && rising[p + 1]);
    }
    let is_valley = |p: usize| p > 0 && rising[p] && !rising[p - 1];
    let mut valleys = Vec::new();
    let mut number = vec![EMPTY; n];
    for p in (1..n).filter(|&p| is_valley(p)) {
        work.add(10)?;
        number[p] = valleys.len() as u32;
        valleys.push(p as u32);
    }

    // One induction sorts the stretches from valley to valley; their ranks form a shorter text.
    let stretch = |v: usize| match valleys.get(v + 1) {
        Some(&end) => (&text[valleys[v] as usize..=end as usize], false),
        None => (&text[valleys[v] as usize..], true),
    };
    let mut ranks = vec![0; valleys.len()];
    let (mut distinct, mut previous) = (0, None);
    for p in induce(text, &rising, &valleys, work)? {
        work.add(10)?;
        if number[p as usize] != EMPTY {
            let v = number[p as usize] as usize;
            distinct += u32::from(previous.replace(stretch(v)) != Some(stretch(v)));
            ranks[v] = distinct - 1;
        }
    }
    drop(number);
    let mut seeds = sorted(&ranks, work)?;
    for seed in &mut seeds {
        *seed = valleys[*seed as usize];
    }
    induce(text, &rising, &seeds, work)
}

/// Derives the order of all suffixes from that of the valleys.
fn induce(
    text: &[u32],
    rising: &[bool],
    valleys: &[u32],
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
    for &p in valleys.iter().rev() {
        work.add(5)?;
        let end = &mut ends[text[p as usize] as usize];
        *end -= 1;
        order[*end as usize] = p;
    }
    ends.copy_from_slice(&starts[1..]);
    for slot in 0..=n {
        work.add(5)?;
        let after = if slot == 0 { n as u32 } else { order[slot - 1] };
        if after != EMPTY && after > 0 && !rising[after as usize - 1] {
            let start = &mut starts[text[after as usize - 1] as usize];
            order[*start as usize] = after - 1;
            *start += 1;
        }
    }
    for slot in (0..n).rev() {
        work.add(5)?;
        let after = order[slot];
        if after != EMPTY && after > 0 && rising[after as usize - 1] {
            let end = &mut ends[text[after as usize - 1] as usize];
            *end -= 1;
            order[*end as usize] = after - 1;
        }
    }
    Continue(order)
}

/// For each suffix but the first: the one before it in the sorted `order`, and how many letters the
/// two share (Kasai and others).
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
    let mut shared = 0;
    for (p, (q, length)) in before.iter_mut().enumerate() {
        work.add(10)?;
        if *q == EMPTY {
            shared = 0;
            continue;
        }
        let rest = text[p + shared..].iter().zip(&text[*q as usize + shared..]);
        shared += rest.take_while(|(x, y)| x == y).count();
        *length = shared as u32;
        shared = shared.saturating_sub(1);
    }
    Continue(before)
}
