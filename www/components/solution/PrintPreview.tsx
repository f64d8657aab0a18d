import { type ComponentChildren, createPortal, type JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../Icon.tsx";
import { Scroller } from "../Scroller.tsx";
import "./preview.css";

interface PrintPreviewProps {
  label: string;
  /** False while there is nothing current to print. */
  ready?: boolean;
  /** Controls that stand before the Print button, and are not printed. */
  tools?: ComponentChildren;
  onClose(): void;
  children: ComponentChildren;
}

/** Covers the page with sheets of `Paper`. While it is open, they are all that the browser prints. */
export function PrintPreview({
  label,
  ready = true,
  tools,
  onClose,
  children,
}: PrintPreviewProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  return createPortal(
    <dialog ref={dialog} class="print-preview" aria-label={label} onClose={onClose}>
      <div class="print-tools">
        <div class="row">
          {tools}
          <button type="button" class="primary" disabled={!ready} onClick={() => print()}>
            Print
          </button>
        </div>
        <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </div>
      <Scroller class="print-sheets" role="region" aria-label="Preview" tabIndex={0} autofocus>
        {children}
      </Scroller>
    </dialog>,
    document.body,
  );
}

/** Starts on a new sheet, and runs on to as many as it needs. */
export function Paper({ children }: { children: ComponentChildren }): JSX.Element {
  return <article class="paper">{children}</article>;
}
