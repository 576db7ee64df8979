export function dot(a, b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** A vector turned by one of the 24 rotations. */
export function turned({ east, up, south }, [x, y, z]) {
  return [0, 1, 2].map(axis => east[axis] * x + up[axis] * y + south[axis] * z);
}

export function clamp(value, least, most) {
  return Math.min(most, Math.max(least, value));
}
