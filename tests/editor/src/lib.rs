//! An editor with one open file, in a project that depends on the crate.
//!
//! A `$0` in a source text marks the cursor.

#![expect(clippy::missing_panics_doc, reason = "a panic is how a test fails")]

use std::io::BufReader;
use std::process::{Child, ChildStdout, Command, Stdio};

use lsp_server::{Message, Notification, Request, Response};
use scratch_project::{CYCLIC_ENUM, Scratch};
use serde_json::{Value, json};
use tempfile::TempDir;

pub struct Editor {
    server: Child,
    replies: BufReader<ChildStdout>,
    project: TempDir,
    /// Numbers both the requests and the versions of the file.
    counter: i32,
    text: String,
}

impl Editor {
    /// Starts rust-analyzer, and waits until it has loaded the project.
    #[must_use]
    pub fn start() -> Self {
        let project = tempfile::tempdir().unwrap();
        Scratch::new(&project, CYCLIC_ENUM, "");

        let mut server = Command::new("rust-analyzer")
            .env_remove("CARGO_TARGET_DIR")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .expect("rust-analyzer must be on PATH; try `rustup component add rust-analyzer`");
        let replies = BufReader::new(server.stdout.take().unwrap());
        let mut editor = Self { server, replies, project, counter: 0, text: String::new() };

        let settings = json!({
            "rootUri": format!("file://{}", editor.project.path().display()),
            "capabilities": {
                "experimental": { "serverStatusNotification": true },
                "workspace": { "workspaceEdit": { "documentChanges": true } },
            },
            "initializationOptions": { "checkOnSave": false, "cachePriming": { "enable": false } },
        });
        editor.request("initialize", &settings);
        editor.notify("initialized", &json!({}));
        editor.wait_until_loaded();
        let file = json!({ "uri": editor.uri(), "languageId": "rust", "version": 0, "text": "" });
        editor.notify("textDocument/didOpen", &json!({ "textDocument": file }));
        editor
    }

    /// The file after renaming the name at the cursor.
    pub fn rename(&mut self, source: &str, new_name: &str) -> String {
        let mut request = self.show(source);
        request["newName"] = new_name.into();
        let changes = self.request("textDocument/rename", &request)["documentChanges"].take();
        assert_eq!(changes.as_array().unwrap().len(), 1, "another file is changed: {changes}");

        let mut edits = changes[0]["edits"].as_array().unwrap().clone();
        edits.sort_by_key(|edit| self.offset(&edit["range"]["start"]));
        let mut text = self.text.clone();
        for edit in edits.iter().rev() {
            let range = self.offset(&edit["range"]["start"])..self.offset(&edit["range"]["end"]);
            text.replace_range(range, edit["newText"].as_str().unwrap());
        }
        text
    }

    /// The names that are offered at the cursor.
    pub fn completions(&mut self, source: &str) -> Vec<String> {
        let request = self.show(source);
        let offered = self.request("textDocument/completion", &request);
        let name = |item: &Value| item["filterText"].as_str().unwrap().to_owned();
        offered["items"].as_array().into_iter().flatten().map(name).collect()
    }

    /// The text of the hover at the cursor.
    pub fn hover(&mut self, source: &str) -> String {
        let request = self.show(source);
        let hover = self.request("textDocument/hover", &request);
        hover["contents"]["value"].as_str().unwrap_or_default().to_owned()
    }

    /// The errors and warnings that rust-analyzer finds by itself, without `cargo check`.
    pub fn problems(&mut self, source: &str) -> Vec<String> {
        let request = self.show(source);
        let found = self.request("textDocument/diagnostic", &request);
        let is_problem = |item: &&Value| item["severity"].as_u64().unwrap() <= 2;
        let message = |item: &Value| item["message"].as_str().unwrap().to_owned();
        found["items"].as_array().unwrap().iter().filter(is_problem).map(message).collect()
    }

    /// Replaces the text of the file, and gives the parameters for a request at its cursor.
    fn show(&mut self, source: &str) -> Value {
        assert!(source.is_ascii(), "offsets here count bytes");
        let before = source.split("$0").next().unwrap();
        let line = before.matches('\n').count();
        let character = before.rsplit('\n').next().unwrap().len();

        self.text = source.replace("$0", "");
        self.counter += 1;
        let change = json!({
            "textDocument": { "uri": self.uri(), "version": self.counter },
            "contentChanges": [{ "text": self.text }],
        });
        self.notify("textDocument/didChange", &change);
        json!({
            "textDocument": { "uri": self.uri() },
            "position": { "line": line, "character": character },
        })
    }

    fn uri(&self) -> String {
        format!("file://{}/src/lib.rs", self.project.path().display())
    }

    fn offset(&self, position: &Value) -> usize {
        let [line, character] = ["line", "character"]
            .map(|key| usize::try_from(position[key].as_u64().unwrap()).unwrap());
        self.text.split_inclusive('\n').take(line).map(str::len).sum::<usize>() + character
    }

    fn wait_until_loaded(&mut self) {
        loop {
            if let Message::Notification(Notification { method, params }) = self.receive()
                && method == "experimental/serverStatus"
                && params["quiescent"] == true
            {
                assert_eq!(params["health"], "ok", "{params}");
                return;
            }
        }
    }

    /// The server drops a request if the file changes under it, and then expects it again.
    fn request(&mut self, method: &str, parameters: &Value) -> Value {
        const TRY_AGAIN: [i32; 2] = [-32801, -32802];
        for _ in 0..20 {
            self.counter += 1;
            self.send(&Request::new(self.counter.into(), method.to_owned(), parameters).into());
            let Response { result, error, .. } = loop {
                if let Message::Response(response) = self.receive() {
                    break response;
                }
            };
            match error {
                None => return result.unwrap_or_default(),
                Some(error) => assert!(TRY_AGAIN.contains(&error.code), "{error:?}\n{}", self.text),
            }
        }
        panic!("the server keeps dropping {method}");
    }

    fn notify(&mut self, method: &str, parameters: &Value) {
        self.send(&Notification::new(method.to_owned(), parameters).into());
    }

    fn send(&mut self, message: &Message) {
        message.write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    fn receive(&mut self) -> Message {
        Message::read(&mut self.replies).unwrap().expect("rust-analyzer has stopped")
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}
