import { compare, compareRates, miss } from '../compare.ts';
import { setStage } from '../stage.ts';
import { agno, dbos, langGraph, mastra, signalbox } from './contenders.ts';
import { installPeers } from './install.ts';
import { peerStarter } from './peer-process.ts';
import { StandIns } from './stand-ins.ts';
import { Trial } from './trial.ts';

const CONNECTIONS = 16;
/** V8 drops optimised code while a server waits for the others' turns, so each turn warms up anew. */
const TURNS = { warmUpRounds: 0, rounds: 3, leadInMs: 8000, measuredMs: 4000 };
const MODEL = 'stand-in';

/** `lead` is how many times the peer's rate Signalbox must reach. */
const PEERS = [
  { name: 'Agno AgentOS', file: 'agent_os.py', drive: agno, lead: 2.5, approvesSlower: true },
  { name: 'Mastra', file: 'mastra.ts', drive: mastra, lead: 2.5, approvesSlower: true },
  { name: 'LangGraph', file: 'langgraph.ts', drive: langGraph, lead: 1, approvesSlower: false },
  { name: 'A loop on DBOS', file: 'dbos.ts', drive: dbos, lead: 1, approvesSlower: true },
];

export async function measurePeers(
  postgresUrl: string,
  resources: AsyncDisposableStack,
): Promise<void> {
  await installPeers();
  const trials = await startTrials(postgresUrl, resources);
  const ofEach = <Part>(part: (trial: Trial) => Part): Record<string, Part> =>
    Object.fromEntries(trials.entries().map(([name, trial]) => [name, part(trial)]));

  console.log(`One-tool runs at ${CONNECTIONS} connections`);
  const [ownRate = 0, ...rates] = await compareRates(
    { connections: CONNECTIONS, minShare: 0, turns: TURNS },
    ofEach((trial) => trial.wholeRun),
  );
  console.log("From approval to the tool's request");
  const [ownMs = 0, ...times] = await compare(
    Infinity,
    ofEach((trial) => trial.approvalToTool),
  );

  for (const [at, { name, lead, approvesSlower }] of PEERS.entries()) {
    const ratio = ownRate / (rates[at] ?? Number.NaN);
    console.log(`Signalbox makes ${ratio.toFixed(2)} times as many runs as: ${name}`);
    if (!(ratio >= lead)) miss(`That should be ${lead} times or more.`);
    if (approvesSlower && !(ownMs < (times[at] ?? 0)))
      miss(`An approval reaches its tool sooner with: ${name}`);
  }
  for (const [name, { contender, finished }] of trials) {
    const stored = await contender.countStored();
    if (stored !== finished) miss(`${name} finished ${finished} runs, but stored ${stored}.`);
  }
}

/** Signalbox's comes first. */
async function startTrials(
  postgresUrl: string,
  resources: AsyncDisposableStack,
): Promise<Map<string, Trial>> {
  const stage = await setStage(postgresUrl, resources);
  const standIns = new StandIns();
  stage.models.script(MODEL, standIns.model);
  stage.tools.route('refund', standIns.tool);
  const toolUrl = `${stage.tools.url}/refund`;
  const startPeer = peerStarter(
    postgresUrl,
    { MODEL, MODEL_URL: `${stage.models.url}/v1`, TOOL_URL: toolUrl },
    resources,
  );

  const own = await signalbox(stage, { model: MODEL, toolUrl });
  const trials = new Map([['Signalbox', new Trial(own, standIns)]]);
  for (const { name, file, drive } of PEERS)
    trials.set(name, new Trial(drive(await startPeer(file)), standIns));

  // Some make their tables on the first run, which must not race with others.
  for (const trial of trials.values()) await trial.wholeRun(0);
  return trials;
}
