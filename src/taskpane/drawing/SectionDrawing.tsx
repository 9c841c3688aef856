import type { ReactElement } from "react";
import type { Study } from "../../core/width/sweep";
import { standardWarping } from "../../core/elastic/allModes/analysis";
import { ShearLagError } from "../../core/errors";
import { scale, type Point } from "../../core/geometry/point";
import type { Description } from "../../core/wall/description";
import { uncut } from "../../core/wall/levels/cut";
import type { Wall } from "../../core/wall/types";
import { cutOf } from "../../functions/jobs/study/questions";
import { effectiveConcrete, isSolvable, widthOf } from "../results/analysis";
import { isAnswered, outcomeOf, SECTION } from "../results/answers";
import { lengthUnitOf, plateEntriesOf, type SketchPlate } from "../sketch/edits";
import { endsOf, segmentOf } from "../sketch/placement";
import { openingsAt } from "../sketch/pointing";
import { INK } from "../ui/ink";
import { Axes, LoadArrow } from "./Backdrop";
import { Dimensions } from "./Dimensions";
import { Steel } from "./Steel";
import { ORDINATE, StressDiagram, StressKey } from "./StressDiagram";
import { pathIn } from "./svg";
import { CENTROID, SHEAR_CENTRE, type Overlay } from "./symbols";
import { fitted, rectangleOf, toScreen, type Camera, type Size, type View } from "../../drawing/view";

/** Room around the section for dimensions or stress diagrams, in pixels. */
const marginFor = (overlay: Overlay): number => (overlay === "stresses" ? ORDINATE + 4 : 40);

export interface SectionDrawingProps {
  readonly description: Description;
  readonly plates: readonly SketchPlate[];
  /** Absent while the sketch is not a wall. The plates are then drawn as they stand, with no results. */
  readonly study?: Study;
  readonly overlay: Overlay;
  readonly view: View;
  /** The openings of the storey at this level, in the user's units, are outlined. */
  readonly level?: number;
}

/** The camera that shows the whole drawing. A channel's shear centre lies well outside it. */
export function cameraFor(
  { plates, study, overlay }: Pick<SectionDrawingProps, "plates" | "study" | "overlay">,
  size: Size,
): Camera {
  const section = overlay === "dimensions" && study ? uncut(cutOf(study)).section : undefined;
  const others = section && isSolvable(section) ? [standardWarping(section).shearCentre] : [];
  return fitted(plates, size, marginFor(overlay), others);
}

function Openings({ description, level = 0, view }: SectionDrawingProps): ReactElement {
  const [plates, size] = [plateEntriesOf(description), lengthUnitOf(description)];
  const outlines = openingsAt(description, level).map(({ placement }) => {
    const { start, end } = segmentOf(endsOf(placement, plates));
    return rectangleOf({
      start: scale(start, size),
      end: scale(end, size),
      thickness: plates[placement.plate].t * size,
    });
  });
  return <path d={pathIn(view, outlines)} fill="none" stroke={INK.muted} strokeDasharray="3 2" />;
}

/** The solver loads a wall through the shear centre that it has with its openings filled in. */
function Centres({ cut, view }: { readonly cut: Wall; readonly view: View }): ReactElement | null {
  const { section } = uncut(cut);
  if (!isSolvable(section)) return null;
  const at = (point: Point): string => `translate(${toScreen(view, point).x} ${toScreen(view, point).y})`;
  return (
    <g>
      <g transform={at(cut.section.centroid)}>{CENTROID}</g>
      <g transform={at(standardWarping(section).shearCentre)}>{SHEAR_CENTRE}</g>
    </g>
  );
}

/** The section to scale, with one overlay. It goes inside an <svg> of the view's size. */
export function SectionDrawing(props: SectionDrawingProps): ReactElement {
  const { description, plates, study, overlay, view, level } = props;
  const cut = study && cutOf(study);
  const outlines = cut?.section.members.map(({ outline }) => outline) ?? plates.map(rectangleOf);
  const concrete = pathIn(view, outlines);
  const solved = study && isAnswered(study, SECTION) ? study : undefined;
  const hasStresses =
    overlay === "stresses" && solved && !(outcomeOf(solved, "stresses") instanceof ShearLagError);
  const width = solved && overlay !== "steel" ? widthOf(solved) : undefined;
  return (
    <g>
      <Axes view={view} />
      {hasStresses && <StressDiagram study={solved} view={view} />}
      {/* Filling over the strokes hides those inside junctions. */}
      <path d={concrete} fill="none" stroke={INK.muted} strokeWidth={2} />
      <path d={concrete} fill={INK.concrete} />
      {width && !(width instanceof ShearLagError) && (
        <path data-layer="effective" d={pathIn(view, effectiveConcrete(width))} fill={INK.effective} />
      )}
      {level !== undefined && <Openings {...props} />}
      {overlay === "steel" && <Steel {...{ description, cut, view }} />}
      {hasStresses && <StressKey study={solved} view={view} />}
      {overlay === "dimensions" && <Dimensions {...{ description, plates, outlines, view }} />}
      {overlay === "dimensions" && cut && <Centres cut={cut} view={view} />}
      {study && study.loads.V !== 0 && (
        <LoadArrow push={scale(study.loads.direction, Math.sign(study.loads.V))} />
      )}
    </g>
  );
}
