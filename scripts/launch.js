// Usage: node scripts/launch.js TASK [ARGUMENTS]. Every script in package.json comes through here.
import { launchTask } from './bootstrap/launch-task.js';

const [task = '', ...args] = process.argv.slice(2);
await launchTask(task, args);
