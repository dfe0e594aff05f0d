import type { SimdLoop } from '../engine';
import { coloredAmong } from './pixel-counts';
import { counterFor, type Counter } from './request-counters';
import { SpareArrays } from './spare-arrays';
import type { CountAnswer, CountRequest, ToWorker } from './worker-messages';

/** Milliseconds between pauses, in which messages can arrive. */
const PAUSE_INTERVAL = 20;

/** Milliseconds that counts may be held. The page shows no preview sooner. */
const LONGEST_HOLD = 400;

/** Dots added between looks at the clock. */
const DOTS_PER_SLICE = 2 ** 14;

/** What a worker does: it answers requests one at a time, in the order that they came. */
export class WorkerQueue {
  private requests: CountRequest[] = [];
  private isWorking = false;
  private readonly spares = new SpareArrays();
  private readonly channel = new MessageChannel();

  /** Without `loop`, or for dots that it does not take, the JavaScript loop counts. */
  constructor(
    private readonly send: (answer: CountAnswer) => void,
    private readonly loop?: SimdLoop,
  ) {}

  /** Rejects if the work that it starts fails. */
  async receive(message: ToWorker): Promise<void> {
    if ('returned' in message) this.spares.keep(message.returned);
    else if ('cancelled' in message)
      this.requests = this.requests.filter(({ id }) => !message.cancelled.includes(id));
    else this.requests.push(message);
    if (this.isWorking) return;
    this.isWorking = true;
    while (this.requests[0]) await this.answer(this.requests[0]);
    this.isWorking = false;
  }

  /** Requests that follow on go into the same counts, since each answer costs the page a merge. */
  private async answer(request: CountRequest): Promise<void> {
    const counter = counterFor(request, this.spares, this.loop);
    const dueAt = performance.now() + LONGEST_HOLD;
    while (await this.count(request, counter)) {
      this.requests.shift();
      const [{ id }, next] = [request, this.requests[0]];
      if (!next || !followsOn(request, next) || performance.now() > dueAt) {
        this.send({ id, buffers: counter.finish() });
        return;
      }
      this.send({ id });
      request = next;
    }
  }

  /** False if the request is cancelled meanwhile. */
  private async count(request: CountRequest, { add }: Counter): Promise<boolean> {
    let pauseAt = performance.now() + PAUSE_INTERVAL;
    for (let first = request.first; first < request.end; first += DOTS_PER_SLICE) {
      const end = Math.min(first + DOTS_PER_SLICE, request.end);
      add(first, end);
      if (end < request.end && performance.now() < pauseAt) continue;
      await this.pause();
      if (this.requests[0] !== request) return false;
      pauseAt = performance.now() + PAUSE_INTERVAL;
    }
    return true;
  }

  /** Through a channel, because a timer would wait 4 ms. */
  private pause(): Promise<unknown> {
    return new Promise((resolve) => {
      this.channel.port1.onmessage = resolve;
      this.channel.port2.postMessage(undefined);
    });
  }
}

function followsOn(request: CountRequest, { picture, spec, first, end }: CountRequest): boolean {
  return (
    picture === request.picture && first >= request.end && coloredAmong(spec, first, end) === 0
  );
}
