import type { ButtonHTMLAttributes, JSX } from "preact";
import "./Icon.css";

/** Strokes on a 16 × 16 square. */
const PATHS = {
  back: "M13 8H3m4-4L3 8l4 4",
  next: "M3 8h10M9 4l4 4-4 4",
  play: "M5 3v10l8-5z",
  pause: "M5.5 3v10m5-10v10",
  down: "m4.5 6.5 3.5 3.5 3.5-3.5",
  check: "m3 8.5 3.2 3.2L13 4.5",
  close: "m4 4 8 8m0-8-8 8",
  plus: "M3.5 8h9M8 3.5v9",
  minus: "M3.5 8h9",
  undo: "M3 6h6.5a3.5 3.5 0 0 1 0 7H6M6 3 3 6l3 3",
  redo: "M13 6H6.5a3.5 3.5 0 0 0 0 7H10m0-10 3 3-3 3",
  warning: "M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8M8 5v3.5M8 11v.01",
  theme: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M8 5l3-2M8 8l5-3M8 11l6-3.5M8 14l5.5-3.5",
  share: "M8 10V2M5 5l3-3 3 3M3 9v4.5h10V9",
  present: "M2 6V2.5h4m4 0h4V6m0 4v3.5h-4m-4 0H2V10",
  widen: "M2 8h12M5 5 2 8l3 3m6-6 3 3-3 3",
  narrow: "M1 8h5.5m3 0H15M3.5 5l3 3-3 3m9-6-3 3 3 3",
  below: "M8 3v10M4 9l4 4 4-4",
  help: "M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8M6.2 6.3a1.8 1.8 0 1 1 2.7 1.6c-.6.3-.9.6-.9 1.2m0 2.1v.01",
  download: "M8 2v8M5 7l3 3 3-3M3 13.5h10",
  copy: "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
  print: "M4.5 6V2.5h7V6m-7 5.5H2V6h12v5.5h-2.5m-7-2h7v4h-7z",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

type IconButtonProps = { icon: IconName; label: string } & Pick<ButtonHTMLAttributes, "onClick" | "disabled">;

export function IconButton({ icon, label, ...button }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class="quiet icon-button" aria-label={label} title={label} {...button}>
      <Icon name={icon} />
    </button>
  );
}
