import { webLightTheme } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import type { Method } from "../../core/width/methods";
import { ruleOf } from "../check/settings";
import type { Study } from "../../core/width/sweep";
import { ShearLagError } from "../../core/errors";
import type { Question } from "../../functions/jobs/study/questions";
import { drawChart } from "../charts/Chart";
import type { ChartData } from "../charts/types";
import { Legend, legendHeight } from "../drawing/Legend";
import { cameraFor, SectionDrawing } from "../drawing/SectionDrawing";
import { FONT } from "../drawing/svg";
import { LEGENDS, type Overlay } from "../drawing/symbols";
import { ElevationDrawing, KEY_HEIGHT } from "../elevation/ElevationDrawing";
import { frameOf } from "../../drawing/frame";
import { widthOf } from "../results/analysis";
import { answerTo, fetchAnswers, SECTION } from "../results/answers";
import {
  comparisonChart,
  dimensionlessChart,
  flangeOf,
  heightChart,
  influenceChart,
  stressChart,
} from "../results/elasticCharts";
import { lengthIn, loadCaseOf, placeOf } from "../results/wording";
import { sketchPlatesOf } from "../sketch/edits";
import type { PaneState } from "../state/paneState";
import { stageAt, stagesIn } from "../state/stages";
import { studyOf } from "../state/study";
import { INK, inkValues } from "../ui/ink";
import { pngOf } from "./png";

const WIDTH = 480;
const DRAWING_HEIGHT = 320;
const PADDING = 12;
const HEADER = 52;

interface Figure {
  readonly title: string;
  readonly altText: string;
  readonly content: ReactElement;
  readonly height: number;
}

function drawing(study: Study, overlay: Overlay, title: string): Figure {
  const { description: whole, units } = study.wall;
  const description = stagesIn(whole)[stageAt(whole, study.loads.elevation / units.length.size)].sketch;
  const plates = sketchPlatesOf(description);
  const size = { width: WIDTH, height: DRAWING_HEIGHT };
  const view = { ...size, ...cameraFor({ plates, study, overlay }, size) };
  const result = widthOf(study);
  const width =
    result instanceof ShearLagError || overlay === "steel"
      ? ""
      : `, effective width ${lengthIn(study, result.width)}`;
  const content = (
    <>
      <svg {...size}>
        <SectionDrawing {...{ description, plates, study, overlay, view }} />
      </svg>
      <Legend items={LEGENDS[overlay]} width={WIDTH} top={DRAWING_HEIGHT} />
    </>
  );
  const altText = `${title}${width}.${width && " The elastic effective width is shaded."}`;
  return {
    title: title + width,
    altText,
    content,
    height: DRAWING_HEIGHT + legendHeight(LEGENDS[overlay], WIDTH),
  };
}

function elevation(study: Study): Figure {
  const frame = frameOf(study.wall, WIDTH);
  return {
    title: "Vertical stress, with the plates unfolded",
    altText: "The wall's plates side by side, coloured by vertical stress.",
    content: <ElevationDrawing wall={study.wall} frame={frame} map={answerTo(study, "stressMap")} />,
    height: frame.height + KEY_HEIGHT,
  };
}

interface PictureKind {
  readonly id: string;
  readonly label: string;
  /** What it needs besides the section's own answers. */
  readonly question?: Question;
  /** `rule` is that of the chosen code. */
  draw(study: Study, rule?: Method): Figure;
}

const chart = (data: ChartData): Figure => ({ ...data, ...drawChart(data, WIDTH) });

export const PICTURES = [
  {
    id: "section",
    label: "Section drawing",
    draw: (study) => drawing(study, "dimensions", `Section ${placeOf(study)}`),
  },
  {
    id: "stresses",
    label: "Stresses over the section",
    draw: (study) => drawing(study, "stresses", `Vertical stress ${placeOf(study)}`),
  },
  {
    id: "steel",
    label: "Bars and zones",
    draw: (study) => drawing(study, "steel", `Steel ${placeOf(study)}`),
  },
  { id: "elevation", label: "Stresses in elevation", question: "stressMap", draw: elevation },
  {
    id: "flange",
    label: "Stress along the flange",
    draw: (study) => chart(stressChart(study, flangeOf(study))),
  },
  {
    id: "height",
    label: "Width up the height",
    question: "heights",
    draw: (study, rule) => chart(heightChart(study, rule)),
  },
  {
    id: "codes",
    label: "Code comparison",
    question: "comparison",
    draw: (study, rule) => chart(comparisonChart(study, rule)),
  },
  {
    id: "influence",
    label: "Influence chart",
    question: "influence",
    draw: (study) => chart(influenceChart(study, answerTo(study, "influence"))),
  },
  { id: "dimensionless", label: "Dimensionless chart", draw: (study) => chart(dimensionlessChart(study)) },
] as const satisfies readonly PictureKind[];

export type PictureId = (typeof PICTURES)[number]["id"];

export interface Picture {
  /** Base64, with no prefix. */
  readonly png: string;
  readonly svg: string;
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly altText: string;
}

function markupOf(svg: ReactElement): string {
  const holder = document.createElement("div");
  const root = createRoot(holder);
  flushSync(() => root.render(svg));
  const markup = new XMLSerializer().serializeToString(holder.firstChild as Node);
  root.unmount();
  const inks = inkValues(webLightTheme);
  return markup.replace(/var\((--ink-\w+)\)/g, (whole, name: string) => inks[name] ?? whole);
}

/** A drawing or chart in light colours. It names its wall and loads, since it will not follow the cells. */
export async function renderPicture(id: PictureId, state: PaneState): Promise<Picture> {
  const study = studyOf(state);
  if (study instanceof ShearLagError) throw study;
  const { question, draw } = PICTURES.find((picture) => picture.id === id) as PictureKind;
  await fetchAnswers(study, question ? [...SECTION, question] : SECTION);
  const figure = draw(study, ruleOf(state.check));
  const [width, height] = [WIDTH + 2 * PADDING, HEADER + figure.height + PADDING];
  const svg = markupOf(
    <svg width={width} height={height} {...FONT}>
      <rect width={width} height={height} fill={INK.paper} />
      <text x={PADDING} y={22} fontSize={14} fontWeight={600} fill={INK.text}>
        {figure.title}
      </text>
      <text x={PADDING} y={39} fill={INK.muted}>
        {`${state.name}: ${loadCaseOf(study, state.loads.direction)}`}
      </text>
      <g transform={`translate(${PADDING} ${HEADER})`}>{figure.content}</g>
    </svg>,
  );
  return { png: await pngOf(svg, width, height), svg, width, height, altText: figure.altText };
}
