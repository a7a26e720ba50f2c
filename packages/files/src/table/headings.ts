import type { Cells } from './sheet.ts';

/** `Avg. cost (₹)` becomes `avgcost`. Of what is in brackets, only a percent sign is kept. */
function plainHeading(cell: string): string {
  return cell
    .toLowerCase()
    .replace(/(?<=\S\s*)[([][^()[\]%]*[)\]]/g, '')
    .replace(/(?<=[\s_])(in\s+)?(rs\.?|inr)\s*$/, '')
    .replace(/[^a-z0-9%]/g, '');
}

const MAX_HEADING_LENGTH = 80;

export function plainHeadings(cells: Cells): string[] {
  return cells.map((cell) => (cell.length > MAX_HEADING_LENGTH ? '' : plainHeading(cell)));
}

/** The first column that matches the best pattern that any matches; -1 if none does. */
function findColumn(headings: Cells, patterns: readonly RegExp[]): number {
  for (const pattern of patterns) {
    const column = headings.findIndex((heading) => pattern.test(heading));
    if (column >= 0) return column;
  }
  return -1;
}

export function findColumns<Role extends string>(
  headings: Cells,
  patternsByRole: Record<Role, readonly RegExp[]>,
): Record<Role, number> {
  const entries = Object.entries<readonly RegExp[]>(patternsByRole);
  const found = entries.map(([role, patterns]) => [role, findColumn(headings, patterns)]);
  return Object.fromEntries(found) as Record<Role, number>;
}

/** A cell as it may be shown in a message: short, on one line, and with no control characters. */
export function quoted(text: string): string {
  const shown = text.replace(/\p{Cc}/gu, ' ');
  return `"${shown.length > 40 ? `${shown.slice(0, 40)}…` : shown}"`;
}
