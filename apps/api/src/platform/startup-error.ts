/** A reason not to start that the operator can mend. Its message is shown as it is, with no stack. */
export class StartupError extends Error {}
