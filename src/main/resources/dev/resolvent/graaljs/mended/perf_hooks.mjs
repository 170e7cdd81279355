// node:perf_hooks. The module of @jspm/core takes its classes from a browser's globals. Packages
// import them by name, so they have to exist, though no entry is ever recorded here.
import hooks from "resolvent:polyfill/perf_hooks";

export * from "resolvent:polyfill/perf_hooks";
export default hooks;

export class PerformanceEntry {}

export class PerformanceObserver {
  static supportedEntryTypes = [];

  observe() {}
  disconnect() {}
  takeRecords() { return []; }
}

Object.assign(hooks, { PerformanceEntry, PerformanceObserver });
