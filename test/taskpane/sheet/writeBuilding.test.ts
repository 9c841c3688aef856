import { writeBuilding } from "../../../src/taskpane/building/writeBuilding";
import { memorySheet } from "./memorySheet";

test("a building that is cancelled while its forces are written leaves no sheet behind", async () => {
  const [sheet, controller] = [memorySheet(), new AbortController()];
  const building = {
    schedule: [{ name: "W1", wall: "shape=rect; height=3000; depth=2000; tw=200" }],
    cells: [
      ["Case", "N", "V"],
      ["Wind", 100, 10],
    ],
    code: "EC2",
    options: "",
  };
  const work = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(writeBuilding(sheet, building, work)).rejects.toMatchObject({ name: "AbortError" });
  expect(sheet.sheets).toEqual(["Sheet1"]);
  expect(await writeBuilding(sheet, building, {})).toEqual(["Forces", "Walls", "Building"]);
});
