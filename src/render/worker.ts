import { dotsOfPlan } from '../engine';
import { Exposure } from './exposure';
import { buffersOf, type Cancellation, type Result, type Task } from './tasks';

/** Milliseconds between looks at the mail, which may hold a cancellation. */
const MAIL_INTERVAL = 20;
const DOTS_PER_SLICE = 2 ** 14;

let queue: Task[] = [];
let isWorking = false;

onmessage = ({ data }: MessageEvent<Task | Cancellation>): void => {
  if ('cancelled' in data) queue = queue.filter(({ id }) => !data.cancelled.includes(id));
  else queue.push(data);
  // Reported as an error, so that the page hears of it and takes the work back.
  if (!isWorking) work().catch(reportError);
};

async function work(): Promise<void> {
  isWorking = true;
  for (let task = queue[0]; task; task = queue[0]) await perform(task);
  isWorking = false;
}

async function perform(task: Task): Promise<void> {
  const exposure = new Exposure(task.shot, task.used);
  const read = dotsOfPlan(task.plan)(task.first);
  let mailAt = performance.now() + MAIL_INTERVAL;
  for (let first = task.first; first < task.end; first += DOTS_PER_SLICE) {
    exposure.add(read, first, Math.min(first + DOTS_PER_SLICE, task.end));
    if (performance.now() < mailAt) continue;
    await readMail();
    if (queue[0] !== task) return;
    mailAt = performance.now() + MAIL_INTERVAL;
  }
  queue.shift();
  const result: Result = { id: task.id, film: exposure.film };
  postMessage(result, { transfer: buffersOf(result.film) });
}

const channel = new MessageChannel();

/** Through a channel, because a timer would wait 4 ms. */
function readMail(): Promise<unknown> {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(undefined);
  });
}
