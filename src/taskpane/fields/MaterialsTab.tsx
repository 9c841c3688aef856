import { type ReactElement } from "react";
import { rounded } from "../../core/text/numbers";
import type { Wall } from "../../core/wall/types";
import { UNIT_SYSTEMS } from "../../core/wall/units";
import { newBar, newZone } from "../sketch/newEntries";
import { StageNote } from "../sketch/StagePicker";
import type { ToolsProps } from "../sketch/tools";
import { usePaneState } from "../state/context";
import { useLayout } from "../ui/layout";
import { Section } from "../ui/Section";
import { KeyFields } from "./KeyFields";
import { ListEditor } from "./ListEditor";
import { SteelSchedule } from "./SteelSchedule";
import { NotationField } from "./TextField";

const RATIO_HINT = "e.g. 0.25%";

/** `cut` is the section on show, while the sketch is a wall. */
export function MaterialsTab({
  cut: wall,
  tools,
  setTools,
}: ToolsProps & { readonly cut?: Wall }): ReactElement {
  const layout = useLayout();
  const description = usePaneState((state) => state.description);
  const inUnits = (stress?: number): string | undefined =>
    stress === undefined ? undefined : rounded(stress / UNIT_SYSTEMS[description.units].stress.size);

  return (
    <div className={layout.page}>
      <StageNote />
      <p className={layout.note}>
        Elastic widths need none of these. A moment capacity needs fc, fy and vertical steel. The cracked wall
        needs horizontal steel too.
      </p>
      <Section title="Concrete">
        <KeyFields
          keys={["fc", "ft", "Ec", "nu"]}
          defaults={{
            fc: "e.g. C30/37",
            ft: "from fc",
            Ec: inUnits(wall?.concrete.Ec) ?? "from fc",
            nu: wall && String(wall.concrete.nu),
          }}
        />
      </Section>
      <Section title="Steel">
        <KeyFields
          keys={["fy", "fu", "fyh", "Es", "esh", "esu"]}
          defaults={{
            fu: "optional",
            fyh: "as fy",
            Es: inUnits(wall?.steel.Es),
            esh: "optional",
            esu: "optional",
          }}
        />
      </Section>
      <Section
        title="Distributed steel"
        note="Give bars as drawn, or a ratio such as 0.0025 or 0.25%. Each replaces the other."
      >
        <KeyFields
          keys={["vertical", "horizontal", "rhov", "rhoh", "layers", "cover"]}
          defaults={{
            rhov: RATIO_HINT,
            rhoh: RATIO_HINT,
            layers: wall && String(wall.detailing.layers),
            cover: wall && rounded(wall.detailing.cover / wall.units.length.size),
          }}
        />
      </Section>
      <Section
        title="Boundary zones"
        note="One zone at every free end and junction, but none at a jamb. Its steel replaces the distributed steel."
      >
        <KeyFields keys={["boundary"]} />
        <KeyFields keys={["ends", "hoops", "rhob", "rhos"]} />
      </Section>
      <Section title="Bars" note="Vertical bars, on top of the distributed steel.">
        <ListEditor list="bar" selected={tools.bar} onSelect={(bar) => setTools({ bar })} newEntry={newBar} />
      </Section>
      <Section
        title="Confined zones"
        note="Further zones, as beside a door. One with no ratio takes the end bars and hoops above, unless it has its own."
      >
        <ListEditor
          list="confined"
          selected={tools.confined}
          onSelect={(confined) => setTools({ confined })}
          newEntry={newZone}
          more={(zone, change) =>
            (["ends", "hoops"] as const).map((name) => (
              <NotationField
                key={name}
                name={name}
                label={name === "ends" ? "Its own bars" : "Its own hoops"}
                value={zone[name]}
                onChange={(text, gesture) => change({ [name]: text }, gesture)}
              />
            ))
          }
        />
      </Section>
      {wall && <SteelSchedule cut={wall} />}
    </div>
  );
}
