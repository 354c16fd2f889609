import type { int } from '../numbers.ts';
import {
  KEY_CODE_MASK,
  KEY_F1,
  KEY_LAUNCH0,
  KEY_MASK_ALT,
  KEY_MASK_CTRL,
  KEY_MASK_META,
  KEY_MASK_SHIFT,
  KEY_SPECIAL,
} from './key-codes.ts';

/** The names of runs of consecutive key codes, by the first code. */
const RUNS: Record<int, string> = {
  32:
    'Space,Exclam,QuoteDbl,NumberSign,Dollar,Percent,Ampersand,Apostrophe,ParenLeft,ParenRight,Asterisk,' +
    'Plus,Comma,Minus,Period,Slash',
  58: 'Colon,Semicolon,Less,Equal,Greater,Question,At',
  91: 'BracketLeft,BackSlash,BracketRight,AsciiCircum,UnderScore,QuoteLeft',
  123: 'BraceLeft,Bar,BraceRight,AsciiTilde',
  165: 'Yen',
  167: 'Section',
  4194305:
    'Escape,Tab,Backtab,Backspace,Enter,Kp Enter,Insert,Delete,Pause,Print,SysReq,Clear,Home,End,Left,Up,' +
    'Right,Down,PageUp,PageDown,Shift,Ctrl,Meta,Alt,CapsLock,NumLock,ScrollLock',
  4194370: 'Menu,Hyper',
  4194373: 'Help',
  4194376: 'Back,Forward,Stop,Refresh,VolumeDown,VolumeMute,VolumeUp',
  4194388:
    'MediaPlay,MediaStop,MediaPrevious,MediaNext,MediaRecord,HomePage,Favorites,Search,StandBy,OpenURL,' +
    'LaunchMail,LaunchMedia',
  4194416: 'Globe,On-screen keyboard,JIS Eisu,JIS Kana',
  4194433: 'Kp Multiply,Kp Divide,Kp Subtract,Kp Period,Kp Add,Kp 0,Kp 1,Kp 2,Kp 3,Kp 4,Kp 5,Kp 6,Kp 7,Kp 8,Kp 9',
  8388607: 'Unknown',
};

const MODIFIERS: [int, string][] = [
  [KEY_MASK_CTRL, 'Ctrl'],
  [KEY_MASK_ALT, 'Alt'],
  [KEY_MASK_SHIFT, 'Shift'],
  [KEY_MASK_META, 'Meta'],
];

let names: Map<int, string> | null = null;

function key_names(): Map<int, string> {
  if (names) return names;
  names = new Map();
  for (const [first, run] of Object.entries(RUNS)) {
    for (const [index, name] of run.split(',').entries()) names.set(Number(first) + index, name);
  }
  for (let index = 0; index < 35; index++) names.set(KEY_F1 + index, `F${index + 1}`);
  for (let index = 0; index < 16; index++) names.set(KEY_LAUNCH0 + index, `Launch${index.toString(16).toUpperCase()}`);
  return names;
}

/** The modifiers in a mask, each followed by a plus sign. */
export function modifier_prefix(mask: int): string {
  return MODIFIERS.map(([flag, name]) => (mask & flag ? `${name}+` : '')).join('');
}

/** The modifiers in a mask, or "none". */
export function modifier_list(mask: int): string {
  return modifier_prefix(mask).slice(0, -1) || 'none';
}

/** The name of a key code, after those of the modifiers that it carries. */
export function key_name(code: int): string {
  const key = code & KEY_CODE_MASK;
  const printable = key > 0 && key < KEY_SPECIAL && key <= 0x10ffff;
  return modifier_prefix(code) + (key_names().get(key) ?? (printable ? String.fromCodePoint(key) : ''));
}

/** The reverse of `key_name`, in any letter case; 0 for an unknown name. */
export function key_from_name(text: string): int {
  const parts = text.toUpperCase().split('+');
  const last = parts.pop() ?? '';
  let code = [...last].length === 1 ? (last.codePointAt(0) ?? 0) : 0;
  for (const [key, name] of key_names()) if (name.toUpperCase() === last) code = key;
  for (const [flag, name] of MODIFIERS) if (parts.includes(name.toUpperCase())) code |= flag;
  return code;
}
