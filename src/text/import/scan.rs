//! Small ways to cut text, which every stage of the reader shares.

const NEAR: usize = 128;

/// The run of characters at the start that pass the test, and the rest.
pub fn leading(text: &str, test: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.len() - text.trim_start_matches(test).len())
}

/// The rest, and the run of characters at the end that pass the test.
pub fn trailing(text: &str, test: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.trim_end_matches(test).len())
}

pub fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

/// Whether a character can be part of a name in a program.
pub fn in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit())
}

pub fn has_letter(text: &str) -> bool {
    !leading(text, |c| !c.is_alphabetic()).1.is_empty()
}

/// Whether the text starts with one of these ASCII characters.
pub fn starts(text: &str, characters: &str) -> bool {
    text.bytes().next().is_some_and(|c| characters.as_bytes().contains(&c))
}

/// Whether the text ends with one of these ASCII characters.
pub fn ends(text: &str, characters: &str) -> bool {
    text.bytes().next_back().is_some_and(|c| characters.as_bytes().contains(&c))
}

/// Whether a word is in a list with spaces between its words, in either letter case.
pub fn listed(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// The start of a text. To look further ahead from each of many places would take quadratic time.
pub fn near(text: &str) -> &str {
    (0..=NEAR).rev().find_map(|end| text.get(..end.min(text.len()))).unwrap_or("")
}

/// As [`near`], for the end of a text.
pub fn near_end(text: &str) -> &str {
    (0..=NEAR).rev().find_map(|length| text.get(text.len().saturating_sub(length)..)).unwrap_or("")
}

/// Where a slice of `text` starts in it.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// The text from the start of one of its slices to the end of another.
pub fn spanning<'a>(text: &'a str, first: &str, last: &str) -> &'a str {
    &text[offset(text, first)..offset(text, last) + last.len()]
}

/// What stands before the first bracket that closes without having opened, and what follows it.
pub fn until_closed(text: &str) -> Option<(&str, &str)> {
    let mut depth = 0usize;
    for (i, c) in text.bytes().enumerate() {
        match c {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' if depth == 0 => return Some((&text[..i], &text[i + 1..])),
            b')' | b']' | b'}' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// The content of the bracket that the text starts with, and what follows it.
pub fn group(text: &str) -> Option<(&str, &str)> {
    starts(text, "([{").then(|| until_closed(&text[1..]))?
}

/// The lines, however they end. A Windows line end also yields an empty line.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let end = text.bytes().position(|c| c == b'\n' || c == b'\r');
        rest = end.map(|end| &text[end + 1..]);
        Some(&text[..end.unwrap_or(text.len())])
    })
}

/// The runs of letters, each with the text before it and the text after it.
pub fn words(text: &str) -> impl Iterator<Item = (&str, &str, &str)> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let (word, after) = leading(leading(rest, |c| !c.is_alphabetic()).1, char::is_alphabetic);
        rest = after;
        (!word.is_empty()).then(|| (&text[..offset(text, word)], word, after))
    })
}

/// Whether the text between two things has a whole line in it that is blank.
pub fn has_blank_line(gap: &str) -> bool {
    let mut lines = gap.split('\n').skip(1).peekable();
    while let Some(line) = lines.next() {
        if lines.peek().is_some() && line.bytes().all(|c| b" \t\r,;\"".contains(&c)) {
            return true;
        }
    }
    false
}
