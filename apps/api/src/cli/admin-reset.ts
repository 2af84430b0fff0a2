import { readConfig } from '../platform/index.ts';
import { issueRecoveryLink } from '../server/index.ts';
import { print } from './output.ts';

export async function adminReset(): Promise<void> {
  const link = await issueRecoveryLink(readConfig(process.env));
  print(
    'With the server running, open this link within an hour. It works once, and makes the',
    'email address that you enter an administrator with a new password:',
    `  ${link}`,
  );
}
