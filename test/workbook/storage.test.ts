import fc from "fast-check";
import { BrowserStore } from "../../src/workbook/storage/browserStore";
import { readWorkbook, writeWorkbook } from "../../src/workbook/storage/format";

const workbook = { sheetOrder: ["a"], sheets: { a: { name: "Wall" } } };

beforeEach(() => {
  const items = new Map();
  globalThis.localStorage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
});

test("format 1 is written and read", () => {
  const text = '{"shearlag":1,"workbook":{"sheetOrder":["a"],"sheets":{"a":{"name":"Wall"}}}}';
  expect(writeWorkbook(workbook)).toBe(text);
  expect(readWorkbook(text)).toEqual(workbook);
});

test("a newer format is refused, with the remedy", () => {
  expect(() => readWorkbook(JSON.stringify({ shearlag: 2, workbook }))).toThrow(/format 2.*Update/);
});

test.each(["", "null", "[1]", '{"shearlag":1}', '{"shearlag":1,"workbook":{"sheetOrder":["lost"]}}'])(
  "%p is not a workbook",
  (text) => expect(() => readWorkbook(text)).toThrow("not a ShearLag workbook"),
);

test("any text comes back from the store unchanged", () => {
  const roundTrip = fc.property(fc.string({ unit: "grapheme", minLength: 1 }), (text) => {
    new BrowserStore().replace(text);
    expect(new BrowserStore().load()).toBe(text);
  });
  fc.assert(roundTrip, { seed: 1 });
});

test("a tab does not overwrite what another has saved", () => {
  const [first, second] = [new BrowserStore(), new BrowserStore()];
  expect([first.load(), second.load()]).toEqual([undefined, undefined]);
  const save = (store, text) => Array.from(store.saving(text));
  save(first, "one");
  save(first, "two");
  expect(() => save(second, "three")).toThrow("Another tab");
  expect(second.load()).toBe("two");
});
