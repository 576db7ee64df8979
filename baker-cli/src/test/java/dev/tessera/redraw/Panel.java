package dev.tessera.redraw;

import java.util.function.IntBinaryOperator;

/** An 8×8 picture on an item, as a display with no transformation draws it: its centre, two edges and its ARGB. */
record Panel(V centre, V u, V v, IntBinaryOperator argb) {}
