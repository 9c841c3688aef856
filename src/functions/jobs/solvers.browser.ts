/** A page names the jobs but never runs them, so it need not load their solvers. The worker fills this in. */
export const solvers = {};
