// @ts-check
// Controls that keep their values in the address.
import { checkbox, h, select } from './dom.js';
import { filters, setFilters } from './route.js';

const TYPING_PAUSE_MS = 250;

/** @param {() => unknown} onChange */
export function filterControls(onChange) {
  /** @param {string} name @param {string} value */
  const set = (name, value) => {
    setFilters({ [name]: value });
    onChange();
  };
  return {
    set,
    /** @param {string} label */
    search(label) {
      const input = h('input.search', {
        type: 'search',
        placeholder: label,
        'aria-label': label,
        value: filters().search,
        maxLength: 255,
      });
      let pause = 0;
      input.oninput = () => {
        clearTimeout(pause);
        pause = window.setTimeout(() => input.isConnected && set('search', input.value), TYPING_PAUSE_MS);
      };
      return input;
    },
    /** @param {string} name @param {string} label @param {Record<string, string>} options */
    choice(name, label, options) {
      const control = select(
        { name, 'aria-label': label, onchange: () => set(name, control.value) },
        options,
        filters()[name] ?? '',
      );
      return control;
    },
    /** @param {string} name @param {string} label */
    flag: (name, label) =>
      checkbox(label, {
        name,
        checked: name in filters(),
        onchange: (/** @type {{ target: HTMLInputElement }} */ { target }) => set(name, target.checked ? '1' : ''),
      }),
  };
}
