import { least } from 'd3-array';
import type { Film } from './exposure';
import { buffersOf, type Cancellation, type Result, type Task } from './tasks';

/** Each holds film as large as the canvas, and more would starve the page of memory first. */
const MOST_WORKERS = 4;

/** One to work on and one waiting, so that a worker never waits for the page. */
const TASKS_EACH = 2;

/** Called with the task's film, or with nothing if its worker died. */
type Receiver = (film: Film | undefined) => void;

interface Member {
  readonly worker: Worker;
  readonly receivers: Map<number, Receiver>;
}

/** The page's workers. One that fails is not replaced; with none left, the page does the work. */
class Crew {
  private readonly members = new Set<Member>();
  private lastId = 0;

  constructor() {
    const size = Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 1);
    try {
      for (let i = 0; i < size; i++) this.hire();
    } catch {
      // Workers can be forbidden outright.
    }
  }

  get size(): number {
    return this.members.size;
  }

  get hasRoom(): boolean {
    return [...this.members].some(({ receivers }) => receivers.size < TASKS_EACH);
  }

  /** Needs `hasRoom`. Returns a function that cancels the task. */
  assign(task: Omit<Task, 'id'>, receiver: Receiver): () => void {
    const id = ++this.lastId;
    const { worker, receivers } = least(this.members, (member) => member.receivers.size)!;
    receivers.set(id, receiver);
    worker.postMessage({ ...task, id } satisfies Task, buffersOf(task.used));
    return () => {
      if (receivers.delete(id)) worker.postMessage({ cancelled: [id] } satisfies Cancellation);
    };
  }

  private hire(): void {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const member = { worker, receivers: new Map<number, Receiver>() };
    worker.onmessage = ({ data: { id, film } }: MessageEvent<Result>): void => {
      member.receivers.get(id)?.(film);
      member.receivers.delete(id);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      worker.terminate();
      this.members.delete(member);
      for (const receiver of member.receivers.values()) receiver(undefined);
      member.receivers.clear();
    };
    this.members.add(member);
  }
}

let hired: Crew | undefined;

export function crew(): Crew {
  return (hired ??= new Crew());
}
