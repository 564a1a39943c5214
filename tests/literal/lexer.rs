//! The reader as a step of a host's lexer.

use numtower::literal::{Lexeme, Reader, Syntax};

#[test]
fn a_token_is_a_number_a_symbol_malformed_or_too_large() {
    for (syntax, source, expected) in [
        (Syntax::R7rs, "12 13", "number 2"),
        (Syntax::R7rs, "-1.5e3)", "number 6"),
        (Syntax::R7rs, "+i;", "number 2"),
        (Syntax::R7rs, "#e#x10\u{A0}", "number 6"),
        (Syntax::R7rs, "1\u{A0} 2", "number 1"),
        (Syntax::R7rs, "1\u{3000}2", "number 1"),
        (Syntax::R7rs, "+inf.0\u{A0}2", "number 6"),
        (Syntax::R7rs, "12\u{202F}500 2", "malformed 8"),
        (Syntax::R7rs, "#xF\u{2009}00)", "malformed 8"),
        (Syntax::Json, "1\u{A0}000,", "malformed 6"),
        (Syntax::R7rs, "1|2|", "number 1"),
        (Syntax::R6rs, "1|2]", "number 3"),
        (Syntax::R6rs, "#x#e1#t", "number 5"),
        (Syntax::R5rs, "1#)", "number 2"),
        (Syntax::R7rs, "", "other"),
        (Syntax::R7rs, "+ 1", "other"),
        (Syntax::R7rs, "...", "other"),
        (Syntax::R7rs, "+inf", "other"),
        (Syntax::R7rs, "-in", "other"),
        (Syntax::R7rs, "#t", "other"),
        (Syntax::R7rs, "1+ x", "malformed 2"),
        (Syntax::R7rs, "#xG", "malformed 3"),
        (Syntax::R7rs, "1/0", "malformed 3"),
        (Syntax::R7rs, "1e99999999999", "number 13"),
        (Syntax::Tower, "1e99999999999)", "too large 13"),
    ] {
        let found = match Reader::new(syntax).lex(source) {
            Lexeme::Number { len, .. } => format!("number {len}"),
            Lexeme::NotANumber => "other".to_owned(),
            Lexeme::Malformed { len, .. } => format!("malformed {len}"),
            Lexeme::TooLarge { len, .. } => format!("too large {len}"),
        };
        assert_eq!(found, expected, "{source:?} in {syntax}");
    }
}
