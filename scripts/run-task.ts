// The second half of launch.js, which starts it once Node and the dependencies are in place.
import { followParent } from './bootstrap/follow-parent.js';

/** What each file in `tasks/` exports. A task that fails sets `process.exitCode` or throws. */
interface Task {
  main(args: string[]): Promise<void>;
}

followParent();

const [name, ...args] = process.argv.slice(2);
const task = (await import(`./tasks/${name}.ts`)) as Task;
await task.main(args);
