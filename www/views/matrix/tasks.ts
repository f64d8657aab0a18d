import type { Markup, MatrixJob, MenuEntry, Needs } from "#wasm";
import { math, say, sup } from "../../components/markup.ts";
import { clamp } from "../../components/measure.ts";
import { MENUS } from "../../state/methods.ts";
import { MAX_SIDE, type Sheet, sheetOf, tabulate } from "../../state/sheet.ts";

export type Size = Pick<Sheet, "rows" | "columns">;

export type MatrixTask = MatrixJob["task"];
export type MatrixMethod = NonNullable<MatrixJob["method"]>;

/** The second matrix of a task. */
export interface Operand {
  /** Where the slice keeps its grid, and the large matrix that may stand in front of that. */
  key: "b" | "y" | "factor";
  largeKey: "largeB" | "largeY" | "largeFactor";
  name: string;
  symbol: string;
  /** Says how it is laid out. */
  hint: Markup;
  /** How many vectors it starts with. */
  vectors: number;
  /** Whether those are its rows or its columns. Its other side must equal the side of M that it `matches`. */
  grows: keyof Size;
  matches: keyof Size;
}

export interface Task {
  value: MatrixTask;
  label: string;
  /** The answer's name, and its symbol. */
  answer: string;
  symbol?: Markup;
  needsSquare?: boolean;
  /** Its large answers have elements only in their matrices, so another notation need not work them out again. */
  allMatrices?: boolean;
  operand?: Operand;
  /** The first is the default. */
  methods: MenuEntry<MatrixMethod>[];
}

export const TASKS: Record<MatrixTask, Task> = {
  inverse: {
    value: "inverse",
    label: "Invert",
    answer: "Inverse",
    allMatrices: true,
    symbol: math("M", sup("-1")),
    needsSquare: true,
    methods: MENUS.inverse,
  },
  solve: {
    value: "solve",
    label: "Solve M·X = B",
    answer: "Solution",
    allMatrices: true,
    symbol: math("X"),
    operand: {
      key: "b",
      largeKey: "largeB",
      name: "Right side",
      symbol: "B",
      hint: "Each column is one right-hand side.",
      vectors: 1,
      grows: "columns",
      matches: "rows",
    },
    methods: MENUS.solve,
  },
  "solve-left": {
    value: "solve-left",
    label: "Solve X·M = Y",
    answer: "Solution",
    allMatrices: true,
    symbol: math("X"),
    operand: {
      key: "y",
      largeKey: "largeY",
      name: "Right side",
      symbol: "Y",
      hint: "Each row is one right-hand side.",
      vectors: 1,
      grows: "rows",
      matches: "columns",
    },
    methods: MENUS.solveLeft,
  },
  rref: {
    value: "rref",
    label: "Row reduce, and find the rank",
    answer: "Reduced form",
    allMatrices: true,
    methods: MENUS.rref,
  },
  determinant: {
    value: "determinant",
    label: "Find the determinant",
    answer: "Determinant",
    needsSquare: true,
    methods: MENUS.determinant,
  },
  "null-space": {
    value: "null-space",
    label: "Find the null space",
    answer: "Null space",
    allMatrices: true,
    methods: MENUS.nullSpace,
  },
  product: {
    value: "product",
    label: "Multiply M·B",
    answer: "Product",
    allMatrices: true,
    symbol: math("M·B"),
    operand: {
      key: "factor",
      largeKey: "largeFactor",
      name: "Factor",
      symbol: "B",
      hint: say`It needs a row for each column of ${math("M")}.`,
      vectors: 2,
      grows: "columns",
      matches: "columns",
    },
    methods: MENUS.product,
  },
  power: {
    value: "power",
    label: "Raise to a power",
    answer: "Power",
    symbol: math("M", sup("k")),
    needsSquare: true,
    allMatrices: true,
    methods: MENUS.matrixPower,
  },
  order: {
    value: "order",
    label: "Find the order",
    answer: "Order",
    needsSquare: true,
    methods: MENUS.matrixOrder,
  },
  characteristic: {
    value: "characteristic",
    label: "Characteristic polynomial",
    answer: "Characteristic polynomial",
    needsSquare: true,
    methods: MENUS.characteristic,
  },
  minimal: {
    value: "minimal",
    label: "Minimal polynomial",
    answer: "Minimal polynomial",
    needsSquare: true,
    methods: MENUS.minimal,
  },
  eigen: {
    value: "eigen",
    label: "Eigenvalues and eigenvectors",
    answer: "Eigenvalues",
    needsSquare: true,
    methods: MENUS.eigen,
  },
};

/** A task needs a field if all its methods do. */
export const TASK_MENU = Object.values(TASKS).map(({ value, label, methods }) => {
  const needs: Needs = methods.every((method) => method.needs === "field") ? "field" : "ring";
  return { value, label, needs };
});

/** The chosen method if the task has it, and otherwise the task's own. */
export function methodOf({ methods }: Task, chosen: MatrixMethod): MatrixMethod {
  return (methods.find(({ value }) => value === chosen) ?? methods[0])?.value ?? chosen;
}

/** The size at which an operand with this many vectors fits M. */
export function fitted({ grows, matches }: Operand, matrix: Size, vectors: number): Size {
  return { rows: matrix[matches], columns: matrix[matches], [grows]: vectors };
}

/** A grid is read again at each key, so long vectors must be few. */
export function mostVectors(length: number): number {
  return clamp(Math.floor(16_384 / length), 2, MAX_SIDE);
}

/** Until the user touches the operand, it holds ones and zeros, and follows the size of M. */
export function sampleOperand(operand: Operand, matrix: Size): Sheet {
  const { rows, columns } = fitted(operand, matrix, operand.vectors);
  return sheetOf(tabulate(rows, columns, (row, column) => ((row * column) % 2 ? "0" : "1")));
}

export function fits(operand: Operand, matrix: Size, own: Size): boolean {
  const { rows, columns } = fitted(operand, matrix, own[operand.grows]);
  return rows === own.rows && columns === own.columns;
}
