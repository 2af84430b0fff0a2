export const QUEUE_OPTIONS = {
  // The lease: a job whose server has been silent for this long goes to another.
  heartbeatSeconds: 10,
  expireInSeconds: 12 * 3600,
  // The worker decides when to give up, and tells the job's handler.
  retryLimit: 1000,
  retryDelay: 0,
  retentionSeconds: 3650 * 86_400,
  deleteAfterSeconds: 600,
};
