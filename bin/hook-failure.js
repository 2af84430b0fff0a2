// Runs on whatever Node the user has, so it keeps to old syntax.

const INPUT_TIMEOUT_MS = 10000;

/**
 * Answers for a `signalbox hook` that cannot start. It denies a tool call, which takes exit code 2,
 * and lets any other event pass.
 * @param {string} reason
 */
export function failHook(reason) {
  let input = '';
  const finish = () => {
    if (isOtherEvent(input)) {
      console.log(JSON.stringify({ systemMessage: `Signalbox could not record this. ${reason}` }));
      process.exit(0);
    }
    console.error(`Signalbox could not check this call, so it is denied. ${reason}`);
    process.exit(2);
  };
  setTimeout(finish, INPUT_TIMEOUT_MS);
  process.stdin.on('data', (chunk) => (input += String(chunk)));
  process.stdin.on('end', finish).on('error', finish);
}

/** @param {string} input */
function isOtherEvent(input) {
  try {
    /** @type {unknown} */
    const event = JSON.parse(input);
    const name = /** @type {{ hook_event_name?: unknown }} */ (event).hook_event_name;
    return typeof name === 'string' && name !== '' && name !== 'PreToolUse';
  } catch {
    return false;
  }
}
