import { strFromU8, strToU8, unzlibSync, Zlib } from "fflate";
import { invalid } from "../../core/errors";

const KEY = "shearlag.workbook";
const AS_BYTES = true;
/** The bytes that are compressed in one step. */
const STEP = 1_000_000;

/**
 * One text in localStorage, whose writes finish even while the page is closing.
 * It is compressed, since a large force table would not fit otherwise.
 */
export class BrowserStore {
  /** What this tab last read or wrote. */
  private known: string | null = null;

  load(): string | undefined {
    try {
      this.known = localStorage.getItem(KEY);
    } catch {
      // Where the browser allows no storage, the example opens, and the first edit says that it is not saved.
    }
    return this.known === null ? undefined : unpack(this.known);
  }

  /** Saves in short steps, of which only the last writes. Refuses to overwrite what another tab has saved meanwhile. */
  *saving(text: string): Generator<void> {
    const packed = yield* packing(text);
    if (localStorage.getItem(KEY) !== this.known) throw invalid("Another tab has changed this workbook.");
    this.store(packed);
  }

  /** Overwrites whatever is there; undefined brings the example back. */
  replace(text: string | undefined): void {
    this.store(text === undefined ? null : pack(text));
  }

  private store(packed: string | null): void {
    if (packed === null) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, packed);
    this.known = packed;
  }
}

function* packing(text: string): Generator<void, string> {
  const bytes = strToU8(text);
  let packed = "";
  const stream = new Zlib({ level: 1 }, (chunk) => (packed += strFromU8(chunk, AS_BYTES)));
  let start = 0;
  for (; start + STEP < bytes.length; start += STEP) yield stream.push(bytes.subarray(start, start + STEP));
  stream.push(bytes.subarray(start), true);
  return packed;
}

function pack(text: string): string {
  const steps = packing(text);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** Damaged data is passed on as it is, for the reader to refuse. */
function unpack(packed: string): string {
  try {
    return strFromU8(unzlibSync(strToU8(packed, AS_BYTES)));
  } catch {
    return packed;
  }
}
