const ANY_VALUE = '(any)';

/** The value that a state's key, such as `axis=x,lit=true`, gives a property. */
export function valueIn(state, property) {
  const pair = state.key.split(',').find(text => text.startsWith(`${property}=`));
  return pair?.slice(property.length + 1) ?? ANY_VALUE;
}

/** Each property that the states name, with its values. */
export function propertiesOf(states) {
  const names = new Set(states.flatMap(state => state.key.split(',').map(pair => pair.split('=')[0])));
  names.delete('');
  return [...names].map(name => ({ name, values: [...new Set(states.map(state => valueIn(state, name)))] }));
}

/** The state to show first: upright, and with its front to the camera. */
export function usualState(states) {
  return states.find(state => valueIn(state, 'axis') === 'y' || valueIn(state, 'facing') === 'north') ?? states[0];
}

/** The state with this value that is most like the current one, as not every combination need be baked. */
export function stateWith(states, current, property, value) {
  const pairs = new Set(current.key.split(','));
  const likeness = state => state.key.split(',').filter(pair => pairs.has(pair)).length;
  return states
    .filter(state => valueIn(state, property) === value)
    .reduce((best, state) => (likeness(state) > likeness(best) ? state : best));
}
