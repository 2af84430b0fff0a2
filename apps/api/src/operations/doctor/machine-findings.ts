import { existsSync } from 'node:fs';
import { access, constants, stat, statfs } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import { WEIGHT_FILES } from '../../knowledge/index.ts';
import type { Config } from '../../platform/index.ts';
import { fail, ok, warn, type Finding } from './finding.ts';

const LOW_DISK_BYTES = 1024 ** 3;
const LOOPBACK = /^(127\.|::1$|localhost$)/;

export function settingsFindings({ role, host, publicUrl, trustedProxies }: Config): Finding[] {
  const topic = 'Settings';
  if (publicUrl === undefined && (role === 'worker' || !LOOPBACK.test(host))) {
    const advice = 'Set SIGNALBOX_PUBLIC_URL to the address that people open.';
    return [warn(topic, "Links in notifications will lead to this server's own port.", advice)];
  }
  if (role !== 'worker' && publicUrl?.startsWith('https:') && trustedProxies.length === 0) {
    const text =
      "Behind a proxy, every client has the proxy's address and shares its sign-in limit.";
    return [warn(topic, text, "Set SIGNALBOX_TRUST_PROXY to the proxy's address.")];
  }
  return [ok(topic, `All are valid. The role is ${role}.`)];
}

export async function dataDirectoryFinding({ dataDir }: Config): Promise<Finding> {
  const topic = 'Data directory';
  const existing = nearestExisting(dataDir);
  if (!(await isWritableFolder(existing))) {
    const advice = 'Give it to this user, or set SIGNALBOX_DATA_DIR to another.';
    return fail(topic, `${existing} is not a folder that this user can write to.`, advice);
  }

  const { bavail, bsize } = await statfs(existing);
  if (bavail * bsize < LOW_DISK_BYTES) {
    const text = `The disk of ${dataDir} has only ${Math.floor((bavail * bsize) / 1024 ** 2)} MiB free.`;
    return warn(topic, text, 'Free some space. A server that cannot write stops working.');
  }
  if (existing !== dataDir) return ok(topic, `The first start will create ${dataDir}.`);

  const isOpenToAll = process.platform !== 'win32' && ((await stat(dataDir)).mode & 0o007) !== 0;
  return isOpenToAll
    ? warn(topic, `Other users of this machine can enter ${dataDir}.`, 'Run chmod 700 on it.')
    : ok(topic, `${dataDir} is private and can be written to.`);
}

export async function localModelFinding(config: Config): Promise<Finding> {
  const topic = 'Local model';
  const { embeddingModel: model, modelsDir, modelHubUrl } = config;
  const folder = isAbsolute(model) ? model : join(modelsDir, model);
  const has = (file: string): boolean => existsSync(join(folder, file));

  if (has('tokenizer.json') && WEIGHT_FILES.some((file) => has(file)))
    return ok(topic, `${model} is on this machine.`);
  if (isAbsolute(model)) {
    const advice = `Put tokenizer.json and ${WEIGHT_FILES[0]} there, or change SIGNALBOX_EMBEDDING_MODEL.`;
    return fail(topic, `${folder} holds no whole model.`, advice);
  }
  if (!(await isWritableFolder(nearestExisting(folder)))) {
    const advice = 'Set SIGNALBOX_MODELS_DIR to a folder that this user can write to.';
    return fail(topic, `${model} cannot be downloaded to ${modelsDir}.`, advice);
  }
  return ok(topic, `${model} will be downloaded from ${new URL(modelHubUrl).host} when needed.`);
}

function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}

async function isWritableFolder(path: string): Promise<boolean> {
  try {
    await access(path, constants.W_OK);
    return (await stat(path)).isDirectory();
  } catch {
    return false;
  }
}
