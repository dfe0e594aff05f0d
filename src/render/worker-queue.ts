import type { SimdLoop } from '../engine';
import { counterFor } from './request-counters';
import { SpareArrays } from './spare-arrays';
import type { CountAnswer, CountRequest, ToWorker } from './worker-messages';

/** Milliseconds between pauses, in which a cancellation can arrive. */
const PAUSE_INTERVAL = 20;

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

  private async answer(request: CountRequest): Promise<void> {
    const { add, finish } = counterFor(request, this.spares, this.loop);
    let pauseAt = performance.now() + PAUSE_INTERVAL;
    for (let first = request.first; first < request.end; first += DOTS_PER_SLICE) {
      add(first, Math.min(first + DOTS_PER_SLICE, request.end));
      if (performance.now() < pauseAt) continue;
      await this.pause();
      if (this.requests[0] !== request) return;
      pauseAt = performance.now() + PAUSE_INTERVAL;
    }
    this.requests.shift();
    this.send({ id: request.id, buffers: finish() });
  }

  /** Through a channel, because a timer would wait 4 ms. */
  private pause(): Promise<unknown> {
    return new Promise((resolve) => {
      this.channel.port1.onmessage = resolve;
      this.channel.port2.postMessage(undefined);
    });
  }
}
