import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { bundleKtify } from '../corpus/ktify.js';
import { REPOSITORY } from '../jvm/files.js';
import { MODES, QUICK_MODES } from './modes.js';

const work = join(REPOSITORY, '.corpus/work/speed');

program
  .name('npm run bench --')
  .description('Measures the wall time and peak memory of whole processes.')
  .addArgument(
    new Argument('[mode...]').choices(Object.keys(MODES)).default(Object.keys(QUICK_MODES)),
  )
  .option('--rounds <count>', 'take the median of this many', Number, 3)
  .action(async (modes: (keyof typeof MODES)[], { rounds }: { rounds: number }) => {
    const load = loadavg()[0]?.toFixed(1);
    console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${load}`);
    const ktify = await bundleKtify(join(work, '.ktify'));
    for (const mode of modes) {
      console.log();
      await MODES[mode]({ ktify, work, rounds });
    }
  });

await program.parseAsync();
