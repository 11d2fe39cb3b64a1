//! Runs the `console` blocks of the README and the manual, and compares what they show.
//!
//! A line `...` stands for any lines. `UPDATE_DOCS=1` rewrites the output that differs. trycmd
//! cannot do this job: it turns backslashes into slashes, and COMARC is full of them.

use std::path::Path;

use serde_json::Value;

use crate::support::{Folder, root};

fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        (["...", rest @ ..], _) => {
            (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..]))
        }
        ([line, shown @ ..], [other, printed @ ..]) => line == other && matches(shown, printed),
        _ => shown.is_empty() && printed.is_empty(),
    }
}

/// The page as it should be, and how many commands it has.
fn run_page(page: &str) -> (String, usize) {
    let samples = std::fs::read_dir(root().join("samples")).unwrap().map(Result::unwrap);
    let folder = samples.fold(Folder::new(), |folder, file| {
        folder.with(
            &format!("samples/{}", file.file_name().display()),
            std::fs::read(file.path()).unwrap(),
        )
    });

    let (mut result, mut commands, mut in_console) = (String::new(), 0, false);
    let mut lines = page.lines().peekable();
    while let Some(line) = lines.next() {
        result.extend([line, "\n"]);
        in_console = line == "```console" || in_console && line != "```";
        let command =
            ["$ comarc ", "$ cargo run -q -- "].iter().find_map(|start| line.strip_prefix(start));
        let Some(arguments) = command.filter(|_| in_console) else { continue };
        let is_output = |line: &&str| !line.starts_with("$ ") && *line != "```";
        let shown: Vec<_> = std::iter::from_fn(|| lines.next_if(is_output)).collect();
        let ran = folder.comarc(arguments);
        let printed = ran.out + &ran.err;
        let printed: Vec<_> = printed.lines().collect();
        let kept = if matches(&shown, &printed) { shown } else { printed };
        result.extend(kept.iter().flat_map(|line| [*line, "\n"]));
        commands += 1;
    }
    (result, commands)
}

fn is_page(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "md")
}

#[test]
fn commands_print_what_the_docs_show() {
    let docs = std::fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut commands = 0;
    for path in docs.filter(|path| is_page(path)).chain([root().join("README.md")]) {
        // Its commands change the spec, so it has a test of its own.
        if path.ends_with("maintaining.md") || path.ends_with("translating.md") {
            continue;
        }
        let page = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        let (wanted, count) = run_page(&page);
        commands += count;
        if wanted != page && std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(&path, wanted).unwrap();
        } else if let Some((shown, printed)) =
            page.lines().zip(wanted.lines()).find(|(one, other)| one != other)
        {
            panic!(
                "{} is stale; run this test with UPDATE_DOCS=1\nshown:   {shown}\nprinted: {printed}",
                path.display()
            );
        }
    }
    assert!(commands > 0);
}

/// The rows of the table of commands, and those of the table of JSON keys.
fn declared_tables() -> [String; 2] {
    let (mut commands, mut reports) = (String::new(), String::new());
    let list = |value: &Value| value.as_array().unwrap().clone();
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    for command in list(&comarc_jobs::describe()) {
        let mut usage = text(&command["name"]);
        let mut flags = Vec::new();
        for option in list(&command["options"]) {
            let key = text(&option["key"]);
            if option["is_positional"] == true {
                usage += &format!(" [{}]", key.to_uppercase());
            } else {
                let remark = if option["is_required"] == true { " (needed)" } else { "" };
                flags.push(format!("`--{}`{remark}", key.replace('_', "-")));
            }
        }
        if command["has_formats"] == true {
            flags.push("`--format`".to_owned());
        }
        commands +=
            &format!("| `{usage}` | {} | {} |\n", text(&command["about"]), flags.join(", "));
        for report in list(&command["reports"]) {
            let columns = list(&report["columns"]);
            let keys: Vec<_> = columns.iter().map(|it| format!("`{}`", text(&it["key"]))).collect();
            reports += &format!("| `{}` | {} |\n", text(&report["name"]), keys.join(", "));
        }
    }
    [commands, reports]
}

#[test]
fn the_tables_of_commands_and_keys_are_as_declared() {
    let path = root().join("docs/commands.md");
    let page = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let headers = [
        "| Command | Does | Own options |\n|---|---|---|\n",
        "| Report | JSON keys |\n|---|---|\n",
    ];
    let mut wanted = page.clone();
    for (header, rows) in headers.into_iter().zip(declared_tables()) {
        let start = wanted.find(header).expect(header) + header.len();
        let end = start + wanted[start..].find("\n\n").unwrap() + 1;
        wanted.replace_range(start..end, &rows);
    }
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, wanted).unwrap();
    } else {
        assert!(page == wanted, "{} is stale; run this test with UPDATE_DOCS=1", path.display());
    }
}
