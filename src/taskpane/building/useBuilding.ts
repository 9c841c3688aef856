import { useRef, useState } from "react";
import type { Scheduled } from "../../core/building/schedule";
import type { Polygon } from "../../core/geometry/polygon";
import type { CodeName } from "../../core/strength/codes";
import { byWorst, type Summary } from "../../core/tables/building";
import type { JobOptions } from "../../functions/jobs/job";
import { runFileJob } from "../files/runFileJob";
import type { CheckRequest, Grouping, Opened, Source } from "./jobs";

/** Keys of a wall description, as typed. Under "more" is a text of any others. */
export type Keys = Readonly<Record<string, string | undefined>>;

export interface ListedWall {
  /** Its place in the schedule. */
  readonly index: number;
  readonly name: string;
  readonly entry: Scheduled;
  readonly outline: readonly Polygon[];
  /** The texts of its own keys and of everyone's. */
  readonly keys: readonly string[];
  readonly isTicked: boolean;
  /** Absent until it is checked with the inputs as they are now. */
  readonly summary?: Summary;
}

export interface BuildingState {
  readonly opened: Opened;
  /** The worst first. */
  readonly walls: readonly ListedWall[];
  /** Absent until there are walls, forces and a code. */
  readonly request?: CheckRequest;
  /** Those of the ticked walls that they agree on, or with none ticked those for all walls. */
  readonly keys: Keys;
  setKey(key: string, text?: string): void;
  tick(names: readonly string[], isOn: boolean): void;
  open(files: readonly File[], work: JobOptions): Promise<void>;
  /** Opens an unsettled file with the user's answers. */
  settle(source: Source, answers: Source["answers"], work: JobOptions): Promise<void>;
  giveUp(source: Source): void;
  /** Forgets the files, and keeps the bars. */
  close(): void;
  regroup(grouping: Grouping, work: JobOptions): Promise<void>;
  /** Checks the walls that have no result. */
  check(work: JobOptions): Promise<void>;
}

const NOTHING: Opened = {
  grouping: {},
  walls: [],
  outlines: [],
  isPlaced: true,
  problems: [],
  unsettled: [],
};

const textOf = ({ more, ...keys }: Keys = {}): string =>
  [...Object.entries(keys).map(([key, value]) => value && `${key}=${value}`), more]
    .filter(Boolean)
    .join("; ");

function inOrder(a: ListedWall, b: ListedWall): number {
  if (a.summary && b.summary) return byWorst(a.summary, b.summary);
  return Number(b.summary === undefined) - Number(a.summary === undefined);
}

export function useBuilding(code: CodeName | undefined, options: string): BuildingState {
  const [opened, setOpened] = useState(NOTHING);
  const [shared, setShared] = useState<Keys>({});
  const [own, setOwn] = useState<ReadonlyMap<string, Keys>>(new Map());
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const [results, setResults] = useState<ReadonlyMap<Scheduled, { inputs: string; summary: Summary }>>(
    new Map(),
  );
  const lastId = useRef(0);

  const inputsOf = (keys: readonly string[]): string => JSON.stringify([keys, code, options]);
  const walls = opened.walls.map((entry, index): ListedWall => {
    const name = String(entry.name);
    const keys = [textOf(own.get(name)), textOf(shared)];
    const result = results.get(entry);
    const summary = result?.inputs === inputsOf(keys) ? result.summary : undefined;
    return {
      index,
      name,
      entry,
      keys,
      summary,
      outline: opened.outlines[index],
      isTicked: ticked.includes(name),
    };
  });
  const { forces, model, grouping } = opened;
  const request = forces &&
    model &&
    code && { forces, walls: opened.walls, keys: walls.map(({ keys }) => keys), code, options };

  const sourceOf = (file: File, answers?: Source["answers"]): Source => ({
    id: ++lastId.current,
    file,
    answers,
  });
  async function reopen(added: readonly Source[], wanted: Grouping, work: JobOptions): Promise<void> {
    const next = await runFileJob("openBuilding", { model, forces, grouping: wanted, added }, work);
    const isSame = next.model?.id === model?.id && next.forces?.id === forces?.id && wanted === grouping;
    setOpened(isSame ? { ...opened, problems: next.problems, unsettled: next.unsettled } : next);
    if (!isSame) setTicked([]);
  }

  const agreed = Object.entries(own.get(ticked[0]) ?? {}).filter(([key, text]) =>
    ticked.every((name) => own.get(name)?.[key] === text),
  );
  return {
    opened,
    request,
    walls: [...walls].sort(inOrder),
    keys: ticked.length === 0 ? shared : Object.fromEntries(agreed),
    setKey(key, text) {
      if (ticked.length === 0) setShared({ ...shared, [key]: text });
      else
        setOwn(
          new Map([...own, ...ticked.map((name) => [name, { ...own.get(name), [key]: text }] as const)]),
        );
    },
    tick: (names, isOn) =>
      setTicked([...ticked.filter((name) => !names.includes(name)), ...(isOn ? names : [])]),
    open: (files, work) =>
      reopen(
        files.map((file) => sourceOf(file)),
        grouping,
        work,
      ),
    settle: (source, answers, work) =>
      reopen(
        opened.unsettled.map((each) => (each === source ? sourceOf(source.file, answers) : each)),
        grouping,
        work,
      ),
    giveUp: (source) =>
      setOpened({ ...opened, unsettled: opened.unsettled.filter((each) => each !== source) }),
    close() {
      setOpened(NOTHING);
      setTicked([]);
    },
    regroup: (wanted, work) => reopen([], wanted, work),
    async check(work) {
      const stale = walls.filter(({ summary }) => !summary);
      if (!request || stale.length === 0) return;
      const summaries = await runFileJob(
        "checkWalls",
        { ...request, only: stale.map(({ index }) => index) },
        work,
      );
      const kept = [...results].filter(([entry]) => opened.walls.includes(entry));
      const made = stale.map(
        ({ entry, keys }, i) => [entry, { inputs: inputsOf(keys), summary: summaries[i] }] as const,
      );
      setResults(new Map([...kept, ...made]));
    },
  };
}
