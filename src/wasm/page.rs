//! The calls behind the page.

use super::boundary::bind;
use super::bulk::JsContent;
use crate::classroom::cipher::TextKind;
use crate::classroom::practice::Hints;
use crate::classroom::practice::marking::Marking;
use crate::classroom::practice::rows::audit::Audit;
use crate::classroom::practice::rows::reduction::RowMarking;
use crate::classroom::practice::worksheet::handout::{Handout, Part};
use crate::markup::Markup;
use crate::registry::Menus;
use crate::steps::solution::Working;
use crate::steps::{CellRef, Explanation, Frame, Outline};
use crate::text::Notation;
use crate::text::export::Form;
use crate::view::calculator_tab::answer::ElementAnswer;
use crate::view::calculator_tab::{Calculated, Costs, ElementJob};
use crate::view::cipher_tab::{
    AlphabetDescription, AlphabetSpec, CodedMessage, CodingJob, Keys, RecoveredKeys, RecoveryJob,
};
use crate::view::field::FieldSpec;
use crate::view::field_bar::{FieldDescription, ModulusPage, OrderCheck, RootDescription};
use crate::view::field_tab::elements::ElementPage;
use crate::view::field_tab::export::{Language, TableForm};
use crate::view::field_tab::subfields::Lattice;
use crate::view::field_tab::tables::{OperationTable, TableSpec};
use crate::view::formats::{DeckRun, HowToRead, MatrixReading};
use crate::view::grid::GridReading;
use crate::view::isomorphism::{self, CarriedCells};
use crate::view::job::Job;
use crate::view::matrix::MatrixData;
use crate::view::matrix_tab::MatrixJob;
use crate::view::matrix_tab::answer::MatrixAnswer;
use crate::view::matrix_tab::fill::Pattern;
use crate::view::matrix_tab::levels::LevelReadings;
use crate::view::notation_menu::{self, Generators, NotationDescription};
use crate::view::polynomials_tab::PolynomialJob;
use crate::view::polynomials_tab::answers::PolynomialAnswer;
use crate::view::polynomials_tab::input::PolynomialUse;
use crate::view::polynomials_tab::list::{Census, ListQuestion, PolynomialPage};
use crate::view::practice_tab::{
    PaperWork, Posed, PracticeJob, RowProgress, RowWork, TypedMove, WorksheetPlan,
};
use crate::view::preview::{self, PastedBlock, Preview};
use crate::view::rewording::Rewordings;
use crate::view::solution::WorkedSolution;
use crate::view::stepper::{self, Display, TableWindows};
use crate::view::written::{self, LineKind, Written};
use crate::view::{
    ShownRows, TextRows, calculator_tab, cipher_tab, field_bar, field_tab, formats, grid, large, matrix_tab,
    polynomials_tab, practice_tab, rewording, solution,
};
use tsify::Ts;
use web_sys::ImageData;

bind! {
    calculate = calculator_tab::calculate(
        spec: Ts<FieldSpec>, text: &str, hex: bool, notation: Ts<Notation>
    ) -> Ts<Calculated>;
    elementAnswer = calculator_tab::answer::element_answer(
        job: Ts<ElementJob>, notation: Ts<Notation>
    ) -> Ts<ElementAnswer>;
    carryCells = isomorphism::carry_cells(
        from: Ts<FieldSpec>, to: Ts<FieldSpec>, cells: Ts<TextRows>, hex: bool, shown: Ts<Notation>
    ) -> Ts<CarriedCells>;
    countOperations = calculator_tab::count_operations(spec: Ts<FieldSpec>, text: &str) -> Ts<Costs>;
}

bind! {
    describeAlphabet = cipher_tab::describe_alphabet(
        spec: Ts<AlphabetSpec>, notation: Ts<Notation>
    ) -> Ts<AlphabetDescription>;
    keyFromWord = cipher_tab::key_from_word(spec: Ts<AlphabetSpec>, word: &str) -> Ts<TextRows>;
    leftOut = cipher_tab::left_out(spec: Ts<AlphabetSpec>, text: &str, kind: Ts<TextKind>) -> Option<String>;
    codeMessage = cipher_tab::code_message(job: Ts<CodingJob>, from: Ts<TextKind>) -> Ts<CodedMessage>;
    listKeys = cipher_tab::list_keys(job: Ts<RecoveryJob>, notation: Ts<Notation>) -> Ts<RecoveredKeys>;
    hillCode = cipher_tab::hill_code(job: Ts<CodingJob>, from: Ts<TextKind>) -> String;
    hillRecover = cipher_tab::hill_recover(job: Ts<RecoveryJob>) -> Ts<Keys>;
}

