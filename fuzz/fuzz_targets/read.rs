//! Any bytes give an instance or an error, and what the reader says about them is true.
#![no_main]

use libfuzzer_sys::fuzz_target;
use maxduo::input::{
    Case, Header, Ignore, Layout, ReadOptions, Split, read, read_files, read_pair, read_renaming,
    write,
};

/// Overrides by the bits of `x`. An ASCII byte gives none.
fn options(x: u8) -> ReadOptions {
    let mut options = ReadOptions::default();
    let splits = [Split::Cells, Split::Tokens, Split::Genes, Split::Characters];
    match x {
        0..128 => return options,
        128..160 => options.split = splits[usize::from(x >> 3 & 3)],
        160..176 => options.layout = if x & 8 == 0 { Layout::Rows } else { Layout::Columns },
        176..192 => options.header = if x & 8 == 0 { Header::Yes } else { Header::No },
        192..208 => options.case = if x & 8 == 0 { Case::Keep } else { Case::Fold },
        208..224 => options.b_from_a = Some(1),
        224..232 => options.split = Split::Lines,
        232..240 => options.ignore = vec![Ignore::Punctuation, Ignore::Accents, Ignore::Gaps],
        _ => (options.signed, options.circular) = (true, x & 8 == 0),
    }
    (options.compare_anyway, options.literal) = (x & 1 == 1, x & 2 == 2);
    if x & 0x98 == 0x90 {
        options.unify_names = true;
        options.rename = vec![("aaa".into(), "COX1".into())];
    }
    options.records = (x & 4 == 4).then(|| ["2".into(), "1".into()]);
    options
}

fuzz_target!(|data: &[u8]| {
    let Some((&last, bytes)) = data.split_last() else { return };
    let options = options(last);
    if let Ok(names) = read_renaming(bytes) {
        assert!(names.iter().all(|(old, new)| !old.is_empty() && !new.is_empty()));
    }
    let fields = str::from_utf8(bytes).ok().and_then(|text| text.split_once('\u{c}'));
    let read_with = |options: &ReadOptions| match fields {
        Some((a, b)) if last % 2 == 0 => read_files(a.as_bytes(), b.as_bytes(), options),
        Some((a, b)) => read_pair(a, b, options),
        // An annotation holds only one string.
        None if bytes.len() % 2 == 1 => read_files(bytes, bytes, options),
        None => read(bytes, options),
    };
    let reading = match read_with(&options) {
        Ok(reading) => reading,
        Err(error) => return assert!(!error.to_string().is_empty()),
    };
    let mut a: Vec<&str> = reading.instance.a().collect();
    let mut b: Vec<&str> = reading.instance.b().collect();
    assert!(!a.is_empty() && !b.is_empty() && !a.contains(&"") && !b.contains(&""));
    a.sort_unstable();
    b.sort_unstable();
    let balanced = reading.surplus().is_none();
    assert!(balanced || options.compare_anyway);
    assert!(options.signed || balanced == (a == b));
    assert_eq!(reading.instance.k() >= 3, reading.repeated().is_some());
    if balanced && options.b_from_a.is_none() {
        let mut counting = ReadOptions::default();
        (counting.signed, counting.circular) = (options.signed, options.circular);
        let again = read(write(&reading.instance).as_bytes(), &counting);
        assert_eq!(again.map(|again| again.instance), Ok(reading.instance));
    }
});
