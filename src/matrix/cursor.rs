//! Reads and writes the codes of a packed row in order, where a code fits a word.

pub struct CodeReader<'a> {
    words: &'a [u64],
    width: usize,
    bit: usize,
}

impl<'a> CodeReader<'a> {
    #[inline(always)]
    pub fn new(words: &'a [u64], width: usize) -> Self {
        Self { words, width, bit: 0 }
    }

    #[inline(always)]
    pub fn read(&mut self) -> u64 {
        let code = self.words[self.bit / 64] >> (self.bit % 64) & u64::MAX >> (64 - self.width);
        self.bit += self.width;
        code
    }
}

/// Writing a code clears the rest of its word.
pub struct CodeWriter<'a> {
    words: &'a mut [u64],
    width: usize,
    bit: usize,
    word: u64,
}

impl<'a> CodeWriter<'a> {
    #[inline(always)]
    pub fn new(words: &'a mut [u64], width: usize) -> Self {
        Self { words, width, bit: 0, word: 0 }
    }

    #[inline(always)]
    pub fn write(&mut self, code: u64) {
        let shift = self.bit % 64;
        self.word = if shift == 0 { code } else { self.word | code << shift };
        self.words[self.bit / 64] = self.word;
        self.bit += self.width;
    }
}
