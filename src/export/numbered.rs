//! DIMACS and METIS. They hold only numbers, so comments tell which v(i,j) each number is.

use super::GraphFile;
use std::fmt::{Formatter, Result};

pub(super) fn dimacs(file: &GraphFile, out: &mut Formatter) -> Result {
    legend(file, 'c', out)?;
    writeln!(out, "p edge {} {}", file.graph.len(), file.graph.edge_count())?;
    file.edges().try_for_each(|(u, v)| writeln!(out, "e {u} {v}"))
}

pub(super) fn metis(file: &GraphFile, out: &mut Formatter) -> Result {
    legend(file, '%', out)?;
    writeln!(out, "{} {}", file.graph.len(), file.graph.edge_count())?;
    for v in file.graph.vertices() {
        // KaMIS needs them in order.
        let mut neighbours = file.graph.neighbours(v).to_vec();
        neighbours.sort_unstable();
        for (place, w) in neighbours.into_iter().enumerate() {
            write!(out, "{}{}", if place == 0 { "" } else { " " }, w + 1)?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn legend(file: &GraphFile, comment: char, out: &mut Formatter) -> Result {
    writeln!(out, "{comment} The conflict graph G of a Max-Duo instance, from maxduo.")?;
    writeln!(
        out,
        "{comment} Its independent sets are the sets of duos that can be kept together."
    )?;
    file.labels().try_for_each(|(number, label)| writeln!(out, "{comment} {number} {label}"))
}
