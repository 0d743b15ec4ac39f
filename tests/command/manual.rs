use crate::run;

/// The long flags that a subcommand's help lists.
fn flags_of(subcommand: &str) -> Vec<String> {
    let help = run(&format!("{subcommand} -h"), "").out;
    let flags = help.split_whitespace().filter_map(|word| word.strip_prefix("--"));
    let name = |flag: &str| flag.chars().take_while(|&c| c.is_alphanumeric() || c == '-').collect();
    flags.map(name).collect()
}

#[test]
fn the_manual_page_has_a_section_with_the_flags_of_each_subcommand() {
    let page = run("manual", "").out.replace(r"\-", "-");
    assert_eq!(page.matches("\n.TH maxduo 1").count(), 1);
    assert!(page.is_ascii());
    assert_eq!(page.matches("What counts as one letter").count(), 1);
    for subcommand in ["solve", "generate", "export trace", "export dot"] {
        let heading = format!(".SH \"MAXDUO {}\"", subcommand.to_uppercase());
        let section = page.split_once(&heading).expect(&heading).1.split("\n.SH ").next().unwrap();
        let flags = flags_of(subcommand);
        assert!(flags.len() > 1);
        for flag in flags {
            assert!(section.contains(&format!("--{flag}")), "{subcommand} --{flag}");
        }
    }
}

#[test]
fn each_shell_gets_every_flag() {
    let flags = flags_of("solve");
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = run(&format!("completions {shell}"), "").out;
        assert!(flags.iter().all(|flag| script.contains(flag)), "{shell}");
    }
}

#[cfg(unix)]
#[test]
fn bash_completes_a_method() {
    let typed = "COMP_WORDS=(maxduo solve --method exa); COMP_CWORD=3; _maxduo maxduo exa --method";
    let script = format!("{}\n{typed}; echo ${{COMPREPLY[*]}}", run("completions bash", "").out);
    let bash = std::process::Command::new("bash").args(["-c", &script]).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&bash.stdout), "exact\n");
}
