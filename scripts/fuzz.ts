// The fuzz tests, for longer and from a new seed. Usage: npm run fuzz [-- SCALE [SEED]]
import { randomInt } from 'node:crypto';
import { runVitest } from './programs';

const [scale = '30', seed = String(randomInt(2 ** 31))] = process.argv.slice(2);
console.log(`Fuzzing at ${scale} times CI's count, from seed ${seed}.`);
runVitest(['--project', 'unit', 'test/fuzz'], { FUZZ_SCALE: scale, FUZZ_SEED: seed });
