import { signingKeyOf } from '../../ledger/index.ts';
import {
  connectAlone,
  DataDirectoryLockedError,
  errorMessage,
  existingSecret,
  hasEmbeddedDatabase,
  loadMigrations,
  readConfig,
  StartupError,
  Vault,
  type Config,
} from '../../platform/index.ts';
import { findPoolerFault } from '../pooler.ts';
import { readDatabaseFacts, type DatabaseFacts } from './database-facts.ts';
import { databaseFindings } from './database-findings.ts';
import { fail, ok, type Finding } from './finding.ts';
import { dataDirectoryFinding, localModelFinding, settingsFindings } from './machine-findings.ts';
import { askRunningServer } from './running-server.ts';

/** Looks at the install that these settings name, as a server would find it. It changes nothing. */
export async function examine(environment: NodeJS.ProcessEnv): Promise<Finding[]> {
  let config: Config;
  try {
    config = readConfig(environment);
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    const advice = 'Correct it. Nothing else can be looked at before.';
    return error.message.split('\n').map((fault) => fail('Settings', fault, advice));
  }

  return [
    ...settingsFindings(config),
    await dataDirectoryFinding(config),
    await localModelFinding(config),
    ...(await examineDatabase(config)),
  ];
}

async function examineDatabase(config: Config): Promise<Finding[]> {
  const isEmbedded = config.databaseUrl === undefined;
  if (isEmbedded && !hasEmbeddedDatabase(config.dataDir))
    return [ok('Database', 'The first start will create the embedded one.')];

  try {
    const findings = databaseFindings(await factsOf(config), {
      config,
      migrations: (await loadMigrations()).map((Migration) => String(new Migration().name)),
      publicKey: await existingSecret(config).then(publicKeyOf, () => undefined),
    });
    const fault = await findPoolerFault(config);
    return fault ? [...findings, fail('Pooler', fault.text, fault.advice)] : findings;
  } catch (error) {
    const advice = isEmbedded
      ? 'Wait if a server is starting or a command is at work. Otherwise read its log, or restore a backup.'
      : 'See that Postgres is up, and that the host, user, password and database in the URL are right.';
    return [fail('Database', `It cannot be read: ${errorMessage(error)}`, advice)];
  }
}

async function factsOf(config: Config): Promise<DatabaseFacts> {
  await using resources = new AsyncDisposableStack();
  try {
    const connection = await connectAlone(config, resources);
    return await readDatabaseFacts((text) => connection.query(text));
  } catch (error) {
    if (error instanceof DataDirectoryLockedError) return await askRunningServer(config.dataDir);
    throw error;
  }
}

function publicKeyOf(secret: string): string {
  return signingKeyOf(new Vault(secret)).publicKey;
}
