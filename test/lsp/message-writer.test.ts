import { PassThrough, Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { StreamMessageReader } from 'vscode-languageserver/node';
import { ImmediateWriter } from '../../server/src/lsp/message-writer';

const message = (text) => ({ jsonrpc: '2.0', method: 'say', params: { text } });

test("the protocol library's reader gets each message whole, whatever its characters", async () => {
  const pipe = new PassThrough();
  const [writer, read] = [new ImmediateWriter(pipe), []];
  new StreamMessageReader(pipe).listen((each) => read.push(each));
  const messages = ['plain', 'Größe 🧭', 'half a pair \ud83e', '\r\n\r\n', 'x'.repeat(100_000)].map(message);
  await Promise.all(messages.map((each) => writer.write(each)));
  await expect.poll(() => read).toEqual(messages);
});

test('a write that fails rejects, and is reported', async () => {
  const writer = new ImmediateWriter(new Writable({ write: (_chunk, _encoding, done) => done(new Error('EPIPE')) }));
  const reported = new Promise((resolve) => writer.onError(([error]) => resolve(error.message)));
  await expect(writer.write(message(''))).rejects.toThrow('EPIPE');
  expect(await reported).toBe('EPIPE');
});
