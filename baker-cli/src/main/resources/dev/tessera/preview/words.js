export function figure(count) {
  // Not toLocaleString, whose locale data is slow to load.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count, noun) {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function shortId(id) {
  return id.replace(/^minecraft:/, '');
}

export function displayName(id) {
  const name = id.slice(id.indexOf(':') + 1).replaceAll('_', ' ');
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** A test for ids that hold every word of the query, in any order and letter case. */
export function matcher(query) {
  const terms = query.toLowerCase().split(/[\s_]+/);
  // Without a colon the namespace is left out, or "craft" would find every block in the game.
  return id => terms.every(term => (term.includes(':') ? id : shortId(id)).toLowerCase().includes(term));
}
