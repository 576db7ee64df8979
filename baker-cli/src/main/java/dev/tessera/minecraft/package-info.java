/** Finds a version's client jar: in a launcher, in the cache or at Mojang. */
@NullMarked
package dev.tessera.minecraft;

import org.jspecify.annotations.NullMarked;
