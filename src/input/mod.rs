//! Text and files to an [`Instance`], as people really paste and save them.
//!
//! Bytes are unpacked and decoded; their format is recognized, and gives records by its own rules;
//! and two records are cut into letters, in the most literal way that makes them permutations of
//! each other. The result says what was done.
//!
//! ```
//! use maxduo::input::{ReadOptions, read};
//! let reading = read(b"eleven plus two\ntwelve plus one\n", &ReadOptions::default())?;
//! assert_eq!(reading.description, "13 characters; spaces ignored");
//! assert_eq!(reading.instance.k(), 3);
//! # Ok::<(), maxduo::input::ReadError>(())
//! ```

mod annotation;
mod bytes;
mod decode;
mod encoding;
mod error;
#[cfg(feature = "wasm")]
pub(crate) mod fields;
mod find;
mod formats;
mod guess;
mod letters;
mod limits;
pub(crate) mod marks;
mod names;
mod options;
mod read;
mod reading;
mod records;
mod text;
pub(crate) mod words;
mod write;

pub use encoding::Encoding;
pub use error::ReadError;
pub use limits::{MAX_BYTES, MAX_LETTERS, MAX_RECORDS};
pub use marks::Marks;
pub use options::{Case, Header, Ignore, Layout, ReadOptions, Split};
pub use read::{read, read_files, read_pair, read_renaming};
pub use reading::{Alternative, Reading};
pub use write::{write, write_pair};
