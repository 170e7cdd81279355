// Events and their targets, from the DOM Standard. A target has no parent, so nothing bubbles.
const { DOMException } = require("globals/dom-exception");
const { reportUncaught } = require("ticks");
const { asInterface, checkCount, codedError } = require("web-idl");

const PHASES = { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET: 2, BUBBLING_PHASE: 3 };
let stateOf;

class Event {
  #state;

  constructor(type, options) {
    checkCount(arguments, 1);
    this.#state = {
      type: `${type}`,
      bubbles: Boolean(options?.bubbles),
      cancelable: Boolean(options?.cancelable),
      composed: Boolean(options?.composed),
      timeStamp: host.now(),
      target: null,
      currentTarget: null,
      defaultPrevented: false,
      isTrusted: false,
      isStopped: false,
      isStoppedImmediately: false,
      isInPassiveListener: false,
    };
  }

  static {
    stateOf = (event) => event.#state;
  }

  get type() { return this.#state.type; }
  get bubbles() { return this.#state.bubbles; }
  get cancelable() { return this.#state.cancelable; }
  get composed() { return this.#state.composed; }
  get timeStamp() { return this.#state.timeStamp; }
  get target() { return this.#state.target; }
  get srcElement() { return this.#state.target; }
  get currentTarget() { return this.#state.currentTarget; }
  get defaultPrevented() { return this.#state.defaultPrevented; }
  get returnValue() { return !this.#state.defaultPrevented; }
  get isTrusted() { return this.#state.isTrusted; }
  get eventPhase() { return this.#state.currentTarget ? PHASES.AT_TARGET : PHASES.NONE; }
  get cancelBubble() { return this.#state.isStopped; }

  set cancelBubble(stops) {
    if (stops) this.#state.isStopped = true;
  }

  composedPath() {
    return this.#state.currentTarget ? [this.#state.currentTarget] : [];
  }

  preventDefault() {
    if (this.#state.cancelable && !this.#state.isInPassiveListener) this.#state.defaultPrevented = true;
  }

  stopPropagation() {
    this.#state.isStopped = true;
  }

  stopImmediatePropagation() {
    this.#state.isStopped = this.#state.isStoppedImmediately = true;
  }
}

class CustomEvent extends Event {
  #detail;

  constructor(...args) {
    super(...args);
    this.#detail = args[1]?.detail ?? null;
  }

  get detail() { return this.#detail; }
}

const isCapturing = (options) => Boolean(typeof options === "object" ? options?.capture : options);

class EventTarget {
  /** Each list is replaced and never changed, so a dispatch can go through the one it started with. */
  #listeners = new Map();

  addEventListener(type, callback, options) {
    checkCount(arguments, 2);
    if (callback === null || callback === undefined || options?.signal?.aborted) return;
    if (Object(callback) !== callback) {
      throw codedError(TypeError, "ERR_INVALID_ARG_TYPE", "The listener must be a function or an object");
    }
    if (this.#find(type, callback, options)) return;
    const listener = {
      type: `${type}`,
      callback,
      capture: isCapturing(options),
      once: Boolean(options?.once),
      passive: Boolean(options?.passive),
      isRemoved: false,
    };
    this.#listeners.set(listener.type, [...this.#listenersOf(type), listener]);
    options?.signal?.addEventListener("abort", () => this.#remove(listener), { once: true });
  }

  removeEventListener(type, callback, options) {
    checkCount(arguments, 2);
    const listener = this.#find(type, callback, options);
    if (listener) this.#remove(listener);
  }

  dispatchEvent(event) {
    if (!(event instanceof Event)) {
      throw codedError(TypeError, "ERR_INVALID_ARG_TYPE", "The argument must be an Event");
    }
    const state = stateOf(event);
    if (state.currentTarget) throw new DOMException("The event is being dispatched", "InvalidStateError");
    state.target = state.currentTarget = this;
    for (const capture of [true, false]) {
      if (state.isStopped) break;
      for (const listener of this.#listenersOf(state.type)) {
        if (state.isStoppedImmediately) break;
        if (listener.capture === capture && !listener.isRemoved) this.#call(listener, event);
      }
    }
    state.currentTarget = null;
    state.isStopped = state.isStoppedImmediately = state.isInPassiveListener = false;
    return !state.defaultPrevented;
  }

  #listenersOf(type) {
    return this.#listeners.get(`${type}`) ?? [];
  }

  #find(type, callback, options) {
    const capture = isCapturing(options);
    return this.#listenersOf(type).find((each) => each.callback === callback && each.capture === capture);
  }

  #remove(listener) {
    listener.isRemoved = true;
    this.#listeners.set(listener.type, this.#listenersOf(listener.type).filter((each) => each !== listener));
  }

  #call(listener, event) {
    if (listener.once) this.#remove(listener);
    stateOf(event).isInPassiveListener = listener.passive;
    try {
      if (typeof listener.callback === "function") listener.callback.call(this, event);
      else listener.callback.handleEvent(event);
    } catch (error) {
      reportUncaught(error);
    }
  }
}

/** Dispatches an event that comes from the platform and not from a script. */
function fire(target, event) {
  stateOf(event).isTrusted = true;
  EventTarget.prototype.dispatchEvent.call(target, event);
}

/** Adds a property such as `onabort` to a class. `whenSet` is told of each target that gets one. */
function defineHandler(Type, type, whenSet) {
  const handlers = new WeakMap();
  Object.defineProperty(Type.prototype, `on${type}`, {
    configurable: true,
    get() {
      return handlers.get(this) ?? null;
    },
    set(handler) {
      if (!handlers.has(this)) this.addEventListener(type, (event) => handlers.get(this)?.call(this, event));
      handlers.set(this, typeof handler === "function" ? handler : null);
      whenSet?.(this);
    },
  });
}

Object.assign(Event, PHASES);
Object.assign(Event.prototype, PHASES);
[CustomEvent, Event, EventTarget].forEach(asInterface);
module.exports = { CustomEvent, Event, EventTarget, defineHandler, fire };
