import { readDemoConfig } from '../demo/index.ts';
import { readConfig } from '../platform/index.ts';
import { issueRecoveryLink } from '../server/index.ts';
import { print } from './output.ts';

export async function adminReset({ demo }: { demo?: boolean }): Promise<void> {
  const config = demo ? readDemoConfig(process.env) : readConfig(process.env);
  const link = await issueRecoveryLink(config);
  print(
    'With the server running, open this link within an hour. It works once, and makes the',
    'email address that you enter an administrator with a new password:',
    `  ${link}`,
  );
}
