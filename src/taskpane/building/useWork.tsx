import { useRef, useState, type ReactElement } from "react";
import { ShearLagError } from "../../core/errors";
import type { JobOptions } from "../../functions/jobs/job";
import { Notice } from "../ui/Notice";
import { Progress } from "../ui/Progress";

/** It may give a sentence that says what it did. */
export type Task = (options: Required<JobOptions>) => Promise<string | void>;

export interface Work {
  /** Does nothing while another task runs. */
  start(label: string, task: Task): void;
  readonly isBusy: boolean;
  /** Progress with a way to cancel, or how the last task ended. */
  readonly status: ReactElement | undefined;
}

type Ending = { readonly intent: "success" | "error" | "info"; readonly text: string };

/** Runs one long task at a time. */
export function useWork(): Work {
  const controller = useRef<AbortController | undefined>(undefined);
  const [running, setRunning] = useState<{ label: string; share?: number }>();
  const [ending, setEnding] = useState<Ending>();

  async function start(label: string, task: Task): Promise<void> {
    if (controller.current) return;
    const { signal } = (controller.current = new AbortController());
    setEnding(undefined);
    setRunning({ label });
    try {
      const text = await task({
        signal,
        onProgress: (share) => setRunning((old) => old && { label, share }),
      });
      if (text) setEnding({ intent: "success", text });
    } catch (error) {
      if (!signal.aborted && !(error instanceof ShearLagError)) console.error(error);
      setEnding(
        signal.aborted
          ? { intent: "info", text: "Cancelled. Nothing was changed." }
          : { intent: "error", text: (error as Error).message },
      );
    } finally {
      controller.current = undefined;
      setRunning(undefined);
    }
  }

  const status = running ? (
    <Progress {...running} onCancel={() => controller.current?.abort()} />
  ) : (
    ending && <Notice intent={ending.intent}>{ending.text}</Notice>
  );
  return { start: (label, task) => void start(label, task), isBusy: running !== undefined, status };
}
