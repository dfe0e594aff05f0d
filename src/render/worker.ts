import bytes from 'virtual:simd-loop';
import { SimdLoop } from '../engine';
import { transferListOf, type ToWorker } from './worker-messages';
import { WorkerQueue } from './worker-queue';

const queue = new WorkerQueue(
  (answer) =>
    postMessage(answer, { transfer: answer.buffers ? transferListOf(answer.buffers) : [] }),
  SimdLoop.open(bytes),
);

onmessage = ({ data }: MessageEvent<ToWorker>): void => {
  // Reported as an error, so that the page hears of it and takes the work back.
  queue.receive(data).catch(reportError);
};
