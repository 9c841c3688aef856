import packageJson from "../../../package.json";
import { contentsOf, type Heading, type ReportedWall } from "../../report/contents";
import { download } from "../files/download";
import { pngOf } from "../pictures/png";
import { type ChosenForces, placeForForces } from "../sheet/actions/importForces";
import type { WallRequest } from "../sheet/actions/insertWall";
import type { Outcome } from "../sheet/actions/outcome";
import { withNewSheet } from "../sheet/actions/place";
import { calculationCells } from "../sheet/layout/calculation";
import { type CheckArguments, checkTable } from "../sheet/layout/checkTable";
import { freeSheetName } from "../sheet/names";
import type { SheetPort } from "../sheet/port";

/** The head of a sheet that is made today, by the user's own clock. */
export function headingFor(project = ""): Heading {
  const now = new Date();
  const date = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  return { project, date, version: packageJson.version };
}

/** Offers the HTML of a calculation sheet as a file, and says so. */
export function downloadCalculation(name: string, html: string): string {
  const file = `${name} calculation.html`;
  download(new Blob([html], { type: "text/html" }), file);
  return `Offered ${file} as a download. Open it in a browser to print it.`;
}

export async function insertCalculation(
  sheet: SheetPort,
  name: string,
  head: Heading,
  walls: readonly ReportedWall[],
): Promise<Outcome> {
  const sheetName = freeSheetName(name, " calculation", await sheet.sheetNames());
  await withNewSheet(sheet, sheetName, async (top) => {
    const { blocks, figures } = calculationCells(top, contentsOf(head, walls));
    await sheet.write({ blocks, isOnNewSheet: true });
    for (const { at, figure } of figures) {
      const { svg, width, height, title, caption } = figure;
      const png = await pngOf(svg.markup, width, height);
      await sheet.addPicture({ png, width, height, altText: `${title}. ${caption}` }, at, 0);
    }
  });
  return { message: `Inserted the sheet ${sheetName}. It does not follow later changes.` };
}

/** The request for a live CHECK on a new sheet. */
export async function checkTableRequest(
  sheet: SheetPort,
  { forces, storeys }: ChosenForces,
  given: CheckArguments,
): Promise<WallRequest> {
  const { area, place } = await placeForForces(sheet, forces, storeys);
  return {
    what: "the check table",
    table: (at, { name }) => ({ blocks: checkTable(at, name, area, given) }),
    place,
    sheetEnding: " checks",
  };
}
