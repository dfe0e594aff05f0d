import { least } from 'd3-array';
import { BLOCK_SIZE } from '../engine';
import type { CountBuffers } from './pixel-counts';
import {
  transferListOf,
  type Cancellation,
  type CountAnswer,
  type CountRequest,
  type Return,
} from './worker-messages';

/** With fewer dots than this to go, the page is done before it could have merged an answer. */
export const WORTH_WORKERS = 3 * BLOCK_SIZE;

/** The page could not merge the answers of more. */
const MOST_WORKERS = 16;

/** Each holds three grids as large as the canvas: about 50 MB on a large screen. */
const WORKERS_PER_GIGABYTE = 2;

/** Only Chromium tells its memory. */
const USUAL_GIGABYTES = 4;

/** With more cores than this, one is left to the page. */
const FEW_CORES = 4;

/** One to work on and one waiting, so that a worker never waits for the page. */
const REQUESTS_EACH = 2;

export interface Answer {
  /** None if its counts came within those of the answer before. */
  readonly buffers?: CountBuffers;
  /** Returns the buffers to their worker, so that a long run allocates nothing. */
  readonly giveBack: () => void;
}

interface Receiver {
  /** Called with nothing if the request's worker died. */
  readonly onAnswer: (answer: Answer | undefined) => void;
  /** Called if the worker holds the counts for a while, and so has room for another request. */
  readonly onHold?: () => void;
}

interface Member {
  readonly worker: Worker;
  /** By the id of each request that it has yet to count, and of each whose counts it holds. */
  readonly receivers: Map<number, Receiver>;
  readonly held: Map<number, Receiver>;
}

/** Workers that count dots. One that fails is not replaced; with none left, the page does the work. */
export class WorkerPool {
  private readonly members = new Set<Member>();
  private lastId = 0;

  constructor(size: number, startWorker: () => Worker) {
    try {
      for (let i = 0; i < size; i++) this.add(startWorker());
    } catch {
      // Workers can be forbidden outright.
    }
  }

  get size(): number {
    return this.members.size;
  }

  get hasWorked(): boolean {
    return this.lastId > 0;
  }

  get hasRoom(): boolean {
    return [...this.members].some(({ receivers }) => receivers.size < REQUESTS_EACH);
  }

  /** Needs `hasRoom`. Returns a function that cancels the request. */
  request(request: Omit<CountRequest, 'id'>, receiver: Receiver): () => void {
    const id = ++this.lastId;
    const { worker, receivers, held } = least(this.members, (member) => member.receivers.size)!;
    receivers.set(id, receiver);
    worker.postMessage({ ...request, id } satisfies CountRequest);
    return () => {
      held.delete(id);
      if (receivers.delete(id)) worker.postMessage({ cancelled: [id] } satisfies Cancellation);
    };
  }

  private add(worker: Worker): void {
    const member: Member = { worker, receivers: new Map(), held: new Map() };
    worker.onmessage = ({ data }: MessageEvent<CountAnswer>): void => hear(member, data);
    worker.onerror = (event): void => {
      event.preventDefault();
      worker.terminate();
      this.members.delete(member);
      answerAll(member.held, undefined);
      answerAll(member.receivers, undefined);
    };
    this.members.add(member);
  }
}

function hear({ worker, receivers, held }: Member, { id, buffers }: CountAnswer): void {
  const receiver = receivers.get(id);
  receivers.delete(id);
  if (!buffers) {
    if (receiver) held.set(id, receiver);
    receiver?.onHold?.();
    return;
  }
  const giveBack = (): void =>
    worker.postMessage({ returned: buffers } satisfies Return, transferListOf(buffers));
  (receiver?.onAnswer ?? giveBack)({ buffers, giveBack });
  answerAll(held, { giveBack: () => undefined });
}

function answerAll(receivers: Map<number, Receiver>, answer: Answer | undefined): void {
  for (const { onAnswer } of receivers.values()) onAnswer(answer);
  receivers.clear();
}

interface Machine {
  readonly hardwareConcurrency?: number;
  /** Gigabytes. */
  readonly deviceMemory?: number;
}

export function workersFor(machine: Machine): number {
  const { hardwareConcurrency: cores = 1, deviceMemory = USUAL_GIGABYTES } = machine;
  const byCores = cores > FEW_CORES ? cores - 1 : cores;
  return Math.max(1, Math.min(byCores, WORKERS_PER_GIGABYTE * deviceMemory, MOST_WORKERS));
}

let shared: WorkerPool | undefined;

/** The page's one pool. Its workers start at the first call. */
export function sharedPool(): WorkerPool {
  return (shared ??= new WorkerPool(
    workersFor(navigator),
    () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  ));
}
