/** A queue, and the type of its jobs' data. */
export interface JobType<Data extends object> {
  readonly name: string;
  /** How many one server runs at once. */
  readonly concurrency: number;
  /** Someone is waiting for it, so a server with a free slot keeps the job that it enqueues. */
  readonly isUrgent?: true;
  /** Never set. It only ties the type to the name. */
  readonly data?: Data;
}

/** A job is delivered at least once, so both methods must be safe to repeat. */
export interface JobHandler<Data extends object> {
  /** `stopping` fires when the server stops. Throw then, and another server takes the job. */
  run(data: Data, stopping: AbortSignal): Promise<void>;
  /** Called instead of `run` once that has failed too often, so that nothing stays open for good. */
  giveUp(data: Data): Promise<void>;
}

export type Work = () => Promise<void>;

/**
 * For a job that its server keeps. It does the job's first part at the end of the enqueuing
 * transaction and gives the rest, or gives nothing and leaves it all to the handler.
 */
export type HeadStart = () => Promise<Work | undefined>;

export interface Placing {
  /** Jobs of one lane keep their order, and leave slots for the other lanes. See `laneOf`. */
  lane?: string;
  delayMs?: number;
  headStart?: HeadStart;
}

/** One delivery of a job, once it is over. */
export interface JobReport {
  queue: string;
  succeeded: boolean;
  seconds: number;
}
