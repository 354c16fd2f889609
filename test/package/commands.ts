import { execFile, spawn } from 'node:child_process';
import { promisify, stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';

/** A user's environment: none of what npm and Vitest set for the test run. Registry settings stay. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_ENV|VITEST.*|npm_(package|lifecycle).*|npm_config_local_prefix|GIT_(DIR|INDEX_FILE))$/.test(name),
  ),
);

/** Runs a command to its end, and returns its output. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const shell = command === 'npm' && process.platform === 'win32';
  const { stdout, stderr } = await promisify(execFile)(command, args, { cwd, env, shell }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout + stderr;
}

/** Starts a server that lasts until the test ends, and returns the first URL that it prints. */
export function start_server(cwd: string, command: string, ...args: string[]): Promise<string> {
  const windows = process.platform === 'win32';
  // Its own process group, so that stopping npm stops the server under it.
  const child = spawn(command, args, {
    cwd,
    env,
    detached: !windows,
    shell: windows,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  onTestFinished(() => {
    if (child.exitCode !== null) return;
    if (windows) spawn('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else process.kill(-child.pid);
  });
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const url = stripVTControlCharacters(output).match(/https?:\/\/(localhost|[\d.]+):\d+\//);
      if (url) resolve(url[0]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('close', () => reject(new Error(`The server stopped:\n${output}`)));
  });
}
