// node:async_hooks, on the AsyncContext of GraalJS, which carries values across `await` and `then`.
// That cannot change a value in the middle of a function, so there is no `enterWith`.
const { Snapshot, Variable } = AsyncContext;

class AsyncLocalStorage {
  #options;
  #variable;

  constructor(options = {}) {
    this.#options = { name: options.name, defaultValue: options.defaultValue };
    this.disable();
  }

  static bind(callback) {
    return AsyncResource.bind(callback);
  }

  static snapshot() {
    const snapshot = new Snapshot();
    return (callback, ...args) => snapshot.run(callback, ...args);
  }

  get name() {
    return this.#options.name ?? "";
  }

  getStore() {
    return this.#variable.get();
  }

  run(store, callback, ...args) {
    return this.#variable.run(store, callback, ...args);
  }

  exit(callback, ...args) {
    return this.run(undefined, callback, ...args);
  }

  /** A new variable has no value in any context that exists. */
  disable() {
    this.#variable = new Variable({ defaultValue: this.#options.defaultValue });
  }
}

class AsyncResource {
  #snapshot = new Snapshot();

  static bind(callback, type, receiver) {
    return new AsyncResource(type).bind(callback, receiver);
  }

  runInAsyncScope(callback, receiver, ...args) {
    return this.#snapshot.run(() => Reflect.apply(callback, receiver, args));
  }

  bind(callback, receiver) {
    const resource = this;
    function bound(...args) {
      return resource.runInAsyncScope(callback, receiver ?? this, ...args);
    }
    return Object.defineProperty(bound, "length", { value: callback.length });
  }

  /** No hooks can be registered, so there is nobody to tell. */
  emitDestroy() {
    return this;
  }
}

module.exports = { AsyncLocalStorage, AsyncResource };
