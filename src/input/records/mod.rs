//! What the formats give: records, each with one string.

pub mod body;
pub mod record;
pub mod written;
