/**
 * Does some work, stopping soon after `deadline` (ms on the page's clock). True once finished.
 * A job that uses up its time goes on at once. One that stops early is waiting, and gets each frame.
 */
export type Job = (deadline: number) => boolean;

/** Milliseconds that all canvases share, before input and the screen get their turn. */
export const FRAME_BUDGET = 8;

/** Work that can pause after each step. */
export type Steps = Generator<undefined, void>;

/** Takes steps until `deadline`, and at least one. True once there are no more. */
export function takeSteps(steps: Steps, deadline = Infinity): boolean {
  do {
    if (steps.next().done) return true;
  } while (performance.now() < deadline);
  return false;
}

const jobs = new Set<Job>();
let isFrameRequested = false;
let hasNewJob = false;
let isHurrying = false;
/** A timer would wait 4 ms. */
let channel: MessageChannel | undefined;

/** The job begins in the next frame. */
export function schedule(job: Job): void {
  jobs.add(job);
  hasNewJob = true;
  requestFrame();
}

export function cancel(job: Job): void {
  jobs.delete(job);
}

/** Runs the jobs, and this one too, without waiting for a frame, which may be long in coming. */
export function hurry(job?: Job): void {
  if (job) jobs.add(job);
  // A hidden tab gets no frames, so its work rests.
  if (document.hidden) requestFrame();
  if (document.hidden || isHurrying) return;
  isHurrying = true;
  channel ??= new MessageChannel();
  channel.port1.onmessage = () => {
    isHurrying = false;
    runJobs();
  };
  channel.port2.postMessage(undefined);
}

function requestFrame(): void {
  if (isFrameRequested || jobs.size === 0) return;
  isFrameRequested = true;
  requestAnimationFrame(() => {
    isFrameRequested = false;
    // Work that is under way stays out of the frame, which may have a large canvas to show.
    if (isHurrying && !hasNewJob) return;
    hasNewJob = false;
    runJobs();
  });
}

function runJobs(): void {
  const deadline = performance.now() + FRAME_BUDGET;
  try {
    for (const job of [...jobs]) {
      // An unfinished job goes to the back, so that every canvas gets its turn.
      jobs.delete(job);
      if (!job(deadline)) jobs.add(job);
      if (performance.now() < deadline) continue;
      if (jobs.size > 0) hurry();
      break;
    }
  } finally {
    requestFrame();
  }
}

/** How the caller of long work follows it, and stops it. */
export interface JobMonitor {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress: (share: number) => void;
}

/** Resolves when the job is finished, and rejects if it fails or `signal` aborts it first. */
export function runJob(job: Job, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const watched: Job = (deadline) => {
      try {
        signal.throwIfAborted();
        if (!job(deadline)) return false;
        resolve();
      } catch (error) {
        reject(error instanceof Error ? error : new Error(String(error)));
      }
      return true;
    };
    schedule(watched);
  });
}

/** Milliseconds. A job that waits for a worker cannot finish while the page is held. */
const LONGEST_HOLD = 3000;

/** Finishes all jobs without waiting for frames, as printing on paper requires. */
export function finishAllJobs(): void {
  const deadline = performance.now() + LONGEST_HOLD;
  while (jobs.size > 0 && performance.now() < deadline) runJobs();
}
