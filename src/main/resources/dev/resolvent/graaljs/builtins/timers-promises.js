// node:timers/promises.
const timers = require("globals/timers");

function abortError(signal) {
  const error = new Error("The operation was aborted", { cause: signal.reason });
  return Object.assign(error, { name: "AbortError", code: "ABORT_ERR" });
}

/** Waits for the timer that `start` sets, unless the signal aborts first. */
function wait(start, value, { signal, ref = true } = {}) {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw abortError(signal);
    const timer = start(() => {
      signal?.removeEventListener("abort", cancel);
      resolve(value);
    });
    function cancel() {
      timer.close();
      reject(abortError(signal));
    }
    if (!ref) timer.unref();
    signal?.addEventListener("abort", cancel, { once: true });
  });
}

const setTimeout = (delay, value, options) => wait((done) => timers.setTimeout(done, delay), value, options);
const setImmediate = (value, options) => wait(timers.setImmediate, value, options);

/** One timer counts the periods, so a slow consumer delays none of them and misses none. */
async function* setInterval(delay, value, { signal, ref = true } = {}) {
  if (signal?.aborted) throw abortError(signal);
  let periods = 0;
  let wake;
  const timer = timers.setInterval(() => {
    periods++;
    wake?.();
  }, delay);
  function cancel() {
    timer.close();
    wake?.();
  }
  signal?.addEventListener("abort", cancel, { once: true });
  if (!ref) timer.unref();
  try {
    while (!signal?.aborted) {
      if (periods === 0) await new Promise((resolve) => (wake = resolve));
      for (; periods > 0; periods--) yield value;
    }
    throw abortError(signal);
  } finally {
    timer.close();
    signal?.removeEventListener("abort", cancel);
  }
}

const scheduler = {
  wait: (delay, options) => setTimeout(delay, undefined, options),
  yield: () => setImmediate(),
};

module.exports = { scheduler, setImmediate, setInterval, setTimeout };
