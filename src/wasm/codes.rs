//! The calls behind the Codes tab.

use tsify::Ts;

use super::boundary::bind;
use crate::markup::Markup;
use crate::text::Notation;
use crate::view::TextRows;
use crate::view::code::CodeSpec;
use crate::view::codes_tab;
use crate::view::codes_tab::cyclic::{self, CyclicCodes};
use crate::view::codes_tab::facts::{self, CodeFacts, Sentences, WeightChart};
use crate::view::codes_tab::linear::{self, CosetRows, NamedCode};
use crate::view::codes_tab::mds::{self, MdsVerdict};
use crate::view::codes_tab::storage::{self, Disks, EncoderCheck, EncoderSpec, LostRows, StorageSpec};
use crate::view::codes_tab::words::{self, Channel, Encoded, Mended, ShownWord};
use crate::view::field::FieldSpec;
use crate::view::matrix::MatrixData;

bind! {
    describeSetting = codes_tab::describe_setting(spec: Ts<FieldSpec>, notation: Ts<Notation>) -> Ts<Markup>;
    storeMessage = storage::store_message(
        spec: Ts<StorageSpec>, lost: Ts<LostRows>, notation: Ts<Notation>
    ) -> Ts<Disks>;
    checkEncoder = storage::check_encoder(spec: Ts<EncoderSpec>) -> Ts<EncoderCheck>;
    testMds = mds::test_mds(matrix: Ts<MatrixData>) -> Ts<MdsVerdict>;
    describeCode = facts::describe_code(spec: Ts<CodeSpec>, notation: Ts<Notation>) -> Ts<CodeFacts>;
    measureCode = facts::measure_code(spec: Ts<CodeSpec>, notation: Ts<Notation>) -> Ts<Sentences>;
    chartWeights = facts::chart_weights(spec: Ts<CodeSpec>, dual: bool) -> Ts<WeightChart>;
    namedCode = linear::named_code(spec: Ts<FieldSpec>, name: Ts<NamedCode>) -> Ts<TextRows>;
    listLeaders = linear::list_leaders(
        spec: Ts<CodeSpec>, first: usize, count: usize, notation: Ts<Notation>
    ) -> Ts<CosetRows>;
    standardArray = linear::standard_array(spec: Ts<CodeSpec>, notation: Ts<Notation>) -> Ts<CosetRows>;
    listCyclic = cyclic::list_cyclic(
        spec: Ts<FieldSpec>, length: usize, generator: &str, notation: Ts<Notation>
    ) -> Ts<CyclicCodes>;
    encodeTyped = words::encode_typed(
        spec: Ts<CodeSpec>, message: &str, notation: Ts<Notation>
    ) -> Ts<Encoded>;
    receiveWord = words::receive_word(channel: Ts<Channel>, notation: Ts<Notation>) -> Ts<ShownWord>;
    decodeTyped = words::decode_typed(channel: Ts<Channel>, notation: Ts<Notation>) -> Ts<Mended>;
}
