/** What changed between two manifests. */
@NullMarked
package dev.tessera.diff;

import org.jspecify.annotations.NullMarked;
