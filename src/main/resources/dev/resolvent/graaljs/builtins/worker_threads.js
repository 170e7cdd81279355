// node:worker_threads, for packages that ask which thread they are on. The module of @jspm/core has
// a top-level await, so it could not be required.
const { MessageChannel, MessagePort } = require("globals/message-channel");

class Worker {
  constructor() {
    throw new Error("A script in GraalJS cannot start a worker thread");
  }
}

module.exports = { MessageChannel, MessagePort, Worker, isMainThread: true, parentPort: null, threadId: 0, workerData: null };
