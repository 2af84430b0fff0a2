const MIB = 1024 * 1024;

/** Every fixed bound on input. docs/limits.md lists them for users. */
export const LIMITS = {
  bodyBytes: 4 * MIB,
  importBodyBytes: 32 * MIB,
  importMessages: 20_000,
  jsonDepth: 64,
  messageCharacters: 1_000_000,
  toolResponseBytes: MIB,
  modelResponseBytes: 64 * MIB,
  toolCallsPerTurn: 128,
  workflowSteps: 100,
  stepOutputBytes: 4 * MIB,
  caughtUpRuns: 25,
  listedMissedRuns: 1000,
  pageSize: 500,
  countedRows: 10_000,
  bulkDecisions: 100,
  waitSeconds: 300,
  documentBytes: 50 * MIB,
  uploadBytes: 256 * MIB,
  uploadFiles: 200,
  queryCharacters: 10_000,
  searchResults: 100,
  testQuestions: 200,
  rules: 1000,
  reportedEvents: 1000,
} as const;
