import type { Markup, MenuEntry } from "#wasm";
import { math, say, sup } from "../../components/markup.ts";
import type { FieldInfo } from "../../state/field.ts";
import { MENUS } from "../../state/methods.ts";

/** The slice's texts that hold an element. */
export type BoxName = "expression" | "a" | "b" | "c" | "g";

interface ViewInfo {
  value: string;
  label: string;
  methods: MenuEntry<string>[];
  /** Beside the element that it is about. */
  second?: BoxName;
  /** Those with one wait in a menu, where it stands under their label. */
  detail?: Markup;
  hint?: Markup;
}

const VIEW_LIST = [
  {
    value: "expression",
    label: "Expression",
    methods: MENUS.expression,
    hint: "Use + − * / ^ and brackets. An exponent may be negative or huge.",
  },
  { value: "inverse", label: "Inverse", methods: MENUS.elementInverse },
  {
    value: "product",
    label: "Product",
    methods: MENUS.elementProduct,
    second: "b",
    hint: say`Kubitsky's matrix ${math("A")} multiplies by ${math("a")}, so the product is ${math("A·b")}.`,
  },
  {
    value: "quotient",
    label: "Quotient",
    methods: MENUS.elementQuotient,
    second: "c",
    hint: say`Kubitsky's matrix ${math("A")} multiplies by ${math("a")}, so the quotient solves ${math("A·b = c")}.`,
  },
  {
    value: "order",
    label: "Order",
    methods: MENUS.elementOrder,
    detail: say`The least ${math("n")} with ${math("a", sup("n"), " = 1")}, and whether ${math("a")} is primitive`,
  },
  {
    value: "conjugates",
    label: "Conjugates",
    methods: MENUS.conjugates,
    detail: "With the minimal polynomial, trace and norm",
  },
  {
    value: "logarithm",
    label: "Logarithm",
    methods: MENUS.logarithm,
    second: "g",
    detail: say`The least ${math("k")} with ${math("g", sup("k"), " = a")}, to any base ${math("g")}`,
  },
  {
    value: "square-roots",
    label: "Square roots",
    methods: MENUS.squareRoots,
    detail: say`Each ${math("r")} with ${math("r", sup(2), " = a")}`,
  },
  {
    value: "isomorphism",
    label: "Isomorphism",
    methods: MENUS.isomorphism,
    detail: "The same element under another modulus",
  },
] as const satisfies ViewInfo[];

export type View = ViewInfo & { value: (typeof VIEW_LIST)[number]["value"] };
export const VIEWS: readonly [View, ...View[]] = VIEW_LIST;

/** Modulo a composite m, only those that need no field. */
export function usable<T extends string>(methods: MenuEntry<T>[], isField: boolean): MenuEntry<T>[] {
  return methods.filter(({ needs }) => isField || needs === "ring");
}

/** A prime field has no other modulus to go to. */
export function offeredViews(field: FieldInfo | undefined, isField: boolean): View[] {
  const fits = ({ value }: View): boolean => value !== "isomorphism" || field?.degree !== 1;
  return VIEWS.filter((view) => fits(view) && usable(view.methods, isField).length > 0);
}
