/** Timers and counters that cost nothing until someone looks. */
@NullMarked
package dev.tessera.profile;

import org.jspecify.annotations.NullMarked;
