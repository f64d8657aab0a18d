/**
 * Runs in the page. Lists what overlaps, what is clipped with no cue, and what a step must show but does not.
 * It judges by boxes alone, so it needs no list of the page's parts.
 */
export function layoutFaults(): string[] {
  /** Rounding, and glyphs that lean out of their boxes. */
  const SLACK = 2;
  const faults = new Set<string>();
  const nameOf = (element: Element) =>
    `<${element.className || element.localName}> “${element.textContent.slice(0, 24)}”`;
  const boxOf = (element: Element) => element.getBoundingClientRect();
  const isShown = (element: Element) =>
    element.checkVisibility({ visibilityProperty: true }) && boxOf(element).width > 1;

  /** The children that take up room, each with its box less any negative margins, which overlap by design. */
  const partsOf = (parent: Element) =>
    [...parent.children].flatMap((element) => {
      const style = getComputedStyle(element);
      if (style.display === "contents") return partsOf(element);
      if (!["static", "relative"].includes(style.position) || !isShown(element)) return [];
      const { top, right, bottom, left } = boxOf(element);
      const pull = (side: string) => Math.min(0, Number.parseFloat(style[`margin${side}`]));
      return {
        element,
        inline: style.display.startsWith("inline"),
        top: top - pull("Top"),
        right: right + pull("Right"),
        bottom: bottom + pull("Bottom"),
        left: left - pull("Left"),
      };
    });

  function checkClipping(element: Element, style: CSSStyleDeclaration) {
    const beyond = {
      top: element.scrollTop,
      right: element.scrollWidth - element.clientWidth - element.scrollLeft,
      bottom: element.scrollHeight - element.clientHeight - element.scrollTop,
      left: element.scrollLeft,
    };
    for (const [edge, hidden] of Object.entries(beyond)) {
      const sideways = edge === "left" || edge === "right";
      if (hidden <= SLACK || (sideways ? style.overflowX : style.overflowY) === "visible") continue;
      const arrow = element.parentElement.querySelector(`:scope > .scroll-cue[data-edge="${edge}"] > *`);
      const ellipsis = sideways ? style.textOverflow === "ellipsis" : style.webkitLineClamp !== "none";
      if (!ellipsis && !(arrow && isShown(arrow))) faults.add(`${nameOf(element)} is clipped at the ${edge}`);
    }
  }

  function checkOverlap(parent: Element, style: CSSStyleDeclaration) {
    const parts = partsOf(parent);
    const blocks = parts.filter(({ inline }) => !inline);
    for (const [index, a] of blocks.entries()) {
      for (const b of blocks.slice(index + 1)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > SLACK && down > SLACK) faults.add(`${nameOf(a.element)} overlaps ${nameOf(b.element)}`);
      }
    }
    // A heading over narrow columns spills outwards by design, where there is nothing to meet.
    if (style.overflowX !== "visible" || parent.role === "columnheader") return;
    const box = boxOf(parent);
    for (const { element, inline, top, right, bottom, left } of parts) {
      const spill = Math.max(
        box.left - left,
        right - box.right,
        inline ? 0 : box.top - top,
        inline ? 0 : bottom - box.bottom,
      );
      if (spill > SLACK) faults.add(`${nameOf(element)} spills out of ${nameOf(parent)}`);
    }
    if (parent.matches(".step-cell, td, th") && parent.scrollWidth > parent.clientWidth + SLACK)
      faults.add(`${nameOf(parent)} is too narrow for its entry`);
  }

  function checkStep(stepper: Element) {
    const last = [...stepper.querySelectorAll(".step-working dt")].at(-1);
    if (last) {
      const [line, panel] = [boxOf(last), boxOf(last.closest(".step-working"))];
      if (line.bottom > panel.bottom + SLACK || line.bottom < panel.top)
        faults.add("the working's last line is cut off");
    }
    for (const heading of stepper.querySelectorAll('.step-head [role="columnheader"]')) {
      if (boxOf(heading).bottom > boxOf(heading.parentElement).bottom + SLACK)
        faults.add(`${nameOf(heading)} sinks into the table`);
    }
    const rows = [...stepper.querySelectorAll(".step-table .step-row")];
    const floorOf = (row) =>
      Math.min(...[".step-table", ".step-stage"].map((box) => boxOf(row.closest(box)).bottom));
    const whole = rows.filter((row) => boxOf(row).bottom <= floorOf(row) + SLACK);
    if (whole.length < Math.min(rows.length, 3))
      faults.add(`only ${whole.length} rows of the table are in view`);
    if (
      stepper.matches("[data-presented]") &&
      boxOf(stepper.querySelector(".step-next")).bottom > innerHeight
    )
      faults.add("Next is off the screen");
  }

  for (const element of document.body.querySelectorAll("*:not(svg *, .math *, input, select, textarea)")) {
    const style = getComputedStyle(element);
    if (style.display === "inline" || !isShown(element)) continue;
    checkClipping(element, style);
    checkOverlap(element, style);
  }
  for (const stepper of document.querySelectorAll(".stepper")) checkStep(stepper);
  if (document.querySelector("main").textContent.includes("[object Object]"))
    faults.add("markup is shown as an object");
  if (document.documentElement.scrollWidth > innerWidth) faults.add("the page scrolls sideways");
  return [...faults];
}
