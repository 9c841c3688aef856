// Expected values: statics, and the all-mode method for prisms, which shares no element with this solver.
import fc from "fast-check";
import { deflection, ELASTIC, parseDirection, readWall, stressesInFlange } from "../../../src/core";
import { dotProduct } from "../../../src/core/algebra/vectors";
import {
  cutAt,
  floorLoads,
  floorMomentAt,
  floorsOf,
  lintelsOf,
  patternLoads,
  sectionLoads,
  unitDeflection,
} from "../../../src/core/elastic/storeys";
import { levelAt } from "../../../src/core/elastic/storeys/cuts";
import { displacementsUnder, sharesOf } from "../../../src/core/elastic/storeys/influence";
import { modelOf } from "../../../src/core/elastic/storeys/model";
import { regionAt, verticalStress } from "../../../src/core/elastic/storeys/readings";
import { areaProperties } from "../../../src/core/geometry/moments";
import { slice } from "../../../src/core/geometry/polygon";
import { wallAt } from "../../../src/core/wall/levels/cut";
import { expectWithin, randomPlates, seeded } from "../../support/walls";

const Y = { x: 0, y: 1 };
const textOf = (plates) => plates.map((plate) => `plate=${plate.join(" ")}`).join("; ");
const platesIn = (list) => list.split(", ").map((plate) => plate.split(" ").map(Number));
const T = "plate=-2000 4000 2000 4000 200; plate=0 0 0 4000 250";
const DOORS = `${T}; opening=0 1500 0 2500 2100`;

const meanStress = (wall, loads, outlines, elevation, side = "above") =>
  dotProduct(cutAt(wall, elevation, side).meanOver(outlines), loads);

/** The compression on a cut and its moment about the centroid, summed over narrow strips. */
function resultants(wall, loads, elevation, side) {
  const { pieces, centroid, area } = wallAt(wall, elevation, side).section;
  const outlines = pieces.map(({ outline }) => outline);
  const stations = Array.from({ length: 70 }, (_, i) => 150 * (i - 35));
  const moments = [{ x: 1, y: 0 }, Y].map((axis) =>
    stations.reduce((sum, station) => {
      const strip = outlines.flatMap((outline) =>
        slice(outline, centroid, axis, [station, station + 150]).filter((part) => {
          const { x, y } = areaProperties([part]).centroid;
          return Math.floor(((x - centroid.x) * axis.x + (y - centroid.y) * axis.y - station) / 150) === 0;
        }),
      );
      if (strip.length === 0) return sum;
      const { area: size, centroid: at } = areaProperties(strip);
      const arm = (at.x - centroid.x) * axis.x + (at.y - centroid.y) * axis.y;
      return sum - meanStress(wall, loads, strip, elevation, side) * size * arm;
    }, 0),
  );
  return { N: -meanStress(wall, loads, outlines, elevation, side) * area, x: moments[0], y: moments[1] };
}

/** The first plate's junction stress at three levels, the top deflection and the lowest lintel's shear. */
function summary(text, direction = Y, plate = 0) {
  const wall = readWall(text);
  const loads = patternLoads(wall, direction);
  const { junctions } = wall.section.flanges.find((flange) => flange.plates.includes(plate));
  const stresses = [0, 1200, 3000].map((z) =>
    meanStress(
      wall,
      loads,
      junctions.flatMap(({ blocks }) => blocks),
      z,
    ),
  );
  const lintels = lintelsOf(wall)
    .slice(0, 1)
    .map((lintel) => lintel.forcesUnder(loads).shear);
  return [...stresses, unitDeflection(wall, direction, wall.height), ...lintels];
}

function expectAlike(actual, expected, share) {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, i) => expectWithin(value, expected[i], share));
}

describe("against the prism", () => {
  function expectAsPrism(keys, extra, direction) {
    const [prism, wall] = [readWall(`${keys}; height=15000`), readWall(`${keys}; ${extra}`)];
    for (const elevation of [0, 1500, 3000, 7500]) {
      const [found, expected] = [wall, prism].map((each) =>
        stressesInFlange(each, ELASTIC, { N: 0, V: 1, direction, elevation }, 1),
      );
      expectWithin(found.lateral, expected.lateral, 0.03);
      expect(Math.abs(found.mean / found.lateral - expected.mean / expected.lateral)).toBeLessThan(0.03);
    }
    for (const elevation of [7500, 15000])
      expectWithin(
        unitDeflection(wall, direction, elevation),
        deflection(ELASTIC.analysis, prism, 1, direction, elevation),
        0.01,
      );
  }

  test.each([
    ["U", "0 2500 5000 2500 250, 0 0 0 2500 250, 5000 0 5000 2500 250"],
    ["mitred kink", "0 3000 2000 3000 200, 2000 3000 4000 3400 200, 0 0 0 3000 250"],
    ["triangular cell", "0 3000 4000 3000 200, 0 3000 1500 0 250, 4000 3000 1500 0 300"],
    ["flush face", "-2000 3000 500 3000 300, 500 3050 2500 3050 200, 0 0 0 3000 200"],
    ["crossing plates", "-2000 1000 2000 1000 200, -500 -1500 600 3000 300"],
    ["lip", "-1500 3000 1500 3000 200, 0 0 0 3000 200, 1500 3000 1500 2600 200"],
    ["plates side by side", "-2000 3000 2000 3000 200, -1000 3200 1000 3200 200, 0 0 0 3000 200"],
    ["shallow fork", "0 0 4000 0 200, 0 0 4000 900 200, 0 -2000 0 0 200"],
  ])("%s, with storeys and free to twist, is within 3%", (_, plates) =>
    expectAsPrism(
      `Ec=30000; restraint=none; ${textOf(platesIn(plates))}`,
      "storeys=5*3000",
      parseDirection("70"),
    ),
  );

  test.each([
    "storeys=5*3000; opening=1000 4000 1050 4000 50 500 1 1",
    "height=15000; opening=0 900 0 950 50 2000",
  ])("one tiny opening changes next to nothing: %s", (extra) => expectAsPrism(`Ec=30000; ${T}`, extra, Y));

  test("a lone plate loaded across bends as a beam", () => {
    const wall = readWall("Ec=30000; storeys=3*3000; plate=0 0 3000 0 200");
    expectWithin(unitDeflection(wall, Y, 9000), 9000 ** 3 / (3 * 30000 * wall.section.Ix), 0.005);
  });
});

