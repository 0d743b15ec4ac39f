//! The formats. Each finds its records by its own rules, without comparing their letters.

pub mod benchmark;
pub mod blocks;
mod brackets;
pub mod clustal;
mod fasta;
pub mod fastq;
pub mod genbank;
mod gene_order;
pub mod gff;
pub mod headed;
pub mod json;
pub mod notation;
pub mod table;
pub mod unread;
