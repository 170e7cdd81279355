// The queue of process.nextTick, and the rules for running a callback at a later time.
const { Snapshot } = AsyncContext;
let queue = [];
let next = 0;

/** Binds a callback to its arguments and to the current values of every AsyncLocalStorage. */
function capture(callback, args, receiver) {
  if (typeof callback !== "function") {
    const error = new TypeError("The callback must be a function");
    throw Object.assign(error, { code: "ERR_INVALID_ARG_TYPE" });
  }
  const snapshot = new Snapshot();
  return () => snapshot.run(() => Reflect.apply(callback, receiver, args));
}

function runTicks() {
  try {
    while (next < queue.length) {
      const tick = queue[next];
      queue[next++] = undefined;
      tick();
    }
  } finally {
    queue = queue.slice(next);
    next = 0;
    if (queue.length > 0) requestTicks();
  }
}

// When Java has called a script's function directly, no event loop is there to run the ticks. A
// promise job does it then, and leaves any error for the next run of the loop to throw.
async function requestTicks() {
  if (host.requestTicks(runTicks)) return;
  await undefined;
  try {
    runTicks();
  } catch (error) {
    host.schedule(thrower(error), 0, false);
  }
}

function nextTick(callback, ...args) {
  queue.push(capture(callback, args));
  requestTicks();
}

const thrower = (error) => () => {
  throw error;
};

/** Passes an error that no script can catch on to the Java code that runs the event loop. */
const reportUncaught = (error) => nextTick(thrower(error));

async function runAsPromiseJob(task) {
  await undefined;
  try {
    task();
  } catch (error) {
    reportUncaught(error);
  }
}

function queueMicrotask(callback) {
  runAsPromiseJob(capture(callback, []));
}

module.exports = { capture, nextTick, queueMicrotask, reportUncaught, runTicks };
