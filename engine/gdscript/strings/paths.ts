const ROOT = /^(?:[^/\\]*:\/\/|[^/\\]*:[/\\]|\/\/|\/)?/;
const NOT_IN_FILES = /[:/\\?*"|%<>]/g;

function last_slash(path: string): number {
  return Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
}

function extension_start(path: string): number {
  const dot = path.lastIndexOf('.');
  return dot > last_slash(path) ? dot : path.length;
}

function root_of(path: string): string {
  return ROOT.exec(path)?.[0] ?? '';
}

function is_ip_v4(text: string): boolean {
  const parts = text.split('.');
  return parts.length === 4 && parts.every((part) => /^\d+$/.test(part) && Number(part) < 256);
}

/** The last part of a path. */
export function get_file(self: string): string {
  return self.slice(last_slash(self) + 1);
}

/** What follows the last dot of a file's name. */
export function get_extension(self: string): string {
  return self.slice(extension_start(self) + 1);
}

/** The path without its extension. */
export function get_basename(self: string): string {
  return self.slice(0, extension_start(self));
}

/** The path without its last part. */
export function get_base_dir(self: string): string {
  return self.slice(0, Math.max(last_slash(self), root_of(self).length));
}

/** Both paths, with one slash between them. */
export function path_join(self: string, file: string): string {
  return self === '' || self.endsWith('/') || file.startsWith('/') ? self + file : `${self}/${file}`;
}

/** Whether the path starts at a root, such as `res://`. */
export function is_absolute_path(self: string): boolean {
  return /^[/\\]|:[/\\]/.test(self);
}

/** Whether it does not. */
export function is_relative_path(self: string): boolean {
  return !is_absolute_path(self);
}

/** The path without `.`, `..` and doubled slashes. */
export function simplify_path(self: string): string {
  const root = root_of(self);
  const kept: string[] = [];
  for (const part of self.slice(root.length).split(/[/\\]/)) {
    if (part === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (part !== '.' && part !== '') kept.push(part);
  }
  return root + kept.join('/');
}

/** Whether every system takes it as the name of a file. */
export function is_valid_filename(self: string): boolean {
  return self !== '' && self === validate_filename(self);
}

/** A copy with an underscore for each character that a file's name cannot have. */
export function validate_filename(self: string): string {
  return self.trim().replace(NOT_IN_FILES, '_');
}

/** A copy with an underscore for each character that a node's name cannot have. */
export function validate_node_name(self: string): string {
  return self.replace(/[.:@/"%]/g, '_');
}

/** Whether it is letters, digits and underscores, and starts with no digit. */
export function is_valid_ascii_identifier(self: string): boolean {
  return /^[A-Za-z_]\w*$/.test(self);
}

/** The older name of `is_valid_ascii_identifier`. */
export function is_valid_identifier(self: string): boolean {
  return is_valid_ascii_identifier(self);
}

/** The same, for the letters of every language. */
export function is_valid_unicode_identifier(self: string): boolean {
  return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(self);
}

/** Whether it is a colour code of 3, 4, 6 or 8 digits. */
export function is_valid_html_color(self: string): boolean {
  return /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(self);
}

/** Whether it is an IPv4 or IPv6 address. */
export function is_valid_ip_address(self: string): boolean {
  return self.includes(':')
    ? self.split(':').every((part) => /^[\da-f]{0,4}$/i.test(part) || is_ip_v4(part))
    : is_ip_v4(self);
}
