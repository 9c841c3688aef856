import type { ReactElement } from "react";
import { rounded } from "../../core/text/numbers";
import { steelArea } from "../../core/wall/reinforcement";
import type { Wall } from "../../core/wall/types";
import { barsText, zonesOf } from "../../drawing/zones";
import { useTableStyles } from "../results/table";
import { figure } from "../results/wording";
import { Section } from "../ui/Section";

/** The vertical steel of the section on show, zone by zone. */
export function SteelSchedule({ cut }: { readonly cut: Wall }): ReactElement | null {
  const { table } = useTableStyles();
  const [zones, total] = [zonesOf(cut), steelArea(cut)];
  if (total === 0) return null;
  const inZones = new Set(zones.flatMap(({ bars }) => bars));
  const rest = zones.reduce((left, { area }) => left - area, total);
  const rows = [
    ...zones.map(({ bars, area }, i) => [`Zone ${i + 1}`, barsText(bars), area] as const),
    ["Elsewhere", barsText(cut.bars.filter((bar) => !inZones.has(bar))), rest > 1e-9 * total ? rest : 0],
    ["In all", `${rounded((100 * total) / cut.section.area, 3)}%`, total],
  ] as const;
  return (
    <Section title="Vertical steel in this section">
      <table className={table}>
        <thead>
          <tr>
            <th scope="col">Place</th>
            <th scope="col">Bars</th>
            <th scope="col">Area ({cut.units.area.label})</th>
          </tr>
        </thead>
        {rows.map(([place, bars, area]) => (
          <tbody key={place}>
            <tr>
              <th scope="row">{place}</th>
              <td>{bars || "by ratio"}</td>
              <td>{figure(area, cut.units.area)}</td>
            </tr>
          </tbody>
        ))}
      </table>
    </Section>
  );
}
