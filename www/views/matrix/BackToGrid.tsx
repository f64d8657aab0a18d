import type { JSX } from "preact";
import { Icon } from "../../components/Icon.tsx";

/** For the head of a large matrix, behind which the grid waits as it was. */
export function BackToGrid({ onClick }: { onClick(): void }): JSX.Element {
  return (
    <button type="button" class="small quiet" onClick={onClick}>
      <Icon name="back" /> Back to the grid
    </button>
  );
}
