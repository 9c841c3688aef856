import { useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";

/** A drag should take under 50 ms from a move to its frame, and this leaves a margin. One slow move may be chance. */
const SLOW_MS = 35;
const MOST_SLOW_MOVES = 1;

interface Drag {
  /** For the results. They keep their height in a drag, so that the drawing under them stays put. */
  readonly results: RefObject<HTMLDivElement>;
  /** False for the rest of a drag once this computer has fallen behind the pointer. */
  readonly keepsUp: boolean;
  /** Call this when the pointer goes down on the drawing. */
  readonly start: () => void;
}

export function useDrag(): Drag {
  const results = useRef<HTMLDivElement>(null);
  const [keepsUp, setKeepsUp] = useState(true);

  function start(): void {
    const element = results.current;
    if (element) Object.assign(element.style, { height: `${element.offsetHeight}px`, overflow: "clip" });
    const held = new AbortController();
    let slowMoves = 0;
    const timeMove = (): void => {
      // At once, so that this move is not solved too.
      if (slowMoves > MOST_SLOW_MOVES) flushSync(() => setKeepsUp(false));
      const movedAt = performance.now();
      const afterPaint = (): void => {
        if (performance.now() - movedAt > SLOW_MS) slowMoves++;
      };
      requestAnimationFrame(() => setTimeout(afterPaint));
    };
    const release = (): void => {
      held.abort();
      element?.removeAttribute("style");
      setKeepsUp(true);
    };
    addEventListener("pointermove", timeMove, { capture: true, signal: held.signal });
    for (const end of ["pointerup", "pointercancel"]) addEventListener(end, release, { signal: held.signal });
  }

  return { results, keepsUp, start };
}