bind! {
    checkOrder = field_bar::check_order(p: &str, t: &str) -> Ts<OrderCheck>;
    checkModulus = field_bar::check_modulus(m: &str) -> Ts<OrderCheck>;
    describeField = field_bar::describe_field(spec: Ts<FieldSpec>) -> Ts<FieldDescription>;
    describeRoot = field_bar::describe_root(spec: Ts<FieldSpec>) -> Ts<RootDescription>;
    describeNotation = notation_menu::describe_notation(
        spec: Ts<FieldSpec>, notation: Ts<Notation>
    ) -> Ts<NotationDescription>;
    listGenerators = notation_menu::list_generators(spec: Ts<FieldSpec>) -> Ts<Generators>;
    listModuli = field_bar::list_moduli(order: &str, after: Option<String>, limit: usize) -> Ts<ModulusPage>;
}

bind! {
    listElements = field_tab::elements::list_elements(
        spec: Ts<FieldSpec>, subfield: Option<usize>, start: &str, notation: Ts<Notation>
    ) -> Ts<ElementPage>;
    exportElements = field_tab::elements::export_elements(
        spec: Ts<FieldSpec>, subfield: Option<usize>, start: &str, notation: Ts<Notation>, form: Ts<TableForm>
    ) -> String;
    exportArrays = field_tab::export::export_arrays(spec: Ts<FieldSpec>, language: Ts<Language>) -> String;
    exportTable = field_tab::tables::export_table(spec: Ts<TableSpec>, form: Ts<TableForm>) -> String;
}

bind! {
    listSubfields = field_tab::subfields::list_subfields(spec: Ts<FieldSpec>) -> Ts<Lattice>;
}

bind! {
    operationTable = field_tab::tables::operation_table(spec: Ts<TableSpec>) -> Ts<OperationTable>;
    explainTableCell = field_tab::tables::explain_table_cell(
        spec: Ts<TableSpec>, row: usize, column: usize
    ) -> Ts<Explanation>;
}

bind! {
    readText = formats::read_text(spec: Ts<FieldSpec>, content: JsContent, hex: bool) -> Ts<MatrixData>;
    checkShape = formats::check_shape(spec: Ts<FieldSpec>, rows: usize, columns: usize) -> ();
    readMatrix = formats::read_matrix(
        spec: Ts<FieldSpec>, content: JsContent, how: Ts<HowToRead>
    ) -> Ts<MatrixReading>;
    splitText = preview::split_text(
        spec: Ts<FieldSpec>, content: JsContent, how: Ts<HowToRead>, notation: Ts<Notation>
    ) -> Ts<PastedBlock>;
    previewText = preview::preview_text(
        spec: Ts<FieldSpec>, content: JsContent, how: Ts<HowToRead>, notation: Ts<Notation>
    ) -> Ts<Preview>;
    exportMatrix = formats::export_matrix(
        matrix: Ts<MatrixData>, form: Ts<Form>, notation: Ts<Notation>
    ) -> String;
    describeForm = formats::describe_form(
        spec: Ts<FieldSpec>, rows: usize, columns: usize, form: Option<Ts<Form>>, notation: Ts<Notation>
    ) -> Option<String>;
    writeDeck = formats::write_deck(matrix: Ts<MatrixData>) -> String;
    invertDecks = formats::invert_decks(content: JsContent, t: &str) -> Ts<DeckRun>;
}

bind! {
    readRows = grid::read_rows(spec: Ts<FieldSpec>, rows: Ts<TextRows>, hex: bool) -> Ts<MatrixData>;
    writeCells = grid::write_cells(
        matrix: Ts<MatrixData>, hex: Option<bool>, shown: Option<Ts<Notation>>
    ) -> Ts<TextRows>;
    readGrid = grid::read_grid(
        spec: Ts<FieldSpec>, cells: Ts<TextRows>, hex: Option<bool>, notation: Ts<Notation>
    ) -> Ts<GridReading>;
}

