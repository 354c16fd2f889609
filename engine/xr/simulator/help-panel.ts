const ROWS = [
  ['Click, then mouse', 'Look around (Esc frees the mouse)'],
  ['W A S D, R F', 'Walk, rise and crouch'],
  ['Left, right button', 'Right trigger, right grip'],
  ['Q, E', 'Left trigger, left grip'],
  ['I J K L, arrows', 'Left stick, right stick'],
  ['1 2 3 4, 5 6', 'X Y A B, stick clicks'],
  ['Hold Z or X', 'The mouse moves the left or right hand'],
  ['… and Shift', 'The mouse turns that hand'],
  ['Wheel, B', 'Reach out, rest the hands'],
  ['T, V', 'Hands or controllers, one eye or two'],
  ['C, M', 'Recentre, system menu'],
  ['H', 'Hide this help'],
];

const PANEL_STYLE = `position: fixed; left: 8px; top: 8px; z-index: 1000; padding: 6px 10px; border-radius: 8px;
  max-height: 90vh; overflow: auto; background: #14171fd0; color: #e8eaf0; font: 12px/1.4 system-ui, sans-serif`;

/** The list of the simulator's controls, with its Exit button. It leaves the page when `signal` is aborted. */
export class HelpPanel {
  readonly #details = document.createElement('details');

  constructor(on_exit: () => void, signal: AbortSignal) {
    const title = document.createElement('summary');
    title.textContent = 'Headset simulator';
    title.style.cssText = 'cursor: pointer; font-weight: 600';
    const table = document.createElement('table');
    table.style.cssText = 'font: inherit; color: inherit; border-spacing: 0';
    for (const [keys, effect] of ROWS) {
      const row = table.insertRow();
      Object.assign(row.insertCell(), { textContent: keys }).style.cssText = 'color: #9cc8ff; padding-right: 10px';
      row.insertCell().textContent = effect;
    }
    this.#details.append(title, table);
    this.#details.open = true;

    const exit = document.createElement('button');
    exit.textContent = 'Exit VR';
    exit.style.cssText = 'margin-top: 4px; font: inherit; cursor: pointer';
    exit.addEventListener('click', on_exit);
    const panel = document.createElement('aside');
    panel.id = 'pozzo-simulator';
    panel.style.cssText = PANEL_STYLE;
    panel.append(this.#details, exit);
    document.body.append(panel);
    signal.addEventListener('abort', () => panel.remove());
  }

  toggle(): void {
    this.#details.open = !this.#details.open;
  }
}
