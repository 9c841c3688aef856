import { notAvailable } from "../errors";
import type { Wall } from "../wall/types";
import { withUnit } from "../wall/units";
import { limitBetween, SAME_DRIFT } from "./capacity/limits";
import { SectionGauge } from "./capacity/sections";
import { checkLoading, MAX_DRIFT, percent } from "./checks";
import { buildModel, type Model } from "./mesh/model";
import { gaugeLength } from "./results/flangeGauge";
import { capacityOf, COMPLETE, withPeak } from "./results/readings";
import { Recorder } from "./results/recorder";
import { scheduleOf, type Target } from "./solver/schedule";
import { Stepper } from "./solver/stepper";
import type { AnalysisOptions, Capacity, CriticalSection, Ending, Loading, WallHistory } from "./types";

const failedAt = ({ mode, drift }: Capacity): Ending => ({
  kind: "failure",
  reason: `The wall fails by ${mode} at a drift of ${percent(drift)}, its drift capacity.`,
});

/** One analysis, from the axial load on. */
class Analysis {
  private readonly stepper: Stepper;
  private readonly recorder: Recorder;
  private readonly model: Model;
  private unreached?: number;

  constructor(
    wall: Wall,
    private readonly loading: Loading,
    private readonly options: AnalysisOptions,
  ) {
    this.model = buildModel(wall, loading.direction, options.meshRefinement ?? 1);
    this.stepper = new Stepper(this.model, options.maxIterations);
    if (!this.stepper.applyAxialLoad(loading.axialLoad)) {
      const N = withUnit(loading.axialLoad, wall.units.force);
      throw notAvailable(`N is ${N}, which the wall cannot carry at its centroid. Reduce it.`);
    }
    this.recorder = new Recorder(this.model, this.stepper, loading.axialLoad);
    this.recorder.record({ drift: 0, leg: -1, endsLeg: false });
  }

  /** Goes one way until the wall fails, or to the least limit that its state gives. */
  push(): WallHistory {
    const { recorder, stepper, options } = this;
    const gauge = new SectionGauge(this.model, this.loading.axialLoad);
    let sections: CriticalSection[] = [];
    let reached = 0;
    return this.follow((target) => {
      const next = Math.abs(target.drift);
      const limit = options.pastCapacity ? undefined : limitBetween(sections, reached, next);
      if (limit) {
        const isShort = limit.drift < next - SAME_DRIFT;
        const last = isShort
          ? { ...target, drift: Math.sign(target.drift) * limit.drift, endsLeg: false }
          : target;
        if (limit.drift <= reached + SAME_DRIFT || this.stepTo(last)) recorder.fail(limit.mode);
        return false;
      }
      if (!this.stepTo(target)) return false;
      reached = next;
      sections = gauge.read(reached, stepper.shear, stepper.heading);
      options.onSections?.(sections);
      const passed = options.pastCapacity ? undefined : limitBetween(sections, reached, reached);
      if (passed) recorder.fail(passed.mode);
      return !recorder.failure;
    });
  }

  /** Goes on past `capacities`, those of a push forward and of one backward, until half the strength is gone. */
  cycle([forward, backward]: readonly (Capacity | undefined)[]): WallHistory {
    return this.follow((target) => {
      if (!this.stepTo(target)) return false;
      const capacity = target.drift > 0 ? forward : backward;
      if (capacity && Math.abs(target.drift) >= Math.abs(capacity.drift)) this.recorder.fail(capacity.mode);
      return !this.recorder.hasCollapsed;
    });
  }

  private stepTo(target: Target): boolean {
    if (this.stepper.pushTo(target.drift * this.model.wall.height)) this.recorder.record(target);
    else this.unreached = target.drift;
    return this.unreached === undefined;
  }

  /** `step` says whether to go on. */
  private follow(step: (target: Target) => boolean): WallHistory {
    const { recorder, loading, options } = this;
    const targets = scheduleOf(loading.drifts, options.stepRefinement ?? 1);
    const isComplete = targets.every((target, index) => {
      const goesOn = step(target);
      options.onProgress?.(goesOn ? (index + 1) / targets.length : 1);
      return goesOn;
    });
    if (this.unreached !== undefined && this.stepper.isSinking) recorder.fail("axial collapse");
    return {
      direction: loading.direction,
      steps: withPeak(recorder.steps),
      ending: isComplete ? COMPLETE : this.earlyEnding(),
      mode: recorder.steps.at(-1)?.mode,
      capacity: recorder.failure,
      gauge: gaugeLength(this.model),
      positions: recorder.gauges.map((gauge) => gauge.positions),
    };
  }

  private earlyEnding(): Ending {
    if (this.recorder.failure) return failedAt(this.recorder.failure);
    return {
      kind: "unconverged",
      reason: `No equilibrium was found at a drift of ${percent(this.unreached ?? 0)}, even in smaller steps.`,
    };
  }
}

/** Applies the axial load, then moves the top through the drifts. A pushover ends at the drift capacity. */
export function analyseWall(wall: Wall, loading: Loading, options: AnalysisOptions = {}): WallHistory {
  checkLoading(wall, loading);
  const { drifts } = loading;
  if (drifts.length === 1) return new Analysis(wall, loading, options).push();
  const capacities = [Math.max(0, ...drifts), Math.min(0, ...drifts)].map((drift) =>
    drift === 0 || options.pastCapacity
      ? undefined
      : new Analysis(wall, { ...loading, drifts: [drift] }, { ...options, onProgress: undefined }).push()
          .capacity,
  );
  return new Analysis(wall, loading, options).cycle(capacities);
}

/** The drift at which a wall that is cycled to growing amplitudes has lost a fifth of its strength, pushed along `direction`. */
export function driftCapacity(
  wall: Wall,
  loading: Omit<Loading, "drifts">,
  options?: AnalysisOptions,
): Capacity {
  return capacityOf(analyseWall(wall, { ...loading, drifts: [MAX_DRIFT] }, options));
}
