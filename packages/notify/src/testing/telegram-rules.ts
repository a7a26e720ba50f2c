// What Telegram's own server refuses, in its words.
import * as v from 'valibot';

const TAG = /<(\/?)(b|i|u|s|a|code|pre|blockquote|tg-spoiler)(?: [^<>]*)?>/g;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"' };

export class Refused extends Error {
  readonly code: number;
  readonly parameters: object | undefined;

  constructor(code: number, description: string, parameters?: object) {
    super(description);
    this.code = code;
    this.parameters = parameters;
  }
}

export function badRequest(why: string): Refused {
  return new Refused(400, `Bad Request: ${why}`);
}

/** The text as its reader sees it. */
export function shownText(text: string, parseMode: string | null): string {
  const shown = parseMode === 'HTML' ? parseHtml(text) : text;
  if (shown.trim() === '') throw badRequest('message text is empty');
  if (shown.length > 4096) throw badRequest('message is too long');
  return shown;
}

function parseHtml(html: string): string {
  const open: string[] = [];
  const broken = badRequest("can't parse entities: unexpected tag or character");
  const bare = html.replace(TAG, (_tag, closes: string, name: string) => {
    if (!closes) open.push(name);
    else if (open.pop() !== name) throw broken;
    return '';
  });
  if (open.length > 0 || /<|&(?!(lt|gt|amp|quot);)/.test(bare)) throw broken;
  return bare.replace(/&(\w+);/g, (_entity, name: string) => ENTITIES[name] ?? '');
}

function read<Schema extends v.GenericSchema>(
  schema: Schema,
  json: string,
  why: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), json);
  if (!result.success) throw badRequest(why);
  return result.output;
}

const KeySchema = v.object({
  text: v.pipe(v.string(), v.nonEmpty()),
  callback_data: v.pipe(v.string(), v.minBytes(1), v.maxBytes(64)),
});

export function buttonsIn(markup: string | null): { label: string; data: string }[] {
  if (markup === null) return [];
  const schema = v.object({ inline_keyboard: v.array(v.array(KeySchema)) });
  const keys = read(schema, markup, 'BUTTON_DATA_INVALID').inline_keyboard.flat();
  if (keys.length > 100) throw badRequest('reply markup is too long');
  return keys.map(({ text, callback_data }) => ({ label: text, data: callback_data }));
}

export function menuIn(commands: string | null): string[] {
  const command = v.object({
    command: v.pipe(v.string(), v.regex(/^[a-z\d_]{1,32}$/)),
    description: v.pipe(v.string(), v.nonEmpty(), v.maxLength(256)),
  });
  const schema = v.pipe(v.array(command), v.maxLength(100));
  return read(schema, commands ?? '', 'BOT_COMMAND_INVALID').map((each) => each.command);
}
