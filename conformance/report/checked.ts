import * as v from 'valibot';

const WANTED: Record<string, string> = {
  array: 'a list',
  string: 'a string',
  number: 'a number',
  boolean: 'true or false',
};

/** Completes a sentence whose subject is the field. */
function complaint({ type, expected, input }: v.BaseIssue<unknown>): string {
  if (type === 'picklist') return `must be one of ${expected!.match(/[^"|() ]+/g)!.join(', ')}`;
  if (input === undefined) return 'is missing';
  return `must be ${/object|record/.test(type) ? 'an object' : (WANTED[type] ?? expected)}`;
}

/** An object with these fields and no other: a misspelt one would be ignored. */
export function only<Fields extends v.ObjectEntries>(
  fields: Fields,
): v.StrictObjectSchema<Fields, v.ErrorMessage<v.StrictObjectIssue>> {
  const unknown = `is none of ${Object.keys(fields).join(', ')}`;
  return v.strictObject(fields, (issue) =>
    issue.expected === 'never' ? unknown : complaint(issue),
  );
}

/** Gives what the schema makes of a value, or throws for a field that is wrong, as `name` calls it. */
export function checked<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  name = (path: string): string => path,
): v.InferOutput<Schema> {
  const { issues, output } = v.safeParse(schema, value, { message: complaint });
  if (!issues) return output;
  // A field that is misspelt is also missing, which says less.
  const issue = issues.find(({ expected }) => expected === 'never') ?? issues[0];
  const path = (v.getDotPath(issue) ?? 'its content').replace(/\.(\d+)\b/g, '[$1]');
  throw new TypeError(`${name(path)} ${issue.message}`);
}
