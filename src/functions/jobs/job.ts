/** Long work that runs off the sheet's thread. Input and output are plain data, so they can cross to a worker. */
export interface Job<Input, Output> {
  readonly name: string;
  /** `report` takes the fraction done, from 0 to 1. */
  run(input: Input, report: (fraction: number) => void): Output;
}

export interface JobOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** Aborts when the host cancels the call. */
export function signalOf(invocation?: { onCanceled?: () => void }): AbortSignal {
  const stop = new AbortController();
  if (invocation) invocation.onCanceled = () => stop.abort();
  return stop.signal;
}
