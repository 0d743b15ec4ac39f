//! How much input the reader takes.

/// The largest input, in bytes, once it is unpacked.
pub const MAX_BYTES: usize = 64 << 20;

/// The most letters in one string.
pub const MAX_LETTERS: usize = 2_000_000;

/// The most records that one file may offer to pick from.
pub const MAX_RECORDS: usize = 10_000;

/// Two gene orders with a line for each gene have the most.
pub const MOST_LINES: usize = 2 * MAX_LETTERS + 100;