describe("equilibrium", () => {
  const stepped = readWall(
    `storeys=3*3000; load=triangular; ${T}; opening=500 4000 1400 4000 2100; above=6000; ` +
      "plate=-1000 4025 2000 4025 150; plate=0 1000 0 4025 300",
  );

  test.each([
    [0, "above"],
    [1234, "above"],
    [2100, "below"],
    [6000, "below"],
    [6000, "above"],
    [9000, "below"],
  ] as const)(
    "the cut at %i (%s) carries N and M about its own centroid, and the floors' moment",
    (elevation, side) => {
      const held = patternLoads(stepped, Y);
      const loads = sectionLoads(stepped, elevation, side, 5, { x: 2000, y: -1000 }).map(
        (load, i) => load + held[i],
      );
      const [{ N, x, y }, moment] = [
        resultants(stepped, loads, elevation, side),
        floorMomentAt(stepped, held, elevation),
      ];
      expect(N).toBeCloseTo(5, 5);
      expect(Math.hypot(x - 2000 - moment.x, y + 1000 - moment.y)).toBeLessThan(60);
    },
  );

  test("any plan carries the storey shear and no axial force", () => {
    fc.assert(
      fc.property(randomPlates, fc.integer({ min: 0, max: 5999 }), (plates, elevation) => {
        const wall = readWall(`storeys=2*3000; ${textOf(plates)}; opening=1900 0 2500 0 2000`);
        const loads = floorLoads(wall, [
          { x: 1, y: 2 },
          { x: -3, y: 5 },
        ]);
        const { pieces, area } = wallAt(wall, elevation).section;
        const outlines = pieces.map(({ outline }) => outline);
        const shear = dotProduct(cutAt(wall, elevation, "above").shearIn(outlines, Y), loads);
        expectWithin(shear, elevation < 3000 ? 7 : 5, 0.002);
        expect(Math.abs(meanStress(wall, loads, outlines, elevation) * area)).toBeLessThan(0.01);
      }),
      seeded(5),
    );
  });

  test("N is uniform in a plain wall, and crowds beside a door", () => {
    const stressIn = (text, y) => {
      const wall = readWall(`storeys=3*3000; ${text}`);
      const loads = sectionLoads(wall, 5000, "above", wallAt(wall, 5000).section.area, { x: 0, y: 0 });
      return dotProduct(cutAt(wall, 5000, "above").at({ x: 0, y }), loads);
    };
    expect(stressIn(T, 1450)).toBeCloseTo(-1, 6);
    expect(stressIn(DOORS, 1450)).toBeLessThan(-1.1);
  });

  test("one load case read everywhere gives what the unit loads give", () => {
    const loads = sectionLoads(stepped, 0, "above", 5, { x: 0, y: 0 }).map(
      (load, i) => load + patternLoads(stepped, Y)[i],
    );
    const point = { x: -300, y: 4010 };
    const displacementsOf = displacementsUnder(modelOf(stepped), loads);
    const stressAt = (level) =>
      dotProduct(
        sharesOf(level.placed, verticalStress(level, regionAt(level, point))),
        displacementsOf(level.placed),
      );
    for (const elevation of [0, 4000, 8000])
      expectWithin(
        stressAt(levelAt(stepped, elevation, "above")),
        dotProduct(cutAt(stepped, elevation, "above").at(point), loads),
        1e-7,
      );
  });
});

