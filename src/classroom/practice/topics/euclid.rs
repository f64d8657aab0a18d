//! Euclid's table, marked as far as it is filled in.

use super::invert::Invert;
use super::{Hints, Topic};
use crate::classroom::practice::marking::spelling::Spelling;
use crate::classroom::practice::marking::{Answer, Grade, Marking};
use crate::classroom::practice::question::{AnswerShape, Key, Question};
use crate::classroom::practice::slip::Slip;
use crate::error::{Result, fail};
use crate::field::{Element, Ring};
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::element::euclid::{TableEntry, table_for};
use crate::steps::element::explain_inverse;
use crate::steps::{Line, Style, Trace};

pub struct FillTable<'a> {
    pub a: &'a Element,
}

impl Topic for FillTable<'_> {
    fn question(&self, style: &Style) -> Result<Question> {
        let table = euclid_rows(style.ring(), self.a);
        let given = |row: &EuclidRow| {
            [Markup::default()]
                .into_iter()
                .chain(row[1..].iter().map(|entry| entry.write(style).into()))
                .collect()
        };
        let shape = AnswerShape::EuclidTable {
            headings: (0..4).map(|column| heading(column).into()).collect(),
            given: table[..2].iter().map(given).collect(),
            rows: table.len() - 2,
        };
        let prompt = say!("Fill in Euclid's table, and find the inverse of {a}.", a = style.write(self.a));
        let question = Question::new(prompt, shape, style)?;
        let rule = say!(
            "Each row $T$ comes from the two above it, $A$ and then $B$: $Q$ is the quotient of $A_3$ by $B_3$, and $T = A - Q·B$."
        );
        Ok(Question { setting: question.setting.then(rule), ..question })
    }

    fn key(&self, style: &Style) -> Result<Key> {
        let inverse = Invert { a: self.a }.key(style)?;
        let table = euclid_rows(style.ring(), self.a);
        let rows = table[2..].iter().map(|row| row.iter().map(|entry| entry.write(style)).collect());
        Ok(Key { entries: rows.chain(inverse.entries).collect(), ..inverse })
    }

    /// Entries are compared as elements, so −3 and m − 3 are both right.
    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        let ring = style.ring();
        let elements = |row: &EuclidRow| row.iter().map(|entry| entry.element(ring)).collect();
        let table: Vec<Vec<_>> = euclid_rows(ring, self.a).iter().map(elements).collect();
        let right = [&table[2..], &[vec![ring.inverse(self.a)?]]].concat();
        let last = right.len() - 1;

        let mut entries = Vec::new();
        for (i, row) in right.iter().enumerate() {
            let grade = |(j, right): (usize, &Element)| match answer.text(i, j) {
                "" => Ok(Grade::Unfinished),
                _ => Ok(if answer.element(i, j)? == *right { Grade::Right } else { Grade::Wrong }),
            };
            entries.push(row.iter().enumerate().map(grade).collect::<Result<Vec<_>>>()?);
        }
        let first = |wanted| {
            entries
                .iter()
                .enumerate()
                .find_map(|(i, row)| Some((i, row.iter().position(|grade| *grade == wanted)?)))
        };
        let marking = match first(Grade::Wrong) {
            Some((i, _)) if i == last => {
                Marking::wrong(say!("The inverse is not right. It is the last $T_2$ over the last $T_3$."))
            }
            Some((i, j)) => {
                let added = ring.add(&table[i][j], &ring.mul(&right[i][0], &table[i + 1][j]));
                let slip = (j > 0 && added == answer.element(i, j)?).then_some(Slip::AddedForSubtracted);
                Marking::wrong(say!("In row {row}, {name} is not right.", row = i + 1, name = heading(j)))
                    .because(slip, style)
            }
            None if first(Grade::Right).is_none() => fail!(Empty, "Fill in some of the table first."),
            None if first(Grade::Unfinished).is_some() => {
                Marking::unfinished(say!("Right so far. Fill in the rest."))
            }
            None if Spelling::of(ring, answer.text(last, 0)) == Spelling::Calculation => Marking::unfinished(
                say!("The table is right. Now work the inverse out, and give one element."),
            ),
            None => Marking::correct(),
        };
        Ok(Marking { entries, ..marking })
    }

    /// For the first row that is not right yet.
    fn hints(&self, answer: &Answer, style: &Style) -> Result<Hints> {
        let grades = self.mark(answer, style).map(|marking| marking.entries).unwrap_or_default();
        let done = grades.iter().take_while(|row| row.iter().all(|grade| *grade == Grade::Right)).count();
        let written = |row: &EuclidRow| row.each_ref().map(|entry| entry.write(style));
        let table: Vec<_> = euclid_rows(style.ring(), self.a).iter().map(written).collect();
        let Some([above, below, row]) = table.get(done..done + 3) else {
            let [_, _, cofactor, remainder] = &table[table.len() - 1];
            return Ok(Hints {
                method: say!(
                    "In every row, $T_2$ times {a} equals $T_3$, once the modulus counts as 0.",
                    a = table[1][3]
                ),
                start: say!(
                    "So the inverse is the last $T_2$, which is {cofactor}, over the last $T_3$, which is {remainder}.",
                    cofactor,
                    remainder
                ),
                worked: explain_inverse(self.a, style).lines.pop().into_iter().collect(),
            });
        };
        let line = |j: usize| {
            Line::bare(formula!(
                "{name} = {a} - {q}·{b} = {t}",
                name = heading(j),
                a = above[j],
                q = row[0],
                b = below[j],
                t = row[j]
            ))
        };
        Ok(Hints {
            method: say!(
                "For row {row}, divide {a} by {b}. The quotient is $Q$, and the remainder is $T_3$.",
                row = done + 1,
                a = above[3],
                b = below[3]
            ),
            start: say!(
                "$Q = {q}$. In each column, take $Q$ times the entry above from the entry two above.",
                q = row[0]
            ),
            worked: (1..4).map(line).collect(),
        })
    }

    fn solution(&self, ring: &Ring) -> Result<Trace> {
        Invert { a: self.a }.solution(ring)
    }
}

fn heading(column: usize) -> Formula {
    if column == 0 { formula!("Q") } else { formula!("T_{column}", column) }
}

/// Q, T₁, T₂ and T₃.
pub type EuclidRow = [TableEntry; 4];

/// The table that inverts `a`. Its first two rows are given, and have 0 for their Q.
pub fn euclid_rows(ring: &Ring, a: &Element) -> Vec<EuclidRow> {
    let table = table_for(ring, a);
    let [_, zero, _] = table.triples[0].clone();
    let quotients = [zero.clone(), zero].into_iter().chain(table.quotients);
    quotients.zip(table.triples).map(|(q, [t1, t2, t3])| [q, t1, t2, t3]).collect()
}
