// The queue limits its rate with an interval, and cancels a task through an AbortSignal.
import PQueue from "p-queue";

const queue = new PQueue({ intervalCap: 1, interval: 5 });
const tasks = [queue.add(() => "first"), queue.add(() => "never", { signal: AbortSignal.abort() }), queue.add(() => "last")];
export default (await Promise.allSettled(tasks)).map((task) => task.value ?? task.reason.name).join();
