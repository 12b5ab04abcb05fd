// Reorders the items of a list that have a `.handle`: by mouse, by touch on the handle, or by arrow keys on it.

const STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
const DRAG_THRESHOLD = 6;

export function sortable(list, onMoved) {
  const indexOf = (item) => [...list.children].indexOf(item);
  const takePlace = (item, other) => (indexOf(item) < indexOf(other) ? other.after(item) : other.before(item));

  list.onkeydown = (event) => {
    const handle = event.target.closest('.handle');
    const item = handle?.parentElement;
    const other = handle && list.children[indexOf(item) + STEPS[event.key]];
    if (!other) return;
    event.preventDefault();
    takePlace(item, other);
    handle.focus();
    onMoved(item);
  };

  list.onpointerdown = (down) => {
    const item = down.target.closest('li');
    if (!item?.querySelector('.handle') || down.button !== 0 || (down.pointerType === 'touch' && !down.target.closest('.handle'))) return;
    const from = indexOf(item);
    const drag = new AbortController();
    const listen = (type, listener) => addEventListener(type, listener, { signal: drag.signal });

    listen('pointermove', ({ clientX: x, clientY: y, pointerId }) => {
      if (Math.hypot(x - down.clientX, y - down.clientY) > DRAG_THRESHOLD) {
        // With the pointer captured, letting go is not a click on the item.
        list.setPointerCapture(pointerId);
        item.classList.add('dragged');
      }
      const other = document.elementFromPoint(x, y)?.closest('li');
      if (other?.parentElement === list && other !== item) takePlace(item, other);
    });
    ['pointerup', 'pointercancel'].forEach((type) => listen(type, () => {
      drag.abort();
      item.classList.remove('dragged');
      if (indexOf(item) !== from) onMoved(item);
    }));
  };
}
