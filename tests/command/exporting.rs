use crate::{FIGURE_2_4, assert_says, finish, generated, run, start};
use maxduo::Instance;
use maxduo::export::{GraphFormat, graph};
use serde_json::json;

#[test]
fn each_graph_format_is_the_library_s() {
    let instance = Instance::new("a b c a b".split(' '), "a b a b c".split(' '));
    let formats =
        [("dimacs", GraphFormat::Dimacs), ("metis", GraphFormat::Metis), ("dot", GraphFormat::Dot)];
    for (name, format) in formats {
        let outcome = run(&format!("export {name}"), "abcab\nababc");
        assert_says(&outcome.err, &["Read 5 characters"]);
        assert_eq!(outcome.text(), graph(&instance, format).unwrap().to_string());
    }
}

#[test]
fn the_trace_holds_the_result_and_the_steps() {
    let result = run("export result", FIGURE_2_4).json();
    assert_eq!(result, run("solve --json", FIGURE_2_4).json());
    let mut trace = run("export trace", FIGURE_2_4).json();
    let [vertices, events] =
        ["vertices", "events"].map(|key| trace.as_object_mut().unwrap().remove(key).unwrap());
    assert_eq!(trace, result);
    assert_eq!(vertices[0], json!([1, 7]));
    let contraction = events.as_array().unwrap().iter().find(|event| event["kind"] == "contract");
    assert_eq!(contraction.unwrap()["series"], json!({"a": [2, 8], "b": [2, 8], "p": 2}));
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let knot = generated("knot 50000");
    for words in ["solve", "solve --json", "export dot", "export trace", "generate knot 50000"] {
        let mut child = start(words, &knot);
        drop(child.stdout.take());
        let outcome = finish(child);
        assert_eq!(outcome.code, Some(0), "{words}: {}", outcome.err);
        assert!(!outcome.err.contains("error"), "{}", outcome.err);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let mut command = std::process::Command::new(crate::MAXDUO);
    let output = command.args(["generate", "knot", "10"]).stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert_says(&String::from_utf8_lossy(&output.stderr), &["can't write the output"]);
}
