//! Numbers, lists and names as they stand in messages.

/// `1234567` as `1,234,567`.
pub fn number(n: usize) -> String {
    match n {
        0..1000 => n.to_string(),
        _ => format!("{},{:03}", number(n / 1000), n % 1000),
    }
}

/// Small numbers as words.
pub fn spelled(n: usize) -> String {
    const SMALL: [&str; 10] =
        ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    SMALL.get(n).map_or_else(|| number(n), |word| (*word).into())
}

/// `1 token`, `2 tokens`.
pub fn counted(n: usize, noun: &str) -> String {
    format!("{} {noun}{}", number(n), if n == 1 { "" } else { "s" })
}

/// `x, y and z`, or `x, y and 5 more` where `shown` is only the start of `total` items.
pub fn listed(mut shown: Vec<String>, total: usize) -> String {
    if total > shown.len() {
        shown.push(format!("{} more", number(total - shown.len())));
    }
    match shown.pop() {
        Some(last) if !shown.is_empty() => format!("{} and {last}", shown.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// The notice for `count` lines that were passed over.
pub fn skipped(first: &str, count: usize) -> String {
    let first = shortened(first.trim_ascii());
    match count {
        1 => format!("Skipped “{first}” as a title or remark."),
        _ => format!("Skipped “{first}” and {} more as titles or remarks.", count - 1),
    }
}

/// The start of a user's text, short enough for a message and on one line.
pub fn shortened(text: &str) -> String {
    const MOST: usize = 32;
    let mut chars = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut start: String = chars.by_ref().take(MOST).collect();
    if chars.next().is_some() {
        start.push('…');
    }
    start
}

/// What stands between a genome's name and its chromosome's.
pub const SEPARATORS: &[char] = &['.', ':', '_', '|', '#', '-'];

/// The genomes that records such as `sp1.chr1` and `sp1.chr2` make up, if they do.
pub fn genomes(names: &[String]) -> Vec<String> {
    let mut genomes: Vec<String> = Vec::new();
    for name in names {
        let word = name.split_once(' ').map_or(&**name, |(word, _)| word);
        let genome = word.rsplit_once(SEPARATORS).map_or(word, |(genome, _)| genome);
        if !genomes.iter().any(|known| known == genome) {
            genomes.push(genome.into());
        }
    }
    let named = genomes.iter().all(|genome| genome.starts_with(char::is_alphabetic));
    if named && (2..names.len()).contains(&genomes.len()) { genomes } else { Vec::new() }
}
