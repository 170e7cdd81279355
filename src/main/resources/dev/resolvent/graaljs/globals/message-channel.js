// Message channels, from the HTML Standard. Both ports stay in this context, and packages use them
// to schedule work. A port cannot be transferred.
const { Event, EventTarget, defineHandler, fire } = require("globals/events");
const { structuredClone } = require("globals/structured-clone");
const { setImmediate } = require("globals/timers");
const { asInterface, codedError } = require("web-idl");

/** Only this script can pass this to the constructor of a port. */
const PERMIT = Symbol();

class MessageEvent extends Event {
  #fields;

  constructor(...args) {
    super(...args);
    const { data = null, origin = "", lastEventId = "", source = null, ports = [] } = args[1] ?? {};
    this.#fields = { data, origin, lastEventId, source, ports: Object.freeze([...ports]) };
  }

  get data() { return this.#fields.data; }
  get origin() { return this.#fields.origin; }
  get lastEventId() { return this.#fields.lastEventId; }
  get source() { return this.#fields.source; }
  get ports() { return this.#fields.ports; }
}

class MessagePort extends EventTarget {
  #other = null;
  /** The messages that arrived before `start`, or null once it has been called. */
  #waiting = [];

  constructor(permit, other) {
    if (permit !== PERMIT) throw codedError(TypeError, "ERR_ILLEGAL_CONSTRUCTOR", "Illegal constructor");
    super();
    if (other) [this.#other, other.#other] = [other, this];
  }

  postMessage(message, options) {
    const data = structuredClone(message, Array.isArray(options) ? { transfer: options } : options);
    this.#other?.#receive(data);
  }

  start() {
    const waiting = this.#waiting ?? [];
    this.#waiting = null;
    for (const data of waiting) this.#receive(data);
  }

  close() {
    if (this.#other) this.#other.#other = null;
    this.#other = null;
  }

  #receive(data) {
    if (this.#waiting) this.#waiting.push(data);
    else setImmediate(() => fire(this, new MessageEvent("message", { data })));
  }
}

class MessageChannel {
  #port1 = new MessagePort(PERMIT);
  #port2 = new MessagePort(PERMIT, this.#port1);

  get port1() { return this.#port1; }
  get port2() { return this.#port2; }
}

defineHandler(MessagePort, "message", (port) => port.start());
[MessageChannel, MessageEvent, MessagePort].forEach(asInterface);
module.exports = { MessageChannel, MessageEvent, MessagePort };
