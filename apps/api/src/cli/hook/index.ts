// An entry of its own in the bundle. It runs before every tool call, so it loads no package.
import { answerFor } from './answers.ts';
import { check } from './check.ts';
import { Gateway } from './gateway.ts';
import { GATING_EVENT, type HostEvent, readEvent, toolCallOf } from './host-event.ts';
import { DEFAULTS, longestRunSeconds, readOptions, USAGE } from './options.ts';
import { record } from './record.ts';
import { printSettings } from './settings.ts';

/** To both hosts, any other failure of a hook means that the tool may run. */
const DENY_EXIT_CODE = 2;

/** `signalbox hook`, given the arguments after it. */
export async function hook(args: string[]): Promise<void> {
  if (args.join(' ') === '--help') return exit(0, process.stdout, USAGE);
  if (args[0] === 'settings') return settings(args.slice(1));
  if (process.stdin.isTTY) return exit(DENY_EXIT_CODE, process.stderr, USAGE);

  let event: HostEvent | undefined;
  try {
    event = await within(DEFAULTS.timeoutSeconds, 'Standard input', readEvent(process.stdin));
    const options = readOptions(args);
    const gateway = new Gateway(process.env, options.timeoutSeconds);
    let answer = {};
    if (event.hook_event_name === GATING_EVENT) {
      const ruling = check(gateway, toolCallOf(event), options.waitSeconds);
      answer = answerFor(
        options.host,
        await within(longestRunSeconds(options), 'The check', ruling),
      );
    } else {
      await record(gateway, event);
    }
    exit(0, process.stdout, JSON.stringify(answer));
  } catch (error) {
    fail(event, (error as Error).message);
  }
}

function settings(args: string[]): void {
  try {
    printSettings(readOptions(args));
  } catch (error) {
    exit(DENY_EXIT_CODE, process.stderr, `${(error as Error).message}\n\n${USAGE}`);
  }
}

/** On other events the denying exit code would erase the user's prompt, or forbid the agent to stop. */
function fail(event: HostEvent | undefined, reason: string): void {
  if (event && event.hook_event_name !== GATING_EVENT) {
    const systemMessage = `Signalbox could not record this. ${reason}`;
    exit(0, process.stdout, JSON.stringify({ systemMessage }));
  } else {
    const message = `Signalbox could not check this call, so it is denied. ${reason}`;
    exit(DENY_EXIT_CODE, process.stderr, message);
  }
}

function within<Result>(seconds: number, what: string, work: Promise<Result>): Promise<Result> {
  const { promise: late, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(() => reject(new Error(`${what} took too long`)), seconds * 1000);
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** Ends the process even if a connection or standard input is still open. */
function exit(code: number, stream: NodeJS.WriteStream, text: string): void {
  stream.write(`${text}\n`, (error) => process.exit(error ? DENY_EXIT_CODE : code));
}
