import { useEffect, useState, type ReactElement } from "react";
import { Notice } from "../ui/Notice";
import { Progress } from "../ui/Progress";
import { runFileJob, type FileJob, type InputOf, type OutputOf } from "./runFileJob";

/** A quick job shows no progress, so that the form does not jump. */
const QUIET_MS = 300;

export interface FileJobState<Output> {
  /** The latest answer, which may be to an earlier input. */
  readonly answer?: Output;
  /** Whether the answer is to this input. */
  readonly isCurrent: boolean;
  /** Progress with a way to cancel, or why there is no answer. */
  readonly status: ReactElement | undefined;
}

/** Runs a job on a file whenever `input`, which must be memoised, changes. */
export function useFileJob<Name extends FileJob>(
  name: Name,
  input: InputOf<Name>,
  fileName: string,
): FileJobState<OutputOf<Name>> {
  const [done, setDone] = useState<{ input: unknown; answer?: OutputOf<Name>; failure?: string }>();
  const [running, setRunning] = useState<{ input: unknown; share?: number; cancel: () => void }>();

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const cancel = (): void => {
      controller.abort();
      setDone({ input, failure: "Reading was cancelled." });
    };
    const onProgress = (share?: number): void => setRunning({ input, share, cancel });
    const timer = window.setTimeout(onProgress, QUIET_MS);
    runFileJob(name, input, { signal, onProgress })
      .then(
        (answer) => signal.aborted || setDone({ input, answer }),
        (error: Error) => signal.aborted || setDone({ input, failure: error.message }),
      )
      .finally(() => window.clearTimeout(timer));
    return () => controller.abort();
  }, [name, input]);

  const isCurrent = done?.input === input;
  function status(): ReactElement | undefined {
    if (isCurrent)
      return done?.failure ? <Notice intent="error">{`${fileName}: ${done.failure}`}</Notice> : undefined;
    if (!running || running.input !== input) return undefined;
    return <Progress label={`Reading ${fileName}`} share={running.share} onCancel={running.cancel} />;
  }
  return { answer: done?.answer, isCurrent, status: status() };
}
