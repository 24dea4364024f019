import { CANNOT_RUN, ClosedPipe, codeOf, Failure, INVALID_DATA } from '../failure';
import { Channel } from './channel';
import { printable } from './characters';
import { Progress } from './progress';

/** The output of a run: its two streams, and its exit status so far. */
export class Terminal {
  readonly out: Channel;
  readonly err: Channel;
  readonly progress: Progress;
  status = 0;

  constructor(stdout: NodeJS.WriteStream, stderr: NodeJS.WriteStream, env: NodeJS.ProcessEnv) {
    this.out = new Channel(stdout, env);
    this.err = new Channel(stderr, env);
    this.progress = new Progress(this.err);
  }

  noteInvalidData(): void {
    this.status = Math.max(this.status, INVALID_DATA);
  }

  /** Writes to standard error at once. */
  readonly logNow = (message: string): void => {
    this.progress.hide();
    this.err.sendNow(lineFor(message));
  };

  /** Writes to standard error, after the results so far. */
  async log(message: string): Promise<void> {
    this.err.write(lineFor(message));
    await this.flush();
  }

  /** The same for a failure. It is written even if the results cannot be. */
  async fail(message: string): Promise<void> {
    this.status = CANNOT_RUN;
    this.progress.hide();
    await this.out.send();
    await this.log(message);
  }

  /** Sends what has been written, and throws where the results cannot be delivered. */
  async flush(): Promise<void> {
    if (this.out.isEmpty && this.err.isEmpty) return;
    this.progress.hide();
    const error = await this.out.send();
    if (['EPIPE', 'ECONNRESET'].includes(codeOf(error) as string)) throw new ClosedPipe();
    if (error) throw new Failure(`the output cannot be written: ${error.message}`);
    await this.err.send();
  }
}

function lineFor(message: string): string {
  return `hashema: ${printable(message)}\n`;
}
