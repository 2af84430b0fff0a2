// "prepare" is the only hook that npm runs when it installs from a git URL, so the build hangs on
// it. pnpm runs the same hook after every install in the workspace, where no build is wanted.
import { unlinkTemporaryClone } from './bootstrap/global-git-install.js';
import { launchTask } from './bootstrap/launch-task.js';

if (process.env.npm_execpath?.endsWith('npm-cli.js')) {
  unlinkTemporaryClone();
  await launchTask('build', []);
}