describe("invariance", () => {
  const PLATES = platesIn("0 4000 3000 4000 200, 0 0 0 4000 250, 0 0 1500 -400 300");
  const DOOR = [0, 1500, 0, 2500];
  const describeWall = (plates, door, restraint = "none") =>
    `Ec=30000; storeys=3*3000; load=uniform; restraint=${restraint}; ${textOf(plates)}; opening=${door.join(" ")} 2100`;

  test("turning and moving the wall with its load changes nothing", () => {
    const [angles, shifts] = [fc.integer({ min: 1, max: 359 }), fc.integer({ min: -90000, max: 90000 })];
    fc.assert(
      fc.property(angles, shifts, fc.constantFrom("floors", "twist", "none"), (degrees, shift, restraint) => {
        const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
        const turned = (x, y) => [shift + cos * x - sin * y, sin * x + cos * y];
        const moved = ([x1, y1, x2, y2, ...rest]: number[]) => [
          ...turned(x1, y1),
          ...turned(x2, y2),
          ...rest,
        ];
        const actual = summary(describeWall(PLATES.map(moved), moved(DOOR), restraint), { x: -sin, y: cos });
        expectAlike(actual, summary(describeWall(PLATES, DOOR, restraint)), 1e-4);
      }),
      seeded(4),
    );
  });

  test("the order and sense of the plates do not matter", () => {
    const flipped = ([x1, y1, x2, y2, ...rest]: number[]) => [x2, y2, x1, y1, ...rest];
    const reversed = describeWall(PLATES.map(flipped).reverse(), flipped(DOOR));
    expectAlike(summary(reversed, Y, 2), summary(describeWall(PLATES, DOOR)), 2e-3);
  });

  test("nor do the units", () => {
    const metres =
      "units=m; Ec=30000; storeys=3*3; plate=-2 4 2 4 0.2; plate=0 0 0 4 0.25; opening=0 1.5 0 2.5 2.1";
    expectAlike(summary(metres), summary(`Ec=30000; storeys=3*3000; ${DOORS}`), 1e-8);
  });

  test("a small step, or a door that moves a little, makes no jump", () => {
    const keys = `Ec=30000; storeys=3*3000; ${T}`;
    const plain = summary(`${keys}; opening=0 1500 0 2500 2100`);
    expectAlike(
      summary(`${keys}; opening=0 1500 0 2500 2100; above=3000; ${T.replace("250", "249.5")}`),
      plain,
      0.01,
    );
    expectAlike(
      summary(`${keys}; opening=0 1500 0 2500 2100 0 1 1; opening=0 1502 0 2502 2101 0 2 3`),
      plain,
      0.01,
    );
    const sweep = Array.from({ length: 12 }, (_, i) =>
      summary(`${keys}; opening=0 ${1000 + 10 * i} 0 2500 2100`),
    );
    sweep.slice(1).forEach((next, i) => expectAlike(next, sweep[i], 0.015));
  });
});

describe("what it is given", () => {
  test("each stage has its own modulus", () => {
    const wall = readWall(`Ec=30000; storeys=20*3000; ${T}; above=30000; Ec=15000`);
    const uniform = readWall(`Ec=30000; storeys=20*3000; ${T}`);
    // The upper half gives an eighth of a cantilever's bending deflection, and that doubles.
    expectWithin(unitDeflection(wall, Y, 60000) / unitDeflection(uniform, Y, 60000), 9 / 8, 0.01);
  });

  test("with no modulus there are stresses, but no deflection", () => {
    const [bare, full] = ["", "fc=30; "].map((key) => readWall(`${key}storeys=2*3000; ${DOORS}`));
    const [first, second] = [bare, full].map(
      (wall) => lintelsOf(wall)[0].forcesUnder(patternLoads(wall, Y)).shear,
    );
    expectWithin(first, second, 1e-9);
    expect(() => deflection(ELASTIC.analysis, bare, 1, Y, 6000)).toThrow(/neither Ec nor fc/);
  });

  test("with no storeys, the restraint acts only at the top", () => {
    const L = "plate=0 4000 3000 4000 200; plate=0 0 0 4000 250";
    const wall = readWall(`height=9000; ${L}; above=4000; ${L.replace("250", "200")}`);
    expect(floorsOf(wall)).toEqual([4000, 9000]);
    const [x, y, torque, across] = patternLoads(wall, Y);
    expect(Math.max(Math.abs(x), Math.abs(y), Math.abs(torque / 1000))).toBeLessThan(1e-6);
    expect(Math.abs(across)).toBeGreaterThan(0.1);
  });

  test("a lintel runs from the head to the next sill, or to the top", () => {
    const wall = readWall(`storeys=2*3000; ${T}; opening=0 1500 0 2700 1200 1000`);
    expect(lintelsOf(wall)).toMatchObject([
      { span: 1200, depth: 1800, thickness: 250 },
      { span: 1200, depth: 800, thickness: 250 },
    ]);
  });

  test.each([
    [`height=9000; load=uniform; ${DOORS}`, /Add storeys, or use load=tip/],
    [`height=9000; ${DOORS}; above=1000; nu=0.1`, /opening 1 runs through the step/],
    [
      `storeys=${Array.from({ length: 100 }, (_, i) => 3000 + i).join(" ")}; ${DOORS}; ` +
        "opening=500 4000 1500 4000 1000 700; opening=-1500 4000 -500 4000 900 300; plate=-9000 0 9000 0 200",
      /too large/,
    ],
  ])("refuses with a fix: %#", (text, message) =>
    expect(() => patternLoads(readWall(text), Y)).toThrow(message),
  );
});
