/** What the models hand to the slicer: six opaque faces for each state, variant and tint. */
@NullMarked
package dev.tessera.face;

import org.jspecify.annotations.NullMarked;
