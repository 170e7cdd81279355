// The script's side of Promises.java.

/** Follows a promise or any other value, so that Java can see whether and how it has settled. */
function watch(promise) {
  const state = { isSettled: false, haveJobsRun: false, outcome: undefined };
  (async () => {
    try {
      const value = await promise;
      state.outcome = () => value;
    } catch (reason) {
      state.outcome = () => {
        throw reason;
      };
    }
    state.isSettled = true;
  })();
  // Promise jobs do not run while a script is calling Java, and this shows whether one is.
  (async () => {
    await undefined;
    state.haveJobsRun = true;
  })();
  return state;
}

function defer() {
  const deferred = {};
  deferred.promise = new Promise((resolve, reject) => {
    deferred.resolve = resolve;
    deferred.fail = (message, cause) => reject(new Error(message, { cause }));
  });
  return deferred;
}

module.exports = { watch, defer };
