import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Figure } from './figure.js';

const members = 2000;
const durations = ['permanent', 'medium-term', 'short-term'];

/** The hardest case for the search: every member differs, and its four forces are independent and of either sign. */
function writeTable(file: string, rows: number): void {
  let seed = 1;
  const force = (most: number): string =>
    ((((seed = (seed * 16807) % 2147483647) / 2147483647) * 2 - 1) * most).toFixed(2);
  writeFileSync(file, 'member,combination,duration,N [kN],My [kN*m],Mz [kN*m],V [kN]\n');
  for (let combination = 0; combination < rows / members; combination++) {
    const line = (_: unknown, member: number): string =>
      `M${member},ULS${combination},${durations[combination % 3]},${force(80)},${force(15)},${force(2)},${force(20)}\n`;
    appendFileSync(file, Array.from({ length: members }, line).join(''));
  }
}

const elements = Array.from({ length: members }, (_, member) => ({
  id: `M${member}`,
  type: 'member',
  material: 'GL24h',
  section: `140x${360 + 40 * (member % 5)} mm`,
  service: 'dry',
  length: { y: `${3000 + member} mm`, z: '2 m', lateral: '3 m' },
}));

const probe = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** A Node process from its start to its end, and its peak memory. */
function measure(args: readonly string[]): Cost {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', probe, ...args], {
    cwd: 'packages/input',
    // With extra certificates to read, every Node process starts later, which would flatter the ratios.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`${args.join(' ')} ended with status ${status}: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: (Number(stderr) * 1024) / 1e6 };
}

/** The least time and the most memory of each command. They take turns, so that a busy moment slows them alike. */
function inTurns(commands: readonly (readonly string[])[], runs: number): Cost[] {
  const rounds = Array.from({ length: runs }, () => commands.map(measure));
  return commands.map((_, index) => {
    const costs = rounds.map((round) => round[index] as Cost);
    return {
      seconds: Math.min(...costs.map(({ seconds }) => seconds)),
      megabytes: Math.max(...costs.map(({ megabytes }) => megabytes)),
    };
  });
}

export async function run(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'timber-forces-'));
  try {
    const [job, table] = [join(folder, 'job.json'), join(folder, 'forces.csv')];
    writeFileSync(job, JSON.stringify({ code: 'ec5', elements }));
    const check = [resolve('apps/cli/dist/main.js'), 'check', job, '--forces', table];
    const parse = (options: string): string[] => [
      '-e',
      `require('papaparse').parse(fs.createReadStream(process.argv[1]), { ${options} step() {} })`,
      table,
    ];

    writeTable(table, 1e6);
    const commands = [parse(''), parse('header: true, dynamicTyping: true,'), check];
    const [bare, typed, million] = inTurns(commands, 7) as [Cost, Cost, Cost];
    writeTable(table, 1e7);
    const tenfold = measure(check);

    const against = (work: string, time: number, other: number, most: number): Figure => ({
      work,
      measured: `${(time / other).toFixed(1)} times (${time.toFixed(2)} s to ${other.toFixed(2)} s)`,
      target: `${most} times`,
      holds: time <= most * other,
    });
    const memory = (work: string, megabytes: number): Figure => ({
      work,
      measured: `${megabytes.toFixed(0)} MB`,
      target: '300 MB',
      holds: megabytes < 300,
    });
    return [
      against(
        '1,000,000 rows over 2,000 members, against papaparse splitting them into text cells',
        million.seconds,
        bare.seconds,
        2,
      ),
      against('The same, against papaparse reading them as named numbers', million.seconds, typed.seconds, 2),
      memory('Peak memory at 1,000,000 rows', million.megabytes),
      memory('Peak memory at 10,000,000 rows', tenfold.megabytes),
      against('Ten times the rows', tenfold.seconds, million.seconds, 12),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
