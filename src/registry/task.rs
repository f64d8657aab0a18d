//! What an entry in the registry gives rise to.

use serde::Serialize;

use crate::error::Result;
use crate::markup::Markup;
use crate::steps::{Method, Needs, Trace};

/// Something to be found, such as an inverse. It is an enum of the methods that find it.
pub trait Task: Copy + Serialize + 'static {
    type Input;
    type Answer;
    const METHODS: &[Self];

    fn method(self) -> Method<Self::Input, Self::Answer>;

    /// By the chosen method, or else by the task's first.
    fn trace(chosen: Option<Self>, input: &Self::Input) -> Result<Trace> {
        chosen.unwrap_or(Self::METHODS[0]).method().trace(input)
    }
}

/// A method as a menu offers it.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MenuEntry<T> {
    value: T,
    label: &'static str,
    detail: Markup,
    needs: Needs,
}

pub fn menu<T: Task>() -> Vec<MenuEntry<T>> {
    let entry = |&value: &T| {
        let Method { label, needs, about, .. } = value.method();
        MenuEntry { value, label, detail: about().summary, needs }
    };
    T::METHODS.iter().map(entry).collect()
}

/// Makes each task's enum, the `Menus` of them all, and the tests of each method.
macro_rules! tasks {
    ($(
        $(#[$task_doc:meta])*
        $task:ident: $Task:ident($input:ty) -> $answer:ty {
            $($(#[$method_doc:meta])* $Method:ident = $method:path,)+
        }
    )+) => {
        $(
            $(#[$task_doc])*
            #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
            #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
            #[serde(rename_all = "kebab-case")]
            #[non_exhaustive]
            pub enum $Task {
                $($(#[$method_doc])* $Method,)+
            }

            impl Task for $Task {
                type Input = $input;
                type Answer = $answer;
                const METHODS: &[Self] = &[$(Self::$Method),+];

                fn method(self) -> $crate::steps::Method<$input, $answer> {
                    match self {
                        $(Self::$Method => $method,)+
                    }
                }
            }

            #[cfg(test)]
            mod $task {
                #[test]
                fn conforms() {
                    super::conformance::check::<super::$Task>();
                }

                #[test]
                #[cfg(not(target_arch = "wasm32"))]
                fn reads_as_recorded() {
                    super::transcript::compare::<super::$Task>(stringify!($task));
                }
            }
        )+

        /// The methods of each task.
        #[derive(serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "camelCase")]
        pub struct Menus {
            $($task: Vec<task::MenuEntry<$Task>>,)+
        }

        impl Menus {
            pub fn all() -> Self {
                Self { $($task: task::menu(),)+ }
            }
        }
    };
}
pub(super) use tasks;
