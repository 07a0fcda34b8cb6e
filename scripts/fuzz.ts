// The fuzz tests, for longer and from a new seed. Usage: npm run fuzz [-- SCALE [SEED]]
import { randomInt } from 'node:crypto';
import { startVitest } from 'vitest/node';

const [scale = '30', seed = String(randomInt(2 ** 31))] = process.argv.slice(2);
console.log(`Fuzzing at ${scale} times CI's count, from seed ${seed}.`);
Object.assign(process.env, { FUZZ_SCALE: scale, FUZZ_SEED: seed });
void startVitest('test', ['test/fuzz'], { run: true, project: ['unit'], testTimeout: 0 });
