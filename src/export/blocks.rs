//! The blocks of an answer, for spreadsheets and for dot-plot and synteny tools.

use crate::instance::Sequence;
use crate::{Block, Extent, Instance, Solution};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use std::fmt::{self, Formatter, Write};

/// A file format for blocks. Positions count letters within a chromosome.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BlockFormat {
    /// A table with a header and a row for each block.
    Tsv,
    /// minimap2's pairwise mapping format, with A as the query and B as the target.
    Paf,
}

/// The blocks of `solution`, which must be an answer to `instance`.
///
/// ```
/// use maxduo::export::{BlockFormat, blocks};
/// use maxduo::{Chromosome, Instance, solve};
/// let a = Chromosome::linear(["1", "2", "3"]).named("chrI");
/// let b = Chromosome::linear(["-3", "-2", "-1"]).named("chrV");
/// let instance = Instance::from_genomes([a], [b]);
/// let paf = blocks(&instance, &solve(&instance, &Default::default()), BlockFormat::Paf).to_string();
/// assert_eq!(paf, "chrI\t3\t0\t3\t-\tchrV\t3\t0\t3\t3\t3\t255\tbk:i:1\n");
/// ```
pub fn blocks<'i>(
    instance: &'i Instance,
    solution: &'i Solution,
    format: BlockFormat,
) -> impl fmt::Display {
    let maps = [Map::new(&instance.a, 'A'), Map::new(&instance.b, 'B')];
    BlockFile { instance, blocks: &solution.blocks, maps, format }
}

/// The chromosomes of one string, each with a name of its own that holds no space.
struct Map<'i>(Vec<(Extent<'i>, String)>);

/// A position, as 0-based `offset` into a chromosome of `length` letters.
struct Place<'m> {
    name: &'m str,
    length: u32,
    offset: u32,
}

impl<'i> Map<'i> {
    fn new(string: &'i Sequence, side: char) -> Self {
        let mut used = FxHashSet::default();
        let named = string.chromosomes().zip(1..).map(|(extent, number)| {
            let given = extent.name.map(str::trim).filter(|name| !name.is_empty());
            let mut name = given.map_or_else(
                || format!("{side}{number}"),
                |name| name.replace(|c: char| c.is_whitespace() || c.is_control(), "_"),
            );
            while !used.insert(name.clone()) {
                name = format!("{name}.{number}");
            }
            (extent, name)
        });
        Self(named.collect())
    }

    fn place(&self, position: u32) -> Place<'_> {
        let index = self.0.partition_point(|(extent, _)| extent.range.end <= position as usize);
        let (Extent { range, .. }, name) = &self.0[index];
        Place { name, length: range.len() as u32, offset: position - range.start as u32 }
    }
}

struct BlockFile<'i> {
    instance: &'i Instance,
    blocks: &'i [Block],
    maps: [Map<'i>; 2],
    format: BlockFormat,
}

const HEADER: &str = "block\ta_chromosome\ta_start\ta_end\tb_chromosome\tb_start\tb_end\t\
                      direction\tlength\tduos\tgenes";

impl fmt::Display for BlockFile<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let mut numbered = self.blocks.iter().zip(1..);
        match self.format {
            BlockFormat::Tsv => {
                writeln!(out, "{HEADER}")?;
                numbered.try_for_each(|(block, number)| self.row(block, number, out))
            }
            BlockFormat::Paf => {
                numbered.try_for_each(|(block, number)| self.mappings(block, number, out))
            }
        }
    }
}

impl BlockFile<'_> {
    fn places(&self, block: &Block) -> [Place<'_>; 2] {
        [self.maps[0].place(block.a - 1), self.maps[1].place(block.b - 1)]
    }

    /// A spreadsheet reads `-cox1` as a formula and `SEPT2` as a date, but not within brackets.
    fn row(&self, block: &Block, number: usize, out: &mut Formatter) -> fmt::Result {
        write!(out, "{number}")?;
        for Place { name, length, offset } in self.places(block) {
            let guard = if name.starts_with(['=', '+', '-', '@', '"']) { "'" } else { "" };
            let end = (offset + block.length - 1) % length;
            write!(out, "\t{guard}{name}\t{}\t{}", offset + 1, end + 1)?;
        }
        let direction = if block.is_reversed() { "reversed" } else { "forward" };
        write!(out, "\t{direction}\t{}\t{}\t[", block.length, block.duos())?;
        let a = &self.instance.a;
        for (q, i) in a.walk(block.a - 1, false).take(block.length as usize).enumerate() {
            out.write_str(if q == 0 { "" } else { " " })?;
            gene(self.instance.letter(a, i), out)?;
        }
        writeln!(out, "]")
    }

    /// PAF has no circles, so a block is cut wherever it passes the end of one.
    fn mappings(&self, block: &Block, number: usize, out: &mut Formatter) -> fmt::Result {
        let [a, b] = self.places(block);
        let reversed = block.is_reversed();
        let mut done = 0;
        while done < block.length {
            let i = (a.offset + done) % a.length;
            let j = (b.offset + if reversed { block.length - 1 - done } else { done }) % b.length;
            let room_in_b = if reversed { j + 1 } else { b.length - j };
            let length = (block.length - done).min(a.length - i).min(room_in_b);
            let (strand, j) = if reversed { ('-', j + 1 - length) } else { ('+', j) };
            write!(out, "{}\t{}\t{i}\t{}\t{strand}\t", a.name, a.length, i + length)?;
            write!(out, "{}\t{}\t{j}\t{}\t", b.name, b.length, j + length)?;
            writeln!(out, "{length}\t{length}\t255\tbk:i:{number}")?;
            done += length;
        }
        Ok(())
    }
}

/// A name that holds a space, a quote or a control character is quoted as in JSON.
fn gene(name: &str, out: &mut Formatter) -> fmt::Result {
    if !name.contains(|c: char| c.is_whitespace() || c.is_control() || c == '"') {
        return out.write_str(name);
    }
    out.write_char('"')?;
    for c in name.chars() {
        match c {
            '"' | '\\' => write!(out, "\\{c}")?,
            c if c.is_control() => write!(out, "\\u{:04x}", u32::from(c))?,
            c => out.write_char(c)?,
        }
    }
    out.write_char('"')
}
