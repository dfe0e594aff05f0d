import { dotsOfPlan, type HitGrid, type SimdLoop, type Tally } from '../engine';
import { PixelCounts } from './pixel-counts';
import type { Cancellation, CountAnswer, CountRequest } from './worker-messages';

/** Milliseconds between pauses, in which a cancellation can arrive. */
const PAUSE_INTERVAL = 20;

/** Dots added between looks at the clock. */
const DOTS_PER_SLICE = 2 ** 14;

/** What a worker does: it answers requests one at a time, in the order that they came. */
export class WorkerQueue {
  private requests: CountRequest[] = [];
  private isWorking = false;
  private readonly channel = new MessageChannel();

  /** Without `loop`, or for dots that it does not take, the JavaScript loop counts. */
  constructor(
    private readonly send: (answer: CountAnswer) => void,
    private readonly loop?: SimdLoop,
  ) {}

  /** Rejects if the work that it starts fails. */
  async receive(message: CountRequest | Cancellation): Promise<void> {
    if ('cancelled' in message)
      this.requests = this.requests.filter(({ id }) => !message.cancelled.includes(id));
    else this.requests.push(message);
    if (this.isWorking) return;
    this.isWorking = true;
    while (this.requests[0]) await this.answer(this.requests[0]);
    this.isWorking = false;
  }

  private async answer(request: CountRequest): Promise<void> {
    const counts = new PixelCounts(request.spec, request.used);
    const { count, finish } = this.tally(request, counts.grid);
    let pauseAt = performance.now() + PAUSE_INTERVAL;
    for (let first = request.first; first < request.end; first += DOTS_PER_SLICE) {
      counts.addBy(count, first, Math.min(first + DOTS_PER_SLICE, request.end));
      if (performance.now() < pauseAt) continue;
      await this.pause();
      if (this.requests[0] !== request) return;
      pauseAt = performance.now() + PAUSE_INTERVAL;
    }
    finish();
    this.requests.shift();
    this.send({ id: request.id, buffers: counts.buffers });
  }

  private tally({ plan, first }: CountRequest, grid: HitGrid): Tally {
    if (plan.kind === 'run' && this.loop?.takes(plan.run.game))
      return this.loop.tally(plan.run, plan.firstDot + first, grid);
    return { count: grid.counting(dotsOfPlan(plan)(first)), finish: () => undefined };
  }

  /** Through a channel, because a timer would wait 4 ms. */
  private pause(): Promise<unknown> {
    return new Promise((resolve) => {
      this.channel.port1.onmessage = resolve;
      this.channel.port2.postMessage(undefined);
    });
  }
}
