import type { Writable } from 'node:stream';
import { AbstractMessageWriter, type Message, type MessageWriter } from 'vscode-languageserver';

/**
 * Writes each message at once, and in one piece. The library's own writer waits a turn of the event loop, which a job
 * may fill, and then wakes the client twice, for the header and for the body.
 */
export class ImmediateWriter extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly output: Writable) {
    super();
    output.on('error', (error) => this.fireError(error));
    output.on('close', () => this.fireClose());
  }

  write(message: Message): Promise<void> {
    return new Promise((resolve, reject) => {
      const body = JSON.stringify(message);
      const framed = `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
      this.output.write(framed, (error) => (error ? reject(error) : resolve()));
    });
  }

  end(): void {
    this.output.end();
  }
}
