import type { Channel } from './channel';
import { excerptAt } from './excerpt';

/** In milliseconds. A run that is over sooner shows no progress at all. */
const PAUSE = 250;

const ERASE_LINE = '\r\x1b[K';

/** A line on a terminal that says how far a long run has come. */
export class Progress {
  private lastShown = Date.now();
  private visible = false;

  constructor(private readonly channel: Channel) {}

  show(text: string): void {
    const { channel } = this;
    if (!channel.isScreen || Date.now() - this.lastShown < PAUSE) return;
    this.lastShown = Date.now();
    this.visible = true;
    // A line that wrapped could not be erased.
    const { after } = excerptAt({ text, line: 1, column: 1, length: 0 }, channel.width - 1);
    channel.sendNow(ERASE_LINE + channel.paint('dim', after));
  }

  hide(): void {
    if (!this.visible) return;
    this.visible = false;
    this.channel.sendNow(ERASE_LINE);
  }
}
