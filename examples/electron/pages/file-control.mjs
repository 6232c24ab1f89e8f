import { create } from './dom.mjs';

/**
 * For bytes: the content of a file that the user picks.
 * @returns {import('./controls.mjs').Control}
 */
export function fileControl() {
  const input = create('input', { type: 'file' });
  const caption = create('span', { className: 'hint' });
  return {
    input,
    caption,
    show(value) {
      // Otherwise, picking the same file again would be no change.
      input.value = '';
      caption.textContent = value instanceof Uint8Array ? `${value.length} B` : '';
    },
    read: () => input.files?.[0]?.arrayBuffer().then((buffer) => new Uint8Array(buffer)),
  };
}
