import type { Line } from './layout';

/** The codes that turn each style on and off. Vitest makes a whole message red, hence the bold. */
const STYLES = {
  wrong: ['\x1b[1m\x1b[31m', '\x1b[39m\x1b[22m'],
  remark: ['\x1b[32m', '\x1b[39m'],
  folded: ['\x1b[2m', '\x1b[22m'],
} as const;

/** The lines as text. As in test runners, red is what came and green what was expected. */
export function paint(lines: readonly Line[], color: boolean): string {
  const styled = (style: keyof typeof STYLES, text: string): string => {
    const [on, off] = STYLES[style];
    return color ? on + text + off : text;
  };
  const paintLine = ({ depth, text, remark, folded }: Line): string => {
    const indent = '  '.repeat(depth);
    if (remark === undefined) return `  ${indent}${folded ? styled('folded', text) : text}`;
    return `${styled('wrong', `> ${indent}${text}`)}  ${styled('remark', `← ${remark}`)}`;
  };
  return lines.map(paintLine).join('\n');
}
