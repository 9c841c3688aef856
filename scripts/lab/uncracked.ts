import { deflection, effectiveWidth, ELASTIC, parseDirection, readWall, selectFlange } from "../../src/core";
import { analyseWall, widthAtStep } from "../../src/core/nonlinear";
import { markdownTable } from "../docs/page";
import { faultIfOver, percent, type Report } from "./report";

const MATERIALS = "fc=30; fy=420; rhov=0.005; rhoh=0.003";
const DRIFT = 1e-5;
const LIMITS = { stiffness: 0.05, width: 0.08 };

const WALLS: readonly (readonly [wall: string, direction: string])[] = [
  ["shape=T; height=15000; depth=3000; tw=200; bf=3000; tf=200", "y"],
  ["shape=T; height=6000; depth=3000; tw=200; bf=4000; tf=200", "y"],
  ["shape=T; height=30000; depth=3000; tw=200; bf=8000; tf=200", "y"],
  ["shape=I; height=6000; depth=2500; tw=300; bf=2300; tf=200", "y"],
  ["shape=L; height=7000; depth=2000; tw=250; bf=1500; tf=250", "y"],
  ["shape=L; height=7000; depth=2000; tw=250; bf=1500; tf=250", "x"],
  ["shape=L; height=7000; depth=2000; tw=250; bf=1500; tf=250; restraint=none", "y"],
  ["shape=C; height=12000; depth=4000; tw=250; bf=2000; tf=250; restraint=none", "y"],
  ["shape=Z; height=12000; depth=3000; tw=200; bf=2000; tf=200", "y"],
  ["shape=U; height=12000; depth=3000; tw=250; bf=5000; tf=250", "y"],
  ["shape=box; height=18000; depth=4000; tw=250; bf=6000; tf=250", "y"],
  ["shape=box; height=18000; depth=4000; tw=250; bf=6000; tf=250; restraint=twist", "40"],
  ["height=12000; plate=-1500 3000 1500 3500 200; plate=0 0 0 3250 200", "y"],
];

/** The uncracked membranes over the elastic method, with no axial load. */
function ratiosOf(text: string, heading: string): { stiffness: number; width: number } {
  const [wall, direction] = [readWall(`${text}; ${MATERIALS}`), parseDirection(heading)];
  const history = analyseWall(wall, { axialLoad: 0, direction, drifts: [DRIFT] });
  const step = history.steps[1];
  const flange = wall.section.flanges.indexOf(selectFlange(wall, direction).flange);
  const elastic = effectiveWidth(wall, ELASTIC, { N: 0, V: step.shear, direction, elevation: 0 });
  return {
    stiffness: deflection(ELASTIC.analysis, wall, step.shear, direction, wall.height) / step.displacement,
    width: widthAtStep(wall, history, step, flange) / elastic.width,
  };
}

export function checkUncracked(): Report {
  const ratios = WALLS.map(([text, direction]) => ratiosOf(text, direction));
  const worst = (key: keyof typeof LIMITS): number =>
    Math.max(...ratios.map((each) => Math.abs(each[key] - 1)));
  return {
    title: "Before cracking",
    paragraphs: [
      `Ours over the elastic method's, at a drift of ${percent(DRIFT, 3)} with no axial load and \`${MATERIALS}\`. ` +
        `The stiffness differs by ${percent(worst("stiffness"))} at most (limit 5%), and the width at the base by ${percent(worst("width"))} (limit 8%).`,
      markdownTable(
        ["Wall", "Direction", "Stiffness", "Width"],
        WALLS.map(([text, direction], k) => [
          `\`${text}\``,
          direction,
          ratios[k].stiffness.toFixed(3),
          ratios[k].width.toFixed(3),
        ]),
      ),
    ],
    faults: [
      ...faultIfOver("The error in uncracked stiffness", worst("stiffness"), LIMITS.stiffness),
      ...faultIfOver("The error in uncracked width", worst("width"), LIMITS.width),
    ],
  };
}