bind! {
    menus = stepper::menus() -> Ts<Menus>;
    outline = stepper::outline(job: Ts<Job>) -> Ts<Outline>;
    frame = stepper::frame(
        job: Ts<Job>, step: usize, display: Ts<Display>, windows: Ts<TableWindows>
    ) -> Ts<Frame>;
    explain = stepper::explain(
        job: Ts<Job>, step: usize, cell: Ts<CellRef>, display: Ts<Display>
    ) -> Ts<Explanation>;
}

bind! {
    showColumns = large::show_columns(
        matrix: Ts<MatrixData>, first: usize, end: usize, notation: Ts<Notation>
    ) -> Ts<ShownRows>;
    drawMatrix = large::draw_matrix(matrix: Ts<MatrixData>, palette: &[u8]) -> ImageData;
}

bind! {
    checkExponent = matrix_tab::check_exponent(text: &str) -> ();
    matrixAnswer = matrix_tab::answer::matrix_answer(
        job: Ts<MatrixJob>, notation: Ts<Notation>
    ) -> Ts<MatrixAnswer>;
}

bind! {
    readLevels = matrix_tab::levels::read_levels(
        matrix: Ts<MatrixData>, typed: Vec<String>
    ) -> Ts<LevelReadings>;
    fillCells = matrix_tab::fill::fill_cells(spec: Ts<FieldSpec>, pattern: Ts<Pattern>, hex: bool) -> Ts<TextRows>;
}

bind! {
    describePolynomial = polynomials_tab::input::describe_polynomial(
        over: Ts<FieldSpec>, text: &str, purpose: Ts<PolynomialUse>
    ) -> Ts<Markup>;
    howWritten = written::how_written(spec: Ts<FieldSpec>, text: &str, kind: Ts<LineKind>) -> Ts<Written>;
    polynomialAnswer = polynomials_tab::answers::polynomial_answer(
        job: Ts<PolynomialJob>, notation: Ts<Notation>
    ) -> Ts<PolynomialAnswer>;
    countPolynomials = polynomials_tab::list::count_polynomials(over: Ts<FieldSpec>, degree: &str) -> Ts<Census>;
    listPolynomials = polynomials_tab::list::list_polynomials(
        question: Ts<ListQuestion>, after: Option<String>
    ) -> Ts<PolynomialPage>;
}

bind! {
    poseExercise = practice_tab::pose_exercise(job: Ts<PracticeJob>, notation: Ts<Notation>) -> Ts<Posed>;
    markAnswer = practice_tab::mark_answer(
        job: Ts<PracticeJob>, answer: Ts<TextRows>, notation: Ts<Notation>
    ) -> Ts<Marking>;
    giveHints = practice_tab::give_hints(
        job: Ts<PracticeJob>, answer: Ts<TextRows>, notation: Ts<Notation>
    ) -> Ts<Hints>;
    replayMoves = practice_tab::replay_moves(work: Ts<RowWork>) -> Ts<RowProgress>;
    checkMove = practice_tab::check_move(work: Ts<RowWork>, step: Ts<TypedMove>) -> ();
    markMove = practice_tab::mark_move(
        work: Ts<RowWork>, step: Ts<TypedMove>, row: Ts<TextRows>
    ) -> Ts<RowMarking>;
    checkWork = practice_tab::check_work(work: Ts<PaperWork>) -> Ts<Audit>;
    makeWorksheet = practice_tab::make_worksheet(plan: Ts<WorksheetPlan>, part: Ts<Part>) -> Ts<Handout>;
    worksheetLatex = practice_tab::worksheet_latex(plan: Ts<WorksheetPlan>, part: Ts<Part>) -> String;
}

bind! {
    rewordElement = rewording::reword_element(
        spec: Ts<FieldSpec>, text: &str, hex: bool, notation: Ts<Notation>
    ) -> Ts<Rewordings>;
    rewordPolynomial = rewording::reword_polynomial(over: Ts<FieldSpec>, text: &str) -> Ts<Rewordings>;
}

bind! {
    workedSolution = solution::worked_solution(
        job: Ts<Job>, notation: Ts<Notation>, working: Ts<Working>
    ) -> Ts<WorkedSolution>;
    workedLatex = solution::worked_latex(
        job: Ts<Job>, notation: Ts<Notation>, working: Ts<Working>, title: &str
    ) -> String;
}
