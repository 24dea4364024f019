const STYLES = { bold: 1, dim: 2, red: 31, green: 32 };

const WIDTH_OF_A_LOG = 100;
const ENOUGH_TO_SEND = 2 ** 16;

/** Standard output or standard error. What is written is held until it is sent. */
export class Channel {
  /** It is a terminal that understands escape sequences. */
  readonly isScreen: boolean;
  private readonly coloured: boolean;
  private readonly writeToStream: NodeJS.WriteStream['write'];
  private held = '';

  constructor(
    private readonly stream: NodeJS.WriteStream,
    env: NodeJS.ProcessEnv,
  ) {
    this.isScreen = !!stream.isTTY && env.TERM !== 'dumb';
    this.coloured = this.isScreen && !env.NO_COLOR;
    this.writeToStream = stream.write.bind(stream);
    // `send` reports the error to its caller.
    stream.on('error', () => {});
  }

  get width(): number {
    return this.stream.columns || WIDTH_OF_A_LOG;
  }

  get isEmpty(): boolean {
    return this.held === '';
  }

  get isFull(): boolean {
    return this.held.length >= ENOUGH_TO_SEND;
  }

  paint(style: keyof typeof STYLES, text: string): string {
    return this.coloured && text ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  write(text: string): void {
    this.held += text;
  }

  /** Writes at once, ahead of the buffered text. */
  sendNow(text: string): void {
    this.writeToStream(text);
  }

  /** Settles once the reader has taken it all, so that a slow reader slows the command. */
  async send(): Promise<Error | null | undefined> {
    const text = this.held;
    this.held = '';
    return text ? new Promise((settle) => this.writeToStream(text, settle)) : undefined;
  }
}
