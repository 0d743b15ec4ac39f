//! The manual page and the shells' completions, both made from the command line's definition.

use crate::args::Command;
use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;
use std::io::{self, Write};

pub fn write_completions(shell: Shell, out: &mut impl Write) -> io::Result<()> {
    // clap_complete panics if a write fails, as on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "maxduo", &mut script);
    out.write_all(&script)
}

/// One page, with a section for each subcommand.
pub fn write_page(out: &mut impl Write) -> io::Result<()> {
    let mut command = Command::command().disable_help_subcommand(true);
    command.build();
    let page = Man::new(command.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_options_section(out)?;
    write_subcommands(&command, out)?;
    let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let examples = examples.split_once('\n').map_or("", |(_heading, lines)| lines);
    writeln!(out, ".SH EXAMPLES\n.nf\n{}\n.fi", examples.replace('-', r"\-"))
}

fn write_subcommands(parent: &clap::Command, out: &mut impl Write) -> io::Result<()> {
    for command in parent.get_subcommands() {
        let (page, mut roff) = (Man::new(command.clone()), Vec::new());
        page.render_description_section(&mut roff)?;
        page.render_synopsis_section(&mut roff)?;
        page.render_options_section(&mut roff)?;
        let name = command.get_bin_name().unwrap_or_default().to_uppercase();
        let body = String::from_utf8_lossy(&roff).replace(".SH DESCRIPTION\n", "");
        write!(out, ".SH \"{name}\"\n{}", body.replace("\n.SH ", "\n.SS "))?;
        write_subcommands(command, out)?;
    }
    Ok(())
}
