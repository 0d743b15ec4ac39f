//! Text and files to an [`Instance`](crate::Instance).
