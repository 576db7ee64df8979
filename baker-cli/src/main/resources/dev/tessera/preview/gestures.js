import { byId } from './dom.js';

const HOLD_MS = 140;
const DRAG_PIXELS = 5;
const DEGREES_A_PIXEL = 0.45;
const ORBIT_KEYS = { ArrowLeft: [-5, 0], ArrowRight: [5, 0], ArrowUp: [0, -5], ArrowDown: [0, 5] };

/** Lets the mouse, touch and the keyboard orbit and mine. */
export function bindGestures(stage) {
  const area = byId('stage');
  bindDragOrHold(area, stage);
  bindPress(byId('mine'), () => stage.mine(), () => stage.release());
  for (const target of [area, byId('mine')]) {
    bindMiningKeys(target, stage);
  }
  area.addEventListener('keydown', event => {
    if (event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    if (event.key in ORBIT_KEYS) {
      stage.orbit(...ORBIT_KEYS[event.key]);
      event.preventDefault();
    } else if (event.key === 'Home') {
      stage.reset();
      event.preventDefault();
    }
  });
  byId('progress').addEventListener('input', event => stage.scrub(event.target.valueAsNumber));
}

/** A press that moves at once only orbits. One that rests first mines, and may then orbit too. */
function bindDragOrHold(area, stage) {
  let last;
  let hold;
  bindPress(
    area,
    event => {
      last = event;
      hold = setTimeout(() => stage.mine(), HOLD_MS);
    },
    () => {
      last = undefined;
      clearTimeout(hold);
      area.classList.remove('orbiting');
      stage.release();
    },
  );
  area.addEventListener('pointermove', event => {
    if (event.pointerId !== last?.pointerId) {
      return;
    }
    const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
    if (area.classList.contains('orbiting') || Math.hypot(dx, dy) > DRAG_PIXELS) {
      clearTimeout(hold);
      area.classList.add('orbiting');
      stage.orbit(dx * DEGREES_A_PIXEL, dy * DEGREES_A_PIXEL);
      last = event;
    }
  });
}

function bindPress(target, press, release) {
  target.addEventListener('pointerdown', event => {
    if (event.isPrimary && event.button === 0) {
      target.setPointerCapture(event.pointerId);
      press(event);
    }
  });
  for (const type of ['pointerup', 'pointercancel']) {
    target.addEventListener(type, event => event.isPrimary && release());
  }
  // A long touch would open the context menu.
  target.addEventListener('contextmenu', event => event.preventDefault());
}

function bindMiningKeys(target, stage) {
  const mines = event => event.key === ' ' || event.key === 'Enter';
  target.addEventListener('keydown', event => {
    if (mines(event)) {
      event.preventDefault();
      if (!event.repeat) {
        stage.mine();
      }
    }
  });
  target.addEventListener('keyup', event => mines(event) && stage.release());
  // Once the focus has left, the key's release is never heard.
  target.addEventListener('blur', () => stage.release());
}
