//! The manual page and the shells' completions, both made from the command line's definition.

use crate::args::Command;
use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;
use std::collections::HashSet;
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
    let (page, mut roff) = (Man::new(command.clone()), Vec::new());
    page.render_title(&mut roff)?;
    page.render_name_section(&mut roff)?;
    page.render_synopsis_section(&mut roff)?;
    page.render_options_section(&mut roff)?;
    let mut described = command.get_arguments().map(ToString::to_string).collect();
    write_subcommands(&command, &mut described, &mut roff)?;
    let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let examples = examples.split_once('\n').map_or("", |(_heading, lines)| lines);
    writeln!(roff, ".SH EXAMPLES\n.nf\n{}\n.fi", examples.replace('-', r"\-"))?;

    // groff takes its input for Latin-1.
    String::from_utf8_lossy(&roff).chars().try_for_each(|sign| match sign.is_ascii() {
        true => write!(out, "{sign}"),
        false => write!(out, r"\[u{:04X}]", u32::from(sign)),
    })
}

/// Each argument is described once, under the first subcommand that takes it.
fn write_subcommands(
    parent: &clap::Command,
    described: &mut HashSet<String>,
    out: &mut impl Write,
) -> io::Result<()> {
    for command in parent.get_subcommands() {
        let (page, mut roff) = (Man::new(command.clone()), Vec::new());
        page.render_description_section(&mut roff)?;
        page.render_synopsis_section(&mut roff)?;
        let fresh: Vec<_> =
            command.get_arguments().filter(|arg| described.insert(arg.to_string())).collect();
        if !fresh.is_empty() {
            Man::new(clap::Command::new("").args(fresh).disable_help_flag(true))
                .render_options_section(&mut roff)?;
        }
        let name = command.get_bin_name().unwrap_or_default().to_uppercase();
        let body = String::from_utf8_lossy(&roff).replace(".SH DESCRIPTION\n", "");
        write!(out, ".SH \"{name}\"\n{}", body.replace("\n.SH ", "\n.SS "))?;
        write_subcommands(command, described, out)?;
    }
    Ok(())
}
