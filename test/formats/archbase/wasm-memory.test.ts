import { ruleCases } from '../../support/engine';
import { archbase } from '../../support/packages';

const withMemory = (memory, key) => [
  archbase,
  { '/wasm': { wasmUrl: 'a.wasm', moduleType: 'standalone', renderMode: 'dom', memory } },
  {},
  `/wasm/memory/${key}`,
];

ruleCases('wasm-memory', {
  fires: [
    withMemory({ maxPages: 255 }, 'maxPages'),
    withMemory({ initialPages: 9, maxPages: 8 }, 'maxPages'),
    withMemory({ initialPages: 16_385 }, 'initialPages'),
  ],
  passes: [{}, { maxPages: 256 }, { initialPages: 16_384 }].map((memory) => withMemory(memory)),
});
