import { AsyncLocalStorage } from 'node:async_hooks';

/** The request or job on whose behalf code runs. */
export interface Activity {
  /** Of the request itself, or of the one that led to the job. */
  readonly requestId: string | undefined;
  /** Whose share of the database's connections it uses. */
  readonly lane: string;
}

const current = new AsyncLocalStorage<Activity>();

export function during<Result>(activity: Activity, work: () => Result): Result {
  return current.run(activity, work);
}

/** Undefined in the server's own chores. */
export function currentActivity(): Activity | undefined {
  return current.getStore();
}
