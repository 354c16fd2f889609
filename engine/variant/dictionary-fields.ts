/** The entries of a dictionary with string keys, given as a `Map` or as a plain object. Anything else has none. */
export function dictionary_fields<T extends object>(dictionary: unknown): Partial<T> {
  if (dictionary instanceof Map) return Object.fromEntries(dictionary);
  return typeof dictionary === 'object' && dictionary !== null ? dictionary : {};
}

/** A plain object as a dictionary. */
export function to_dictionary(fields: object): Map<string, unknown> {
  return new Map(Object.entries(fields));
}
