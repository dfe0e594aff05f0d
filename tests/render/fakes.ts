// As much of a browser as src/render uses.
import { vi } from 'vitest';
import bytes from 'virtual:simd-loop';
import { SimdLoop } from '../../src/engine';
import { transferListOf } from '../../src/render/worker-messages';
import { WorkerPool } from '../../src/render/worker-pool';
import { WorkerQueue } from '../../src/render/worker-queue';

/** Keeps what is on it: the discs since it was last wiped, and the last image. */
export class FakeCanvas {
  canvas = this;
  width = 0;
  height = 0;
  discs = [];
  image = undefined;
  timesDrawn = 0;

  getContext = () => this;
  beginPath = () => undefined;
  fill = () => undefined;
  fillRect = () => undefined;
  /** Every CSS color comes out the same. */
  getImageData = () => ({ data: [10, 20, 30, 255] });
  arc = (x, y) => this.discs.push({ x, y });
  clearRect = () => this.wipe(undefined);
  drawImage = ({ image }) => (this.image = image);
  putImageData = ({ data }) => this.wipe(data.slice());

  wipe(image) {
    Object.assign(this, { image, discs: [], timesDrawn: this.timesDrawn + 1 });
  }
}

function FakeImageData(width, height) {
  return { width, height, data: new Uint8ClampedArray(4 * width * height) };
}

/** Lets messages to and from workers arrive. */
export const deliverMessages = () => new Promise((resolve) => setImmediate(resolve));

/** One message to a turn. Node's own channel would deliver a thousand before anything else. */
class FakeChannel {
  port1 = {};
  port2 = { postMessage: () => setImmediate(() => this.port1.onmessage()) };
}

/** Its clock ticks a millisecond at each look, so a frame holds the same work on any machine. */
export function stubBrowser() {
  const callbacks = [];
  let now = 0;
  vi.stubGlobal('performance', { now: () => ++now });
  vi.stubGlobal('requestAnimationFrame', (callback) => callbacks.push(callback));
  vi.stubGlobal('MessageChannel', FakeChannel);
  vi.stubGlobal('ImageData', FakeImageData);
  vi.stubGlobal('getComputedStyle', () => ({ getPropertyValue: () => 'black' }));
  vi.stubGlobal('document', {
    documentElement: { dataset: {} },
    createElement: () => new FakeCanvas(),
  });

  const frame = (milliseconds = 16) => {
    now += milliseconds;
    for (const callback of callbacks.splice(0)) callback();
  };
  return {
    frame,
    wantsFrame: () => callbacks.length > 0,
    wait: (milliseconds) => (now += milliseconds),
    async finishFrames() {
      do {
        frame();
        await deliverMessages();
      } while (callbacks.length > 0);
    },
  };
}

/** Runs a real worker's queue. Messages come later, and take their buffers with them. */
class FakeWorker {
  requests = [];
  answers = [];
  isTerminated = false;
  queue = new WorkerQueue((answer) => {
    this.answers.push(answer.id);
    this.deliver(answer, answer.buffers && transferListOf(answer.buffers), (data) =>
      this.onmessage({ data }),
    );
  }, SimdLoop.open(bytes));

  postMessage(message, transfer) {
    if ('plan' in message) this.requests.push(message.id);
    this.deliver(message, transfer, (data) => this.queue.receive(data));
  }

  deliver(message, transfer, receive) {
    const data = structuredClone(message, { transfer });
    setImmediate(() => this.isTerminated || receive(data));
  }

  terminate() {
    this.isTerminated = true;
    void this.queue.receive({ cancelled: this.requests });
  }

  die() {
    this.onerror(new Event('error'));
  }
}

export function poolOf(size) {
  const workers = Array.from({ length: size }, () => new FakeWorker());
  const unstarted = [...workers];
  return { workers, pool: new WorkerPool(size, () => unstarted.shift()) };
}
