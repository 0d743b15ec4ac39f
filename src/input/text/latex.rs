//! LaTeX to the text that it would print.

/// What a command prints, if it is known. A font's argument is left to follow.
fn meaning(name: &str) -> Option<&'static str> {
    #[rustfmt::skip]
    const SYMBOLS: [(&str, &str); 28] = [
        ("langle", "⟨"), ("rangle", "⟩"), ("coloneqq", "="), ("alpha", "α"), ("beta", "β"),
        ("gamma", "γ"), ("delta", "δ"), ("epsilon", "ε"), ("varepsilon", "ε"), ("zeta", "ζ"),
        ("eta", "η"), ("theta", "θ"), ("iota", "ι"), ("kappa", "κ"), ("lambda", "λ"), ("mu", "μ"),
        ("nu", "ν"), ("xi", "ξ"), ("pi", "π"), ("rho", "ρ"), ("sigma", "σ"), ("tau", "τ"),
        ("upsilon", "υ"), ("phi", "φ"), ("varphi", "φ"), ("chi", "χ"), ("psi", "ψ"), ("omega", "ω"),
    ];
    match name {
        "text" | "texttt" | "textit" | "textbf" | "textrm" | "textsf" | "textsc" | "emph"
        | "mbox" | "mathtt" | "mathit" | "mathbf" | "mathrm" | "mathsf" | "mathcal" => Some(""),
        "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "quad" | "qquad"
        | "tt" | "it" | "bf" | "rm" | "displaystyle" | "nonumber" | "item" => Some(" "),
        _ => SYMBOLS.iter().find(|symbol| symbol.0 == name).map(|symbol| symbol.1),
    }
}

/// Splits the text after a backslash into a command's name and the rest.
fn command(text: &str) -> (&str, &str) {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let first = text.chars().next().map_or(0, char::len_utf8);
    text.split_at(letters.max(first))
}

/// Whether `text` has math delimiters or a known command near its start.
fn is_latex(text: &str) -> bool {
    let start =
        &text[..(200..text.len()).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len())];
    let known = |name| meaning(name).is_some() || name == "begin";
    // In a gene order a `$` comes after something; in LaTeX the first one comes before.
    let opens_math = start.split_once('$').is_some_and(|(before, after)| {
        before.is_empty() || before.ends_with([' ', '\n']) && after.starts_with(is_math_start)
    });
    let dollars = opens_math && text.bytes().filter(|&byte| byte == b'$').count() % 2 == 0;
    !start.contains('"')
        && (dollars
            || start.starts_with("\\(")
            || start.starts_with("\\[")
            || start.contains("&=")
            || start.split('\\').skip(1).any(|after| known(command(after).0)))
}

fn is_math_start(c: char) -> bool {
    c.is_alphabetic() || "\\($".contains(c)
}

/// What `text` would print, if it is LaTeX. Unknown commands, and subscripts, stay as they are.
pub fn printed(text: &str) -> Option<String> {
    if !is_latex(text) {
        return None;
    }
    let mut out = String::with_capacity(text.len());
    // For each open brace, whether it is printed.
    let mut braces = Vec::new();
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        match c {
            '$' => {}
            '&' | '~' => out.push(' '),
            '{' => {
                let shown = out.ends_with(['_', '^']);
                braces.push(shown);
                out.extend(shown.then_some(c));
            }
            '}' => out.extend(braces.pop().unwrap_or(true).then_some(c)),
            '\\' => {
                let name;
                (name, rest) = command(rest);
                match name {
                    "(" | ")" | "[" | "]" | "!" => {}
                    "\\" | "\n" => out.push('\n'),
                    "," | ";" | ":" | " " => out.push(' '),
                    "{" | "}" | "$" | "%" | "&" | "#" | "_" => out.push_str(name),
                    "begin" | "end" | "label" => {
                        rest = rest.split_once('}').map_or("", |(_, after)| after);
                    }
                    _ => match meaning(name) {
                        Some(printed) => out.push_str(printed),
                        None => out.extend(["\\", name]),
                    },
                }
            }
            c => out.push(c),
        }
    }
    Some(out)
}
