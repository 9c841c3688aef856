import { Inflate, strFromU8 } from "fflate";
import { invalid } from "../../core/errors";

// What the workbook library leaves out: the sizes before anything is unpacked, and the checksums of what it streams.

/** One file in the zip. */
export interface Part {
  readonly packed: Uint8Array;
  readonly isStored: boolean;
  readonly size: number;
  readonly checksum: number;
}

/** 500,000 rows of pier forces unpack to about 300 MB. */
export const MAX_SHEET_BYTES = 600_000_000;
/** Sheets shrink about 10 times in a zip, and the most repetitive ones 50 times. */
const MAX_SWELLING = 200;
const SMALL_BYTES = 10_000_000;
const MAX_TEXT_BYTES = 100_000_000;
const CHUNK_BYTES = 16_384;
const IN_ZIP64 = 0xffffffff;
/** The bytes of "row>". */
const ROW_END = 0x726f773e;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function directoryOf(bytes: Uint8Array): Map<string, Part> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (end >= 0 && long(end) !== 0x06054b50) end--;
  if (end < 0) throw new Error("it stops before its end");
  const parts = new Map<string, Part>();
  let at = long(end + 16) === IN_ZIP64 ? long(long(end - 12) + 48) : long(end + 16);
  for (; long(at) === 0x02014b50; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    let extra = at + 46 + short(at + 28);
    const name = strFromU8(bytes.subarray(at + 46, extra));
    const fields = [24, 20, 42].map((offset) => long(at + offset));
    if (fields.includes(IN_ZIP64)) while (short(extra) !== 1) extra += 4 + short(extra + 2);
    const [size, packedSize, header] = fields.map((value) =>
      value === IN_ZIP64 ? Number(view.getBigUint64((extra += 8) - 4, true)) : value,
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const packed = bytes.subarray(start, start + packedSize);
    parts.set(name, { packed, size, isStored: short(at + 10) === 0, checksum: long(at + 16) });
  }
  return parts;
}

/** The parts of a workbook, by path. Refuses a zip that would swell beyond any real one. */
export function partsOf(bytes: Uint8Array, name: string): Map<string, Part> {
  if (bytes[0] === 0xd0)
    throw invalid(`${name} is an old .xls workbook, or has a password. Save it as .xlsx, with no password.`);
  const parts = directoryOf(bytes);
  for (const [path, { size, packed }] of parts) {
    if (size === 0 && packed.length > 16) throw new Error(`${path} has no size`);
    const isTooLarge = !path.includes("worksheets/") && size > MAX_TEXT_BYTES;
    if (isTooLarge || size > Math.max(SMALL_BYTES, MAX_SWELLING * packed.length))
      throw invalid(
        `${name} has a part, ${path}, that swells to ${Math.round(size / 1e6)} MB, beyond the limit. Copy the tables to a new workbook.`,
      );
  }
  return parts;
}

/** Unpacks a part piece by piece, and stops at once if it outgrows the size that it states. */
function unpack({ packed, isStored, size }: Part, onPiece: (piece: Uint8Array) => void): void {
  if (isStored) return onPiece(packed);
  let unpacked = 0;
  const inflater = new Inflate((piece) => {
    if ((unpacked += piece.length) > size) throw new Error("it swells beyond the size that it states");
    onPiece(piece);
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES)
    inflater.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
}

export function textOf(part: Part): string {
  const decoder = new TextDecoder();
  let text = "";
  unpack(part, (piece) => (text += decoder.decode(piece, { stream: true })));
  return text;
}

/** Checks a sheet against its checksum, since one changed digit would pass unseen. Gives its number of rows. */
export function countRows(part: Part): number {
  const state = new Int32Array([-1, 0, 0]);
  unpack(part, (piece) => {
    let [crc, lastFour, rows] = state;
    for (let at = 0; at < piece.length; at++) {
      crc = CRC_TABLE[(crc ^ piece[at]) & 255] ^ (crc >>> 8);
      lastFour = (lastFour << 8) | piece[at];
      if (lastFour === ROW_END) rows++;
    }
    state.set([crc, lastFour, rows]);
  });
  if (~state[0] >>> 0 !== part.checksum) throw new Error("its checksum is wrong");
  return state[2];
}
