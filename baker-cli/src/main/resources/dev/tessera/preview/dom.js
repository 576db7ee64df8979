export function byId(id) {
  return document.getElementById(id);
}

/** Makes an element. Strings among the children become text nodes, so nothing from a pack is ever parsed as HTML. */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

/** Shows a message in the middle of the page, or takes it away. */
export function notify(message = '') {
  byId('notice').textContent = message;
  byId('notice').hidden = !message;
}
