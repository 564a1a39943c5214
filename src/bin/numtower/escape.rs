//! The user's text, without the control characters that a terminal would act on.

/// `text` with the escapes of a Scheme string, as `eval` prints them.
pub(crate) fn plain(text: &str) -> String {
    replace_controls(text, |c| match c {
        '\x07' => "\\a".to_owned(),
        '\x08' => "\\b".to_owned(),
        '\t' => "\\t".to_owned(),
        '\n' => "\\n".to_owned(),
        '\r' => "\\r".to_owned(),
        _ => format!("\\x{:x};", u32::from(c)),
    })
}

/// One line of JSON with the same meaning. JSON itself lets DEL and the C1 controls through.
pub(crate) fn json(line: &str) -> String {
    replace_controls(line, |c| format!("\\u{:04x}", u32::from(c)))
}

fn replace_controls(text: &str, escape: impl Fn(char) -> String) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_control() { escaped += &escape(c) } else { escaped.push(c) }
    }
    escaped
}
