//! The entrances: from bytes or text, through records, to a reading.

use super::decode::decode;
use super::error::ReadError;
use super::find::{of_fields, of_files, of_one};
use super::formats::table::renaming::renaming;
use super::letters;
use super::limits::MAX_BYTES;
use super::options::ReadOptions;
use super::reading::Reading;
use super::records::record::Records;
use super::text::clean::Text;

/// Reads a file that holds both strings.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    read_records(of_one(&decode(bytes, options)?, options)?, options)
}

/// Reads two files that hold one string each. If they hold more,
/// [`records`](ReadOptions::records) picks two.
pub fn read_files(a: &[u8], b: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    let texts = [decode(a, options)?, decode(b, options)?];
    read_records(of_files(&texts, options)?, options)
}

/// Reads two strings that were given apart. If one is blank, the other may hold both.
///
/// ```
/// use maxduo::input::{ReadOptions, read_pair};
/// let reading = read_pair("A = (a, b, c)", "cab", &ReadOptions::default())?;
/// assert!(reading.instance.b().eq(["c", "a", "b"]));
/// # Ok::<(), maxduo::input::ReadError>(())
/// ```
pub fn read_pair(a: &str, b: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    if a.len().saturating_add(b.len()) > MAX_BYTES {
        return Err(ReadError::TooManyBytes);
    }
    let texts = [Text::new(a.into())?, Text::new(b.into())?];
    match texts.iter().position(Text::is_blank) {
        Some(blank) => read_records(of_one(&texts[1 - blank], options)?, options),
        None => {
            let options = ReadOptions { records: None, ..options.clone() };
            read_records(of_fields(&texts, &options)?, &options)
        }
    }
}

/// Reads a table of two columns for [`rename`](ReadOptions::rename): each gene's name, and the name
/// to give it.
///
/// ```
/// use maxduo::input::{ReadOptions, read_pair, read_renaming};
/// let mut options = ReadOptions::default();
/// options.rename = read_renaming(b"Hoxa1,Hox1\nHoxb1,Hox1\n")?;
/// let reading = read_pair("Hoxa1 Evx", "Evx Hoxb1", &options)?;
/// assert!(reading.instance.b().eq(["Evx", "Hox1"]));
/// # Ok::<(), maxduo::input::ReadError>(())
/// ```
pub fn read_renaming(bytes: &[u8]) -> Result<Vec<(String, String)>, ReadError> {
    renaming(&decode(bytes, &ReadOptions::default())?.raw)
}

fn read_records(found: Records, options: &ReadOptions) -> Result<Reading, ReadError> {
    let [a, b] = found.pick(options)?;
    let mut reading = letters::read::read([&a, &b], options)?;
    reading.notices.retain(|notice| !found.notices.contains(notice));
    reading.notices.splice(0..0, found.notices.iter().cloned());
    reading.alternatives.extend_from_slice(&found.offers);
    if let Some(surplus) = (!reading.instance.is_balanced()).then(|| reading.surplus()).flatten() {
        if !options.compare_anyway {
            return Err(ReadError::NotPermutations(Box::new(reading)));
        }
        reading.notices.push(format!("{}; the surplus stays unmatched.", surplus.summary));
    }
    Ok(reading)
}
