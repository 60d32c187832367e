// Tables of the same work in Rowspace and its peers.
import type { Problem } from '../peers/problems';
import { type Bench, type Section, TimedOut } from './bench';
import { figure, table, verdict } from './table';
import { readTime, type Script, timingScript } from './timing';

export type Peer = 'numpy-ts' | 'ml-matrix' | 'numbl' | 'RunMat' | 'Octave';

export interface Workload extends Script {
  readonly name: string;
  /** The same work for the peers that are JavaScript libraries. */
  readonly problem?: Problem;
  /** The ratio aimed for. */
  readonly target?: number;
  /** False to run Rowspace without cross-origin isolation, and so on one thread. */
  readonly isolated?: boolean;
  /** Peers that are left out, because they are known to take very long. */
  readonly without?: readonly Peer[];
}

/** The ratio is taken against the best of these. */
const RIVALS: readonly Peer[] = ['numpy-ts', 'ml-matrix', 'numbl'];
/** A peer gets this long for its set-up, one run and the check. */
const PEER_SECONDS = 15;
/** Where there is a target, Rowspace and the best rival take turns, so that a busy spell does not hit only one. */
export const TURNS = 5;

const peerModule = (name: string): URL => new URL(`../peers/${name.toLowerCase()}.ts`, import.meta.url);

/** Undefined where the peer does not offer this work. */
async function timePeer(bench: Bench, peer: Peer, workload: Workload): Promise<number | undefined> {
  if (peer === 'numpy-ts' || peer === 'ml-matrix') {
    return workload.problem && bench.inWorker<number | undefined>(peerModule(peer), workload.problem, PEER_SECONDS);
  }
  const script = timingScript(workload);
  const output = await (peer === 'Octave'
    ? bench.inOctave(script, 2 * PEER_SECONDS)
    : bench.inWorker<string>(peerModule(peer), script, PEER_SECONDS));
  return output === undefined ? undefined : readTime(output);
}

/** Milliseconds, or what to print instead. */
type Time = number | string;

async function peerTime(bench: Bench, peer: Peer, workload: Workload): Promise<Time> {
  if (!bench.includes(peer) || workload.without?.includes(peer)) return '';
  try {
    return (await timePeer(bench, peer, workload)) ?? '';
  } catch (error) {
    if (error instanceof TimedOut) return 'timed out';
    const { message } = error as Error;
    console.error(`${peer}, ${workload.name}: ${message.split('\n')[0]}`);
    return message.startsWith('wrong result') ? 'wrong' : 'error';
  }
}

function better(first: Time, second: Time): Time {
  return typeof first === 'number' && typeof second === 'number' ? Math.min(first, second) : second;
}

/** The milliseconds that a notebook cell takes for the work. */
export async function timeRowspace(bench: Bench, workload: Script & Pick<Workload, 'isolated'>): Promise<number> {
  return readTime(await bench.inNotebook(timingScript(workload), { isolated: workload.isolated }));
}

/** A table of milliseconds, with a row for each workload. Rowspace is the only one whose failure fails the run. */
export function comparison(title: string, peers: readonly Peer[], workloads: readonly Workload[]): Section {
  const withTargets = workloads.some(({ target }) => target !== undefined);
  const withRatios = peers.some((peer) => RIVALS.includes(peer));
  const shown = (time: Time): string => (typeof time === 'number' ? figure(time) : time);

  async function measure(bench: Bench, workload: Workload): Promise<string[]> {
    const ourTime = (): Promise<Time> => timeRowspace(bench, workload).catch((e) => bench.fail(workload.name, e));
    let ours = await ourTime();
    if (!bench.peers) return [workload.name, shown(ours)];
    const times: Time[] = [];
    for (const peer of peers) times.push(await peerTime(bench, peer, workload));
    const bestRival = (): number =>
      Math.min(...times.filter((time, k): time is number => typeof time === 'number' && RIVALS.includes(peers[k])));
    const leader = times.indexOf(bestRival());
    for (let turn = 1; turn < TURNS && workload.target && leader >= 0 && typeof ours === 'number'; turn++) {
      ours = better(ours, await ourTime());
      times[leader] = better(times[leader], await peerTime(bench, peers[leader], workload));
    }
    const cells = [workload.name, ...[ours, ...times].map(shown)];
    const ratio = typeof ours === 'number' && bestRival() < Infinity ? bestRival() / ours : NaN;
    const { target } = workload;
    if (withRatios) cells.push(Number.isNaN(ratio) ? '' : `**${figure(ratio)}**`);
    if (withTargets) cells.push(verdict(ratio, target));
    return cells;
  }

  return {
    title,
    rows: workloads.map(({ name }) => name),
    async run(bench, names) {
      const rows: string[][] = [];
      for (const workload of workloads.filter(({ name }) => names.includes(name))) {
        const cells = await measure(bench, workload);
        console.error(`[${Math.round(process.uptime())} s] ${cells.join(' | ')}`);
        rows.push(cells);
      }
      const more = [...peers, ...(withRatios ? ['ratio'] : []), ...(withTargets ? ['target'] : [])];
      return table(['milliseconds for', 'Rowspace', ...(bench.peers ? more : [])], rows);
    },
  };
}
