//! How each family is made, in linear time. Letters are small integers.

use oorandom::Rand32;

pub type Pair = (Vec<u32>, Vec<u32>);

fn below(limit: usize, rng: &mut Rand32) -> usize {
    rng.rand_range(0..limit as u32) as usize
}

pub fn shuffle<T>(items: &mut [T], rng: &mut Rand32) {
    for last in (1..items.len()).rev() {
        items.swap(last, below(last + 1, rng));
    }
}

/// Every letter twice (one of them once, if `n` is odd), in random order.
pub fn doubled(n: usize, rng: &mut Rand32) -> Vec<u32> {
    let mut letters: Vec<u32> = (0..n as u32).map(|x| x / 2).collect();
    shuffle(&mut letters, rng);
    letters
}

pub fn shuffled(a: Vec<u32>, rng: &mut Rand32) -> Pair {
    let mut b = a.clone();
    shuffle(&mut b, rng);
    (a, b)
}

pub fn block_moves(n: usize, rng: &mut Rand32) -> Pair {
    let a = doubled(n, rng);
    let b = cut_and_shuffle(&a, n / 4, rng);
    (a, b)
}

pub fn tangle(n: usize, rng: &mut Rand32) -> Pair {
    let a = doubled(n, rng);
    let b = euler_trail(&a, (0..n.div_ceil(2)).map(|_| below(2, rng) == 0).collect());
    (a, b)
}

pub fn knot(n: usize, rng: &mut Rand32) -> Pair {
    let a = doubled(n, rng);
    let b = euler_trail(&a, vec![true; n.div_ceil(2)]);
    (a, b)
}

pub fn mixed(n: usize, rng: &mut Rand32) -> Pair {
    let core = (n / 3 * 2 + n % 2).min(n);
    let (a, b) = knot(core, rng);
    let letters = core.div_ceil(2);
    let mut grown: Vec<Vec<u32>> = (0..letters as u32).map(|letter| vec![letter]).collect();
    let growing = (core / 6).max(1);
    if letters == 0 {
        return shuffled(doubled(n, rng), rng);
    }
    for extra in 0..(n - core) / 2 {
        grown[below(growing, rng)].push((letters + extra) as u32);
    }
    let grow = |string: Vec<u32>| -> Vec<u32> {
        string.into_iter().flat_map(|letter| grown[letter as usize].iter().copied()).collect()
    };
    (grow(a), cut_and_shuffle(&grow(b), 1 + n / 25, rng))
}

fn cut_and_shuffle(string: &[u32], cuts: usize, rng: &mut Rand32) -> Vec<u32> {
    let mut ends: Vec<usize> = (0..cuts).map(|_| below(string.len() + 1, rng)).collect();
    ends.extend([0, string.len()]);
    ends.sort_unstable();
    let mut pieces: Vec<&[u32]> = ends.windows(2).map(|end| &string[end[0]..end[1]]).collect();
    shuffle(&mut pieces, rng);
    pieces.concat()
}

/// An Euler trail over A's duos. At a letter for which `jumps` is set, it continues from the
/// letter's other copy.
///
/// Such a walk may close early. Toggling a letter whose copies lie on different closed walks joins
/// them, so a few toggles leave one walk over every duo.
fn euler_trail(a: &[u32], mut jumps: Vec<bool>) -> Vec<u32> {
    let mut twin: Vec<usize> = (0..a.len()).collect();
    let mut first = vec![None; jumps.len()];
    for (position, &letter) in a.iter().enumerate() {
        twin.swap(position, *first[letter as usize].get_or_insert(position));
    }
    let next = |position: usize, jumps: &[bool]| {
        (if jumps[a[position] as usize] { twin[position] } else { position } + 1) % a.len()
    };
    let mut reached = vec![false; a.len()];
    let mut pending: Vec<usize> = (0..a.len().min(1)).collect();
    while let Some(start) = pending.pop() {
        if reached[start] {
            continue;
        }
        let mut position = start;
        while !std::mem::replace(&mut reached[position], true) {
            pending.push(twin[position]);
            position = next(position, &jumps);
        }
        if start != 0 {
            jumps[a[start] as usize] ^= true;
        }
    }
    let walk = std::iter::successors(Some(0), |&at| (!a.is_empty()).then(|| next(at, &jumps)));
    walk.take(a.len()).map(|position| a[position]).collect()
}
