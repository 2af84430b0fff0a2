/** The one message that the database process sends to its parent. */
export type ProcessReport =
  | { status: 'ready'; socketFolder: string }
  | { status: 'locked' }
  | { status: 'failed'; reason: string };
